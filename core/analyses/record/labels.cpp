#include "core/analyses/record/labels.h"

#include "core/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace pb::analyses::record {
namespace {

QRegularExpression inAnyCase(const QString& pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

QString textOf(std::string_view text)
{
    return QString::fromUtf8(text.data(), std::ssize(text)).trimmed();
}

} // namespace

BaseUnit baseUnitOf(std::string_view unit)
{
    // MV and MA stay unknown: a file that writes everything in capitals means milli by them.
    static const QRegularExpression known = inAnyCase("^(?:(k|к)|((?-i)m|м))?(?:(v|volts?|в)|a|amps?|amperes?|а)$");
    const QRegularExpressionMatch match = known.match(textOf(unit));
    if (!match.hasMatch())
        return {.name = std::string(trimmed(unit))};
    const bool isVoltage = match.capturedLength(3) > 0;
    const double ifNotKilo = match.capturedLength(2) > 0 ? 1e-3 : 1;
    return {.kind = isVoltage ? Kind::Voltage : Kind::Current,
            .name = isVoltage ? "V" : "A",
            .factor = match.capturedLength(1) > 0 ? 1e3 : ifNotKilo};
}

Kind kindOf(const io::AnalogChannel& channel)
{
    static const QRegularExpression saysNothing = inAnyCase(R"(^(p\.?u\.?)?$)");
    if (!saysNothing.match(textOf(channel.unit)).hasMatch())
        return baseUnitOf(channel.unit).kind;
    const std::string name = lowerAscii(trimmed(channel.name));
    if (name.find_first_of("uv") == 0)
        return Kind::Voltage;
    return name.starts_with('i') || name.starts_with("cur") ? Kind::Current : Kind::Other;
}

bool areNamedAsBetweenPhases(const std::vector<std::string>& names)
{
    static const QRegularExpression twoPhases =
        inAnyCase("(?<![a-z])[uv][ "
                  "_(]?(?:l?1-?l?2|l?2-?l?[31]|l?3-?l?[12]|a-?b|b-?c|c-?a|rs|st|tr|ry|yb|br|ав|вс|са)(?![a-z0-9])");
    // V21, V22 and V23 are the phases of a second bus, so one such name among three is not enough.
    return !names.empty() &&
           std::ranges::all_of(names, [](const std::string& name) { return twoPhases.match(textOf(name)).hasMatch(); });
}

QString stemOf(const std::vector<std::string>& names)
{
    QString start = textOf(names.front());
    QString end = start;
    for (const std::string& name : names) {
        while (!textOf(name).startsWith(start))
            start.chop(1);
        while (!textOf(name).endsWith(end))
            end.remove(0, 1);
    }
    static const QRegularExpression edges("^[ _-]+|[ _-]*[IUV]?$");
    const QString stem = (start.size() > end.size() ? start : end).remove(edges);
    return stem.size() >= 3 ? stem : QString();
}

bool isNamedAsSwitching(const std::string& name)
{
    static const QRegularExpression switching =
        inAnyCase(R"(tri?p|(?<!\d)52|\bcb|bre?a?ke?r|open|clos|跳|合|分位|откл|вкл|рп[ов])");
    return switching.match(textOf(name)).hasMatch();
}

} // namespace pb::analyses::record
