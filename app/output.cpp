#include "app/output.h"

#include "app/console.h"
#include "core/io/file_names.h"
#include "core/io/text/json.h"

#include <QApplication>
#include <QDir>
#include <QFileInfo>
#include <QLoggingCategory>

#include <iostream>

namespace pb::app {
namespace {

Option csvOption()
{
    return {"csv", {}, "Print CSV instead of text."};
}

Option reportOption(bool hasVerdicts = false)
{
    return {"report", "FILE",
            hasVerdicts ? "Also save a report: .pdf, .html, .csv, .json, or .xml for JUnit."
                        : "Also save a report: .pdf, .html, .csv or .json."};
}

void saveReportIfAsked(const Arguments& arguments, const ui::report::Report& report)
{
    const std::optional<QString> path = arguments.text(reportOption());
    if (!path)
        return;
    // Charts need an application object, but no display.
    std::array<std::string, 3> words{"phasorbench", "-platform", "offscreen"};
    std::array<char*, 4> argv{words[0].data(), words[1].data(), words[2].data(), nullptr};
#ifdef Q_OS_WIN
    // There the offscreen platform has no fonts, and the usual one needs no display.
    int argc = 1;
#else
    auto argc = static_cast<int>(words.size());
#endif
    std::optional<QApplication> application;
    if (drawsCharts(ui::report::formatOf(*path))) {
        // Qt's remarks about the desktop session mean nothing to a command that uses none.
        QLoggingCategory::setFilterRules("default.warning=false");
        application.emplace(argc, argv.data());
    }
    save(report, *path);
}

} // namespace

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

Option jsonOption()
{
    return {"json", {}, "Print JSON instead of text."};
}

Option outOption()
{
    return {"out", "FILE", "Write to FILE instead of standard output."};
}

Options reportOptions(bool hasVerdicts)
{
    return {jsonOption(), csvOption(), outOption(), reportOption(hasVerdicts)};
}

void writeOutput(const Arguments& arguments, const std::function<void(const io::Sink&)>& write)
{
    const std::optional<QString> path = arguments.text(outOption());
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
    for (const Option& option : {outOption(), reportOption()}) {
        if (const std::optional<QString> path = arguments.text(option); path && io::isInput(*path))
            throw io::errorIn(*path,
                              msg("this is an input, and %1 would replace it. Give another name.", option.spelt()));
    }
}

void checkReportOptions(const Arguments& arguments, bool hasVerdicts)
{
    if (arguments.has(jsonOption()) && arguments.has(csvOption()))
        throw InputError(msg("Give %1 or %2, not both.", jsonOption().spelt(), csvOption().spelt()));
    if (const std::optional<QString> path = arguments.text(reportOption())) {
        static_cast<void>(ui::report::formatOf(*path, hasVerdicts));
        if (!io::infoOf(*path).dir().exists())
            throw io::errorIn(*path, msg("its folder does not exist."));
        if (arguments.has(outOption()) && io::isSameFile(*path, *arguments.text(outOption())))
            throw io::errorIn(*path, msg("%1 and %2 need a file each.", outOption().spelt(), reportOption().spelt()));
    }
}

void deliver(const Arguments& arguments, const ui::report::Report& report)
{
    saveReportIfAsked(arguments, report);
    writeOutput(arguments, [&](const io::Sink& sink) {
        if (arguments.has(jsonOption()))
            sink(io::jsonText(report.briefJson ? report.briefJson() : report.json()));
        else if (arguments.has(csvOption()))
            (report.briefCsv ? report.briefCsv : report.csv)(sink);
        else
            sink(toText(report).toStdString());
    });
}

void showProgressUntil(const engine::Progress& progress, const std::function<bool()>& isDone)
{
    const bool onTerminal = errorsGoToTerminal();
    while (!isDone()) {
        if (onTerminal)
            std::cerr << static_cast<int>(100 * progress.share()) << " %  \r" << std::flush;
    }
    if (onTerminal)
        std::cerr << "      \r";
}

} // namespace pb::app
