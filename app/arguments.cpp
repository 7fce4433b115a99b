#include "app/arguments.h"

#include "core/text.h"

#include <QCommandLineParser>

namespace pb::app {

Arguments::Arguments(const Options& options, const QStringList& words)
{
    QCommandLineParser parser;
    for (const Option& option : options)
        parser.addOption({option.name, option.help, option.valueName});
    if (!parser.parse(QStringList{"phasorbench"} + words))
        throw InputError(msg("%1 Add --help to see the options.", parser.errorText()));
    for (const QString& name : parser.optionNames())
        give(name, parser.values(name));
    m_files = parser.positionalArguments();
}

QStringList Arguments::files(qsizetype least, qsizetype most) const
{
    if (m_files.size() < least)
        throw InputError(msg("A file name is missing. Add --help to see the usage."));
    if (m_files.size() > most)
        throw InputError(
            msg("%1 was not expected. Add --help to see the usage.", inQuotes(m_files[most].toStdString())));
    return m_files;
}

QJsonValue Arguments::required(const Option& option, const io::Domain& domain) const
{
    const std::optional<QJsonValue> given = value(option, domain);
    if (!given)
        throw InputError(msg("Give %1 %2. Add --help to see the usage.", option.spelt(), option.valueName));
    return *given;
}

} // namespace pb::app
