#include "app/arguments.h"

#include "core/text.h"

#include <cmath>

namespace pb::app {

Arguments::Arguments(const Options& options, const QStringList& words)
{
    for (const Option& option : options)
        m_names << option.name;
    for (const Option& option : options)
        m_parser.addOption({option.name, option.help, option.valueName});
    if (!m_parser.parse(QStringList{"phasorbench"} + words))
        throw InputError(msg("%1 Add --help to see the options.", m_parser.errorText()));
}

bool Arguments::has(const QString& name) const
{
    return m_parser.optionNames().contains(name);
}

QStringList Arguments::all(const QString& name) const
{
    return has(name) ? m_parser.values(name) : QStringList();
}

std::optional<QString> Arguments::text(const QString& name) const
{
    const QStringList values = all(name);
    if (values.size() > 1)
        throw InputError(msg("--%1 is given more than once.", name));
    return values.isEmpty() ? std::nullopt : std::optional(values.front());
}

InputError Arguments::mustBe(const QString& name, const Message& what) const
{
    return InputError(msg("%1 must be %2, not %3.", "--" + name, what, inQuotes(text(name)->toStdString())));
}

std::optional<double> Arguments::number(const QString& name, double lowest, double highest) const
{
    if (!has(name))
        return std::nullopt;
    const std::optional<double> value = parseNumber(text(name)->toStdString());
    if (!value || *value < lowest || *value > highest)
        throw mustBe(name, msg("a number from %1 to %2", lowest, highest));
    return value;
}

std::optional<int> Arguments::whole(const QString& name, int lowest, int highest) const
{
    if (!has(name))
        return std::nullopt;
    const std::optional<double> value = parseNumber(text(name)->toStdString());
    if (!value || *value < lowest || *value > highest || *value != std::floor(*value))
        throw mustBe(name, msg("a whole number from %1 to %2", lowest, highest));
    return static_cast<int>(*value);
}

std::optional<int> Arguments::choice(const QString& name, const QStringList& choices) const
{
    if (!has(name))
        return std::nullopt;
    for (int i = 0; i < choices.size(); ++i) {
        if (choices[i].compare(*text(name), Qt::CaseInsensitive) == 0)
            return i;
    }
    throw mustBe(name, msg("one of %1", choices.join(", ")));
}

QStringList Arguments::files(qsizetype least, qsizetype most) const
{
    QStringList given = m_parser.positionalArguments();
    if (given.size() < least)
        throw InputError(msg("A file name is missing. Add --help to see the usage."));
    if (given.size() > most)
        throw InputError(msg("%1 was not expected. Add --help to see the usage.", inQuotes(given[most].toStdString())));
    return given;
}

void Arguments::refuse(const Options& options, const Message& because) const
{
    for (const Option& option : options) {
        if (has(option.name))
            throw InputError(msg("--%1 does not apply: %2.", option.name, because));
    }
}

} // namespace pb::app
