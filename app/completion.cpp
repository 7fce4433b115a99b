#include "app/completion.h"

#include "core/estimators/registry.h"

#include <QRegularExpression>

namespace pb::app {
namespace {

/// The single words of a list such as "A signal: am, pm (the default), or one of your own. More text."
QStringList idsListedIn(const QString& help)
{
    static const QRegularExpression remark(R"( \(.*?\)|\.( .*|$))");
    static const QRegularExpression separator(",? or |, ");
    QStringList ids = help.section(": ", -1).remove(remark).split(separator);
    ids.removeIf([](const QString& id) { return id.contains(u' '); });
    return ids;
}

/// As far as its help names them.
QStringList valuesOf(const Option& option)
{
    QStringList values;
    if (option.valueName == u"SPEC") {
        for (const estimators::Spec& spec : estimators::builtInEstimators())
            values << QString::fromStdString(spec.method().id);
        return values;
    }
    if (option.valueName.section(u'|', 0, 0) == u"ID")
        return idsListedIn(option.help);
    // Such as P|M or point|comma, but not N|NAME.
    static const QRegularExpression placeholder("[A-Z]{2}");
    return option.valueName.contains(u'|') && !option.valueName.contains(placeholder) ? option.valueName.split(u'|')
                                                                                      : values;
}

QStringList candidates(const std::vector<Command>& commands, const QStringList& before, bool startsAnOption)
{
    QStringList all;
    if (before.isEmpty() || before == QStringList{"help"}) {
        std::ranges::transform(commands, std::back_inserter(all), &Command::name);
        return startsAnOption ? QStringList{"--help", "--version"} : all;
    }
    const auto command = std::ranges::find(commands, before.front(), &Command::name);
    if (command == commands.end())
        return all;
    for (const Option& option : command->options) {
        if (option.spelt() == before.back() && !option.valueName.isEmpty())
            return valuesOf(option);
        all << option.spelt();
    }
    return startsAnOption ? all << "--help" : QStringList();
}

} // namespace

QStringList completions(const std::vector<Command>& commands, const QStringList& words)
{
    const QString start = words.value(words.size() - 1);
    QStringList offers = candidates(commands, words.mid(0, words.size() - 1), start.startsWith(u'-'));
    offers.removeIf([&](const QString& offer) { return !offer.startsWith(start); });
    return offers;
}

} // namespace pb::app
