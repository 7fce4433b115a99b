#include "app/analysis.h"
#include "app/output.h"
#include "core/analyses/comparison/export.h"

namespace pb::app {
namespace {

Option detailsOption()
{
    return {"details", {}, "Add columns: rates of change, pass count, errors, and why a report is invalid."};
}

ExitCode runEstimate(const Arguments& arguments)
{
    const QString file = arguments.files(0, 1).value(0);
    if (!arguments.has(analyses::estimatorOption()) && !project::isProjectFile(file))
        throw analyses::needsAnEstimator();
    const analyses::Analysis& analysis = analyses::analysisOf<analyses::ComparisonChoices>();
    const analyses::Result result = resultOf(analysis, arguments, setupFrom(analysis, arguments, file));
    const auto comparison = std::any_cast<analyses::ComparisonResult>(result.value).comparison;
    const auto columns =
        arguments.has(detailsOption()) ? analyses::FrameColumns::All : analyses::FrameColumns::Estimates;
    writeOutput(arguments, [&](const io::Sink& sink) { writeFramesCsv(*comparison, comparison->span, columns, sink); });
    return exitCodeOf(result);
}

} // namespace

Command estimateCommand()
{
    const Options shared = project::optionsFor({.runsEstimators = true,
                                                .common = {io::optionOf(&analyses::CommonChoices::reportRate),
                                                           io::optionOf(&analyses::CommonChoices::tpeWindow)}});
    return {.name = "estimate",
            .usage = "FILE --estimator SPEC [--channel N | NAME | A,B,C] [--nominal HZ] [--rate FPS]",
            .summary = "Estimate phasor, frequency and ROCOF at each report instant, as CSV.",
            .options =
                Options{detailsOption(), io::optionOf(&analyses::ComparisonChoices::threshold), outOption()} + shared,
            .run = runEstimate};
}

} // namespace pb::app
