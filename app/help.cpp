#include "app/help.h"

#include "core/analyses/provenance.h"

namespace pb::app {
namespace {

struct Term {
    QString name;
    QString description;
};

constexpr const char* purpose = "a test bench for synchrophasor estimators";
constexpr const char* exitCodes =
    "0 on success, 1 if an estimator or a device fails compliance, 2 if the arguments or a file are wrong.";

QList<Term> usages()
{
    return {{"phasorbench [FILE]", "Open the window, with a recording, a project or a scenario."},
            {"phasorbench COMMAND ...", "Run a command; none needs a display."},
            {"phasorbench --version", "Print the version."}};
}

QList<Term> environment()
{
    return {{"PHASORBENCH_THREADS", "The number of threads. Results do not depend on it."},
            {"PHASORBENCH_PYTHON", "The interpreter for an estimator given as python:FILE."},
            {"PHASORBENCH_PLUGIN_TIMEOUT", "The seconds after which an estimator of your own counts as hung."}};
}

QList<Term> optionTerms(const Command& command)
{
    QList<Term> terms;
    for (const Option& option : command.options)
        terms << Term{(option.spelt() + u' ' + option.valueName).trimmed(), option.help};
    return terms;
}

/// Each name, and its description wrapped in a column beside it.
QString helpLines(const QList<Term>& terms)
{
    constexpr qsizetype indent = 26;
    constexpr qsizetype width = 100;
    QString text;
    for (const Term& term : terms) {
        QString line = ("  " + term.name + u' ').leftJustified(indent);
        for (const QString& word : term.description.split(u' ')) {
            if (line.size() + word.size() >= width)
                text += std::exchange(line, QString(indent, u' ')) + u'\n';
            line += u' ' + word;
        }
        text += line + u'\n';
    }
    return text;
}

/// One line that roff shows as it is, with hyphens that can be pasted into a shell.
QString roffLine(const QString& text)
{
    QString line = "\\&";
    for (const char32_t c : text.toUcs4()) {
        if (c == U'-')
            line += "\\-";
        else if (c >= 0x80 || c == U'\\' || c == U'`' || c == U'\'')
            line += QString::asprintf("\\[u%04X]", static_cast<unsigned>(c));
        else
            line += QChar(c);
    }
    return line + u'\n';
}

QString roffList(const QList<Term>& terms)
{
    QString text;
    for (const Term& term : terms)
        text += ".TP\n.B " + roffLine(term.name) + roffLine(term.description);
    return text;
}

} // namespace

QString overview(const std::vector<Command>& commands)
{
    QList<Term> summaries;
    for (const Command& command : commands)
        summaries << Term{command.name, command.summary};
    return QString("PhasorBench: ") + purpose + ".\n\nUsage:\n" + helpLines(usages()) + "\nCommands:\n" +
           helpLines(summaries) + "\nphasorbench COMMAND --help lists a command's options.\nExit codes: " + exitCodes +
           u'\n';
}

QString helpFor(const Command& command)
{
    return "Usage: phasorbench " + command.name + u' ' + command.usage + "\n\n" + command.summary + "\n\nOptions:\n" +
           helpLines(optionTerms(command));
}

QString manualPage(const std::vector<Command>& commands)
{
    QString text = R"(.TH PHASORBENCH 1 "" "PhasorBench )" + QString::fromStdString(analyses::programVersion()) +
                   "\"\n.nh\n.ad l\n.SH NAME\nphasorbench \\- " + purpose + "\n.SH SYNOPSIS\n" + roffList(usages()) +
                   ".SH COMMANDS\n";
    for (const Command& command : commands) {
        text += ".SS " + command.name + "\n.B " + roffLine("phasorbench " + command.name + u' ' + command.usage) +
                ".PP\n" + roffLine(command.summary) + roffList(optionTerms(command));
    }
    return text + ".SH ENVIRONMENT\n" + roffList(environment()) + ".SH EXIT STATUS\n" + roffLine(exitCodes) +
           ".SH SEE ALSO\nThe whole manual is under Help in the window, and in share/doc/phasorbench.\n"
           "Examples are in share/phasorbench/examples. Both lie under the prefix, which is /usr in a package.\n";
}

} // namespace pb::app
