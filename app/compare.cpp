#include "app/compare.h"

#include "app/output.h"
#include "core/analyses/comparison/export.h"
#include "core/analyses/grading/grading.h"
#include "core/engine/plugins/program.h"
#include "ui/report/comparison_report.h"

namespace pb::app {
namespace {

std::size_t referenceFrom(const Arguments& arguments, const analyses::Comparison& comparison)
{
    const std::optional<QString> text = arguments.text("reference");
    const std::vector<estimators::Spec>& specs = comparison.settings.estimators;
    const auto found =
        std::ranges::find(specs, engine::plugins::parseAnySpec(text.value_or(analyses::defaultReference)).text(),
                          &estimators::Spec::text);
    if (found == specs.end() && text)
        throw InputError(msg("--reference must be one of the estimators that are compared."));
    return found == specs.end() ? 0 : found - specs.begin();
}

ExitCode run(const Arguments& arguments)
{
    checkReportOptions(arguments);
    return runComparison(arguments, setupFrom(arguments, arguments.files(0, 1).value(0)));
}

} // namespace

Options comparisonOptions()
{
    const Options own{
        rateOption(),
        tpeWindowOption(),
        {"reference", "SPEC", "On a recording, the estimator that the others' differences are taken from."}};
    return estimatorOptions() + own + standardOptions() + reportOptions() + sourceOptions();
}

ExitCode runComparison(const Arguments& arguments, const Setup& setup)
{
    const auto comparison = std::make_shared<const analyses::Comparison>(withProgress([&](engine::Progress& progress) {
        return analyses::runGrading(setup.source, setup.settings(), setup.range, progress);
    }));
    const ExitCode code = printProblems(*comparison);
    printWarnings(notesOnDevices(*comparison));

    std::vector<int> colours = setup.project.enabledColours();
    colours.resize(comparison->traces.size(), setup.project.freeColour());
    ui::report::Report report =
        ui::report::comparisonReport(comparison, setup.range, colours, referenceFrom(arguments, *comparison));
    saveReportIfAsked(arguments, report);
    // A saved report holds every frame; what is printed is the scoreboard.
    report.json = [&] { return comparisonJson(*comparison, setup.range, false); };
    report.csv = [&](const io::Sink& sink) { writeScoresCsv(*comparison, setup.range, sink); };
    printReport(arguments, report);
    return code;
}

Command compareCommand()
{
    return {"compare", "(FILE | PROJECT | --preset ID | --scenario FILE) [--estimator SPEC]... [--report FILE]",
            "Run estimators side by side and print their scoreboard.", comparisonOptions(), run};
}

} // namespace pb::app
