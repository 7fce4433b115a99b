#include "core/io/setting.h"

#include "core/io/text/json.h"
#include "core/text.h"

#include <algorithm>

namespace pb::io {
namespace {

InputError mustBe(const QString& name, const Message& what, const QString& given)
{
    return InputError(msg("%1 must be %2, not %3.", name, what, inQuotes(given.toStdString())));
}

QJsonValue parsed(const QString& text, const Domain& domain)
{
    if (domain.kind == Domain::Kind::Text)
        return text;
    if (domain.kind == Domain::Kind::Choice) {
        const auto found =
            std::ranges::find(domain.choices, text.toLower(), [](const QString& name) { return name.toLower(); });
        return found != domain.choices.end() ? *found : text;
    }
    return toJson(parseNumber(text.toStdString()));
}

} // namespace

Domain Domain::choice(const QStringList& names, const std::vector<Message>& labels)
{
    return {.kind = Kind::Choice, .choices = names, .labels = labels};
}

Domain Domain::wholeChoice(const QStringList& numbers)
{
    return {.kind = Kind::WholeChoice, .choices = numbers};
}

bool Domain::holds(const QJsonValue& value) const
{
    const double number = value.toDouble(NAN);
    switch (kind) {
    case Kind::Flag:
        return value.isBool();
    case Kind::Number:
    case Kind::Whole:
        return number >= lowest && number <= highest && (kind == Kind::Number || number == std::floor(number));
    case Kind::Choice:
        return !value.toString().isEmpty() && choices.contains(value.toString());
    case Kind::WholeChoice:
        return choices.contains(QString::number(number, 'g', 17));
    case Kind::Text:
        return value.isString();
    case Kind::Texts:
        return value.isArray();
    }
    return false;
}

Message Domain::allowed() const
{
    QStringList names = choices;
    names.removeAll(QString());
    switch (kind) {
    case Kind::Flag:
        return msg("true or false");
    case Kind::Number:
        return msg("a number from %1 to %2", lowest, highest);
    case Kind::Whole:
        return msg("a whole number from %1 to %2", lowest, highest);
    case Kind::Choice:
    case Kind::WholeChoice:
        return msg("one of %1", names.join(", "));
    case Kind::Text:
        return msg("text in quotes");
    case Kind::Texts:
        return msg("a list in brackets");
    }
    return {};
}

void Domain::require(const QString& name, const QJsonValue& value) const
{
    if (!holds(value))
        throw mustBe(name, allowed(), value.toVariant().toString());
}

QJsonValue Domain::read(const JsonNode& node) const
{
    if (!holds(node.value()))
        throw node.expected(allowed());
    return node.value();
}

std::optional<QString> GivenOptions::text(const Option& option) const
{
    const QStringList values = all(option);
    if (values.size() > 1)
        throw InputError(msg("%1 is given more than once.", option.spelt()));
    return values.isEmpty() ? std::nullopt : std::optional(values.front());
}

std::optional<QJsonValue> GivenOptions::value(const Option& option, const Domain& domain) const
{
    if (!has(option))
        return std::nullopt;
    if (domain.kind == Domain::Kind::Flag)
        return true;
    if (domain.kind == Domain::Kind::Texts)
        return QJsonArray::fromStringList(all(option));
    const QString given = text(option).value();
    const QJsonValue value = parsed(given, domain);
    if (!domain.holds(value))
        throw mustBe(option.spelt(), domain.allowed(), given);
    return value;
}

void GivenOptions::refuse(const Options& options, const Message& because) const
{
    for (const Option& option : options) {
        if (has(option))
            throw InputError(msg("%1 does not apply: %2.", option.spelt(), because));
    }
}

} // namespace pb::io
