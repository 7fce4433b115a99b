#include "app/analysis.h"
#include "app/output.h"
#include "core/analyses/provenance.h"
#include "core/io/formats.h"
#include "core/out_of_memory.h"
#include "core/text.h"

#include <QFileInfo>

#include <csignal>

namespace pb::app {
namespace {

std::vector<Command> commands()
{
    std::vector<Command> all{estimatorsCommand(), standardsCommand(), infoCommand(),  generateCommand(),
                             estimateCommand(),   phasorsCommand(),   gradeCommand(), planCommand()};
    std::ranges::transform(analyses::allAnalyses(), std::back_inserter(all), commandFor);
    all.insert(all.end(), {serveCommand(), captureCommand()});
    return all;
}

/// A name, and its description wrapped in a column beside it.
QString helpLine(const QString& name, const QString& description)
{
    constexpr qsizetype indent = 26;
    constexpr qsizetype width = 100;
    QString text;
    QString line = ("  " + name + u' ').leftJustified(indent);
    for (const QString& word : description.split(u' ')) {
        if (line.size() + word.size() >= width)
            text += std::exchange(line, QString(indent, u' ')) + u'\n';
        line += u' ' + word;
    }
    return text + line + u'\n';
}

QString overview()
{
    QString text = "PhasorBench: a test bench for synchrophasor estimators.\n\nUsage:\n" +
                   helpLine("phasorbench [FILE]", "Open the window, with a recording, a project or a scenario.") +
                   helpLine("phasorbench COMMAND ...", "Run a command; none needs a display.") +
                   helpLine("phasorbench --version", "Print the version.") + "\nCommands:\n";
    for (const Command& command : commands())
        text += helpLine(command.name, command.summary);
    return text + "\nphasorbench COMMAND --help lists a command's options.\n"
                  "Exit codes: 0 on success, 1 if an estimator or a device fails compliance, 2 if the arguments or a "
                  "file are wrong.\n";
}

QString helpFor(const Command& command)
{
    QString text =
        "Usage: phasorbench " + command.name + u' ' + command.usage + "\n\n" + command.summary + "\n\nOptions:\n";
    for (const Option& option : command.options)
        text += helpLine((option.spelt() + u' ' + option.valueName).trimmed(), option.help);
    return text;
}

int dispatch(int argc, char** argv)
{
    QStringList words;
    for (const char* word : std::span(argv, argc).subspan(1))
        words << QString::fromLocal8Bit(word);
    const QString first = words.value(0);
    const bool wantsHelp = first == u"help" || words.contains("--help") || words.contains("-h");

    for (const Command& command : commands()) {
        if (command.name != (first == u"help" ? words.value(1) : first))
            continue;
        if (!wantsHelp)
            return static_cast<int>(command.run(Arguments(command.options, words.mid(1))));
        print(helpFor(command).toStdString());
        return 0;
    }
    if (wantsHelp || first == u"--version" || first == u"-v") {
        print(wantsHelp ? overview().toStdString() : "PhasorBench " + analyses::programVersion() + '\n');
        return 0;
    }
    if (words.size() > 1 || first.startsWith(u'-') ||
        (!first.isEmpty() && !QFileInfo::exists(first) && io::formatNamedBy(first) == nullptr && !first.contains(u'.')))
        throw InputError(msg("%1 is neither a command nor a single file. Add --help to see the usage.",
                             inQuotes(first.toStdString())));
    return runWindow(argc, argv);
}

} // namespace
} // namespace pb::app

int main(int argc, char** argv)
{
    using namespace pb::app;
#ifdef SIGXFSZ
    // A file-size limit then shows as a failed write, which is reported and leaves the earlier file whole.
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
#endif
    try {
        const int code = dispatch(argc, argv);
        flushStandardOutput();
        return code;
    } catch (const std::bad_alloc&) {
        printError(pb::outOfMemory().text());
    } catch (const std::exception& error) {
        printError(error.what());
    }
    return static_cast<int>(ExitCode::BadInput);
}
