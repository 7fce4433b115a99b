#include "app/analysis.h"
#include "app/completion.h"
#include "app/console.h"
#include "app/help.h"
#include "app/output.h"
#include "core/analyses/provenance.h"
#include "core/io/file_names.h"
#include "core/io/formats.h"
#include "core/out_of_memory.h"
#include "core/text.h"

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

int dispatch(int argc, char** argv)
{
    QStringList words;
    for (const char* word : std::span(argv, argc).subspan(1))
        words << io::decodeArgument(word);
    const QString first = words.value(0);
    if (first == u"--complete" || first == u"--manual-page") {
        const QString text =
            first == u"--complete" ? completions(commands(), words.mid(1)).join(u'\n') + u'\n' : manualPage(commands());
        print(text.toStdString());
        return 0;
    }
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
        print(wantsHelp ? overview(commands()).toStdString() : "PhasorBench " + analyses::programVersion() + '\n');
        return 0;
    }
    if (words.size() > 1 || first.startsWith(u'-') ||
        (!first.isEmpty() && !io::infoOf(first).exists() && io::formatNamedBy(first) == nullptr &&
         !first.contains(u'.')))
        throw InputError(msg("%1 is neither a command nor a single file. Add --help to see the usage.",
                             inQuotes(first.toStdString())));
    // Made absolute by Qt, a path would lose a working folder whose name is in a code page.
    return runWindow(argc, argv, io::asNamed(io::reachable(first)));
}

} // namespace
} // namespace pb::app

int main(int argc, char** argv)
{
    using namespace pb::app;
    const Console console;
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
