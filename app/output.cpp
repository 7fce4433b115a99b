#include "app/output.h"

#include "core/io/text/json.h"

#include <QApplication>
#include <QDir>
#include <QFileInfo>
#include <QLoggingCategory>

#include <iostream>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace pb::app {

void print(std::string_view text)
{
    std::cout << text;
}

void flushStandardOutput()
{
    if (!std::cout.flush())
        throw InputError(msg("The output could not be written."));
}

void printError(std::string_view text)
{
    std::cerr << "phasorbench: " << text << '\n';
}

void printWarnings(const std::vector<Message>& warnings)
{
    for (const Message& warning : warnings)
        std::cerr << "warning: " << warning.text() << '\n';
}

ExitCode printProblems(const analyses::Comparison& comparison)
{
    printWarnings(comparison.warnings);
    ExitCode code = ExitCode::Done;
    for (const analyses::Trace& trace : comparison.traces) {
        if (!trace.problem.empty()) {
            printError(trace.problem.text());
            code = ExitCode::BadInput;
        }
    }
    return code;
}

Option outOption()
{
    return {"out", "FILE", "Write to FILE instead of standard output."};
}

Options reportOptions()
{
    return {{"json", {}, "Print JSON instead of text."},
            {"csv", {}, "Print CSV instead of text."},
            outOption(),
            {"report", "FILE", "Also save a report: .pdf, .html, .csv or .json."}};
}

void writeOutput(const Arguments& arguments, const std::function<void(const io::Sink&)>& write)
{
    const std::optional<QString> path = arguments.text("out");
    if (!path || *path == u"-") {
        write(print);
        return;
    }
    io::AtomicFile file(*path);
    write([&](std::string_view text) { file.write(text); });
    file.commit();
}

void checkOutputs(const Arguments& arguments)
{
    for (const QString option : {"out", "report"}) {
        if (const std::optional<QString> path = arguments.text(option); path && io::isInput(*path))
            throw io::errorIn(*path, msg("this is an input, and --%1 would replace it. Give another name.", option));
    }
}

void checkReportOptions(const Arguments& arguments)
{
    if (arguments.has("json") && arguments.has("csv"))
        throw InputError(msg("Give --json or --csv, not both."));
    if (const std::optional<QString> path = arguments.text("report")) {
        static_cast<void>(ui::report::formatOf(*path));
        if (!QFileInfo(*path).dir().exists())
            throw io::errorIn(*path, msg("its folder does not exist."));
        if (arguments.has("out") && io::isSameFile(*path, *arguments.text("out")))
            throw io::errorIn(*path, msg("--out and --report need a file each."));
    }
}

void saveReportIfAsked(const Arguments& arguments, const ui::report::Report& report)
{
    const std::optional<QString> path = arguments.text("report");
    if (!path)
        return;
    // Charts need an application object, but no display.
    std::array<std::string, 3> words{"phasorbench", "-platform", "offscreen"};
    std::array<char*, 4> argv{words[0].data(), words[1].data(), words[2].data(), nullptr};
    auto argc = static_cast<int>(words.size());
    std::optional<QApplication> application;
    if (drawsCharts(ui::report::formatOf(*path))) {
        // Qt's remarks about the desktop session mean nothing to a command that uses none.
        QLoggingCategory::setFilterRules("default.warning=false");
        application.emplace(argc, argv.data());
    }
    save(report, *path);
}

void printReport(const Arguments& arguments, const ui::report::Report& report)
{
    writeOutput(arguments, [&](const io::Sink& sink) {
        if (arguments.has("json"))
            sink(io::jsonText(report.json()));
        else if (arguments.has("csv"))
            report.csv(sink);
        else
            sink(toText(report).toStdString());
    });
}

void showProgressUntil(const engine::Progress& progress, const std::function<bool()>& isDone)
{
    const bool onTerminal = isatty(2) != 0;
    while (!isDone()) {
        if (onTerminal)
            std::cerr << static_cast<int>(100 * progress.share()) << " %  \r" << std::flush;
    }
    if (onTerminal)
        std::cerr << "      \r";
}

} // namespace pb::app
