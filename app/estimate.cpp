#include "app/output.h"
#include "app/setup.h"
#include "core/analyses/comparison/export.h"
#include "core/analyses/grading/grading.h"

namespace pb::app {
namespace {

ExitCode run(const Arguments& arguments)
{
    const QString file = arguments.files(0, 1).value(0);
    if (!arguments.has("estimator") && !isProjectFile(file))
        throw InputError(msg("Give --estimator. The command `estimators` lists them."));
    const Setup setup = setupFrom(arguments, file);
    const analyses::Comparison comparison = withProgress([&](engine::Progress& progress) {
        return analyses::runGrading(setup.source, setup.settings(), setup.range, progress);
    });
    const ExitCode code = printProblems(comparison);
    const auto columns = arguments.has("details") ? analyses::FrameColumns::All : analyses::FrameColumns::Estimates;
    writeOutput(arguments, [&](const io::Sink& sink) { writeFramesCsv(comparison, setup.range, columns, sink); });
    return code;
}

} // namespace

Command estimateCommand()
{
    const Options own{rateOption(),
                      tpeWindowOption(),
                      {"details", {}, "Add columns: rates of change, pass count, errors, and why a report is invalid."},
                      outOption()};
    return {"estimate", "FILE --estimator SPEC [--channel N | NAME | A,B,C] [--nominal HZ] [--rate FPS]",
            "Estimate phasor, frequency and ROCOF at each report instant, as CSV.",
            estimatorOptions() + own + sourceOptions(), run};
}

} // namespace pb::app
