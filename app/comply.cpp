#include "app/output.h"
#include "app/setup.h"
#include "ui/report/compliance_report.h"

namespace pb::app {
namespace {

ExitCode run(const Arguments& arguments)
{
    checkReportOptions(arguments);
    static_cast<void>(arguments.files(0, 0));
    if (!arguments.has("estimator"))
        throw InputError(msg("Give --estimator. The command `estimators` lists them."));
    const engine::Project project = projectFrom(arguments);
    engine::ComplianceSettings settings{project.enabledSpecs(), project.profile, project.performanceClass};
    settings.nominalHz = arguments.number("nominal", 10, 1000).value_or(project.scenario.nominalHz);
    settings.reportRate = project.reportRate.value_or(dsp::nearest(settings.nominalHz));
    settings.sampleRateHz =
        arguments.number("sample-rate", 80, 100'000).value_or(signal::defaultSamplesPerCycle * settings.nominalHz);
    settings.phases = arguments.choice("phases", {"1", "3"}) == 0 ? 1 : 3;
    if (const std::optional<double> snrDb = arguments.number("snr", -20, 300))
        settings.noise = {*snrDb, arguments.whole("seed", 0, INT32_MAX).value_or(1)};
    else
        arguments.refuse({{"seed"}}, msg("there is no noise without --snr"));

    const auto compliance = std::make_shared<const engine::Compliance>(
        withProgress([&](engine::Progress& progress) { return runCompliance(settings, progress); }));
    std::vector<Message> warnings = compliance->notTested();
    const bool complete = warnings.empty();
    if (!complete)
        warnings.push_back(msg("The verdict is incomplete."));
    if (settings.profile->provisional)
        warnings.push_back(msg("%1 is provisional: its limits have not been checked against the standard's text.",
                               settings.profile->id));
    printWarnings(warnings);
    for (const engine::EstimatorVerdict& verdict : compliance->verdicts) {
        if (!verdict.problem.empty())
            printError(verdict.problem.text());
    }
    deliver(arguments, ui::report::complianceReport(compliance, project.enabledColours()));
    return compliance->allPass() && (complete || !arguments.has("require-complete")) ? ExitCode::Done
                                                                                     : ExitCode::VerdictFail;
}

} // namespace

Command complyCommand()
{
    const Options own{{"nominal", "HZ", "50 (the default) or 60."},
                      {"rate", "FPS", "One of the standard's reporting rates. The default is the nominal frequency."},
                      {"sample-rate", "HZ", "The default is 128 samples a nominal cycle."},
                      {"phases", "1|3", "The default is 3, as in the standard."},
                      {"snr", "DB", "Add white noise to every test signal."},
                      {"seed", "N", "Seed of that noise. The default is 1."},
                      {"require-complete", {}, "Also exit with 1 if some point could not be tested."}};
    return {"comply", "--estimator SPEC... [--standard ID] [--class P|M] [--json] [--report FILE]",
            "Run a standard's whole test plan. Exits with 1 if any estimator fails.",
            Options{estimatorOption()} + standardOptions() + own + reportOptions(), run};
}

} // namespace pb::app
