#include "app/output.h"
#include "app/setup.h"
#include "ui/report/oscillation_report.h"

namespace pb::app {
namespace {

ExitCode run(const Arguments& arguments)
{
    checkReportOptions(arguments);
    Setup setup = setupFrom(arguments, arguments.files(0, 1).value(0));
    const QJsonValue page = std::as_const(setup.view)["oscillation"];
    if (!arguments.has("from") && !arguments.has("to") && page["to"].toDouble() > page["from"].toDouble())
        setup.range = {page["from"].toDouble(),
                       std::min(page["to"].toDouble(), setup.source.recording() ? setup.range.toS : 1e9)};
    const int rate = arguments.whole("rate", 25, 100'000).value_or(defaultReportRate(setup.source));
    const auto analysis =
        std::make_shared<const analyses::OscillationAnalysis>(withProgress([&](engine::Progress& progress) {
            return analyses::analyseOscillation(setup.source, setup.range, rate, progress);
        }));
    printWarnings(analysis->warnings);
    deliver(arguments, ui::report::oscillationReport(analysis));
    return ExitCode::Done;
}

} // namespace

Command oscillationCommand()
{
    return {"oscillation", "(FILE | --preset ID | --scenario FILE) [--from S] [--to S] [--report FILE]",
            "Find the frequency, depth, phase and damping of an oscillation.",
            Options{{"rate", "FPS", "Reports a second, from 25. The default is the nominal frequency."}} +
                reportOptions() + sourceOptions(),
            run};
}

} // namespace pb::app
