#include "core/io/text/json.h"

#include "core/io/text/decoding.h"
#include "core/text.h"

#include <QJsonDocument>

#include <algorithm>
#include <cmath>
#include <set>

namespace pb::io {
namespace {

constexpr qint64 largestJsonBytes = 10'000'000;

std::size_t lineAt(std::string_view text, std::size_t offset)
{
    return 1 + std::ranges::count(text.substr(0, offset), '\n');
}

/// Qt keeps the last of two equal keys without a word. `text` is known to be valid JSON.
void refuseRepeatedKeys(std::string_view text, const QString& path)
{
    std::vector<std::set<std::string_view>> open;
    std::string_view lastString;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '"') {
            const std::size_t start = ++i;
            while (i < text.size() && text[i] != '"')
                i += text[i] == '\\' ? 2 : 1;
            lastString = text.substr(start, i - start);
        } else if (text[i] == '{') {
            open.emplace_back();
        } else if (text[i] == '}' && !open.empty()) {
            open.pop_back();
        } else if (text[i] == ':' && !open.empty() && !open.back().insert(lastString).second) {
            throw errorAt(path, lineAt(text, i), msg("the key %1 is given twice.", inQuotes(lastString)));
        }
    }
}

} // namespace

JsonNode::JsonNode(QJsonValue value, QString path, QString place, UnknownKeys* unknown)
    : m_value(std::move(value)), m_path(std::move(path)), m_place(std::move(place)), m_unknown(unknown)
{
}

JsonNode JsonNode::parse(const QByteArray& bytes, const QString& path)
{
    QByteArray text = decodeText(bytes).utf8;
    while (text.endsWith('\x1A'))
        text.chop(1);
    QJsonParseError problem{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &problem);
    if (problem.error != QJsonParseError::NoError) {
        throw errorAt(path, lineAt(viewOf(text), std::max(0, problem.offset - 1)),
                      msg("this is not valid JSON (%1).", problem.errorString()));
    }
    if (!document.isObject())
        throw errorIn(path, msg("expected a JSON object in braces."));
    refuseRepeatedKeys(viewOf(text), path);
    return {document.object(), path, {}};
}

JsonNode JsonNode::load(const QString& path)
{
    return parse(readFile(path, largestJsonBytes), path);
}

InputError JsonNode::error(const Message& cause) const
{
    return errorIn(m_path, m_place.isEmpty() ? cause : msg("%1: %2", m_place, cause));
}

InputError JsonNode::expected(const Message& what) const
{
    const QByteArray inBrackets = QJsonDocument(QJsonArray{m_value}).toJson(QJsonDocument::Compact);
    const std::string found =
        m_value.isString() ? inQuotes(text()) : inBrackets.mid(1).chopped(1).left(40).toStdString();
    return error(msg("expected %1, found %2.", what, found));
}

QJsonObject JsonNode::object() const
{
    if (!m_value.isObject())
        throw expected(msg("an object in braces"));
    return m_value.toObject();
}

std::optional<JsonNode> JsonNode::find(const QString& key) const
{
    const QJsonValue member = object().value(key);
    if (member.isUndefined() || member.isNull())
        return std::nullopt;
    return JsonNode(member, m_path, m_place.isEmpty() ? key : m_place + u'.' + key, m_unknown);
}

JsonNode JsonNode::operator[](const QString& key) const
{
    if (std::optional<JsonNode> member = find(key))
        return std::move(*member);
    throw error(msg("the key %1 is missing.", inQuotes(key.toStdString())));
}

QStringList JsonNode::keys() const
{
    return object().keys();
}

void JsonNode::allowOnly(const QStringList& allowed) const
{
    for (const QString& key : keys()) {
        if (allowed.contains(key))
            continue;
        const std::string name = inQuotes(key.toStdString());
        if (m_unknown == nullptr)
            throw error(msg("the key %1 is not known here. The keys are %2.", name, allowed.join(", ")));
        constexpr std::size_t mostWarnings = 100;
        if (m_unknown->warnings.size() == mostWarnings)
            throw errorIn(m_path, msg("it has more than %1 keys that are not known.", mostWarnings));
        m_unknown->warnings.push_back(
            error(msg("the key %1 is not known here, and has no effect. The keys are %2.", name, allowed.join(", ")))
                .message());
        m_unknown->values.emplace_back(m_place.split(u'.', Qt::SkipEmptyParts) << key, object().value(key));
    }
}

JsonNode JsonNode::tolerating(UnknownKeys& unknown) const
{
    return {m_value, m_path, m_place, &unknown};
}

std::vector<JsonNode> JsonNode::items() const
{
    if (!m_value.isArray())
        throw expected(msg("a list in brackets"));
    const QJsonArray array = m_value.toArray();
    std::vector<JsonNode> nodes;
    for (qsizetype i = 0; i < array.size(); ++i)
        nodes.push_back({array[i], m_path, m_place + u'.' + QString::number(i + 1), m_unknown});
    return nodes;
}

double JsonNode::number() const
{
    if (!m_value.isDouble())
        throw expected(msg("a number without quotes"));
    return m_value.toDouble();
}

double JsonNode::number(double lowest, double highest) const
{
    if (number() < lowest || number() > highest)
        throw expected(msg("a number from %1 to %2", lowest, highest));
    return number();
}

int JsonNode::whole(int lowest, int highest) const
{
    if (number() < lowest || number() > highest || number() != std::floor(number()))
        throw expected(msg("a whole number from %1 to %2", lowest, highest));
    return static_cast<int>(number());
}

bool JsonNode::flag() const
{
    if (!m_value.isBool())
        throw expected(msg("true or false"));
    return m_value.toBool();
}

std::string JsonNode::text() const
{
    if (!m_value.isString())
        throw expected(msg("text in quotes"));
    return m_value.toString().toStdString();
}

std::size_t JsonNode::oneOf(const std::vector<std::string>& options) const
{
    const auto found = std::ranges::find(options, text());
    if (found == options.end())
        throw expected(msg("one of %1", join(options, ", ")));
    return found - options.begin();
}

void JsonNode::requireFormat(const std::string& format, int newestVersion) const
{
    if (const std::optional<JsonNode> stated = find("format"); stated && stated->text() != format)
        throw stated->expected(Message::verbatim(inQuotes(format)));
    const std::optional<JsonNode> version = find("version");
    if (version && version->whole(1, 1'000'000) > newestVersion) {
        throw error(msg("it was saved by a newer PhasorBench, in format version %1; this one reads up to version %2. "
                        "Update PhasorBench to open it.",
                        version->number(), newestVersion));
    }
}

QJsonObject formatHeader(const std::string& format, int version)
{
    return {{"format", toJson(format)}, {"version", version}};
}

std::string jsonText(const QJsonObject& object)
{
    return QJsonDocument(object).toJson().toStdString();
}

void writeDocument(const QString& path, const QByteArray& text)
{
    const auto isOfTheSameFormat = [&] {
        try {
            const QJsonValue format = JsonNode::load(path).object().value("format");
            return format.isString() && format == JsonNode::parse(text, path).object().value("format");
        } catch (const InputError&) {
            return false;
        }
    };
    writeFile(path, viewOf(text), isInput(path) && isOfTheSameFormat() ? Replacing::ItsOriginal : Replacing::NoInput);
}

} // namespace pb::io
