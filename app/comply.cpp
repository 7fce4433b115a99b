#include "app/output.h"
#include "app/setup.h"
#include "ui/report/compliance_report.h"

namespace pb::app {
namespace {

ExitCode run(const Arguments& arguments)
{
    checkReportOptions(arguments);
    const QString file = arguments.files(0, 1).value(0);
    if (!file.isEmpty() && !isProjectFile(file))
        throw io::errorIn(
            file, msg("the only file that this command takes is a project; the tests bring their own signals."));
    if (!arguments.has("estimator") && file.isEmpty())
        throw InputError(msg("Give --estimator. The command `estimators` lists them."));
    const project::SavedProject saved = projectFrom(arguments, file);
    const project::Project& project = saved.project;
    const QJsonValue page = saved.view["compliance"];
    if (project.enabledSpecs().empty())
        throw io::errorIn(file, msg("no estimator is ticked."));
    analyses::ComplianceSettings settings{project.enabledSpecs(), project.profile, project.performanceClass};
    const bool ofRecording = project.usesRecording && project.recording;
    const double savedNominalHz =
        ofRecording ? engine::nominalHzOf(io::readRecording(project.recording->path, project.recording->options),
                                          project.recording->selection)
                    : project.scenario.nominalHz;
    settings.nominalHz = arguments.number("nominal", 10, 1000).value_or(savedNominalHz);
    const double usualRateHz = signal::defaultSamplesPerCycle * settings.nominalHz;
    settings.reportRate = project.reportRate.value_or(dsp::nearest(settings.nominalHz));
    settings.sampleRateHz =
        arguments.number("sample-rate", 80, 100'000)
            .value_or(arguments.has("nominal") ? usualRateHz : page["sampleRate"].toDouble(usualRateHz));
    settings.phases =
        arguments.choice("phases", {"1", "3"}).value_or(page["phases"] == "phases.1" ? 0 : 1) == 0 ? 1 : 3;
    if (arguments.has("snr") || page["noisy"].toBool())
        settings.noise = {arguments.number("snr", -20, 300).value_or(page["snr"].toDouble(80)),
                          arguments.whole("seed", 0, INT32_MAX).value_or(1)};
    else
        arguments.refuse({{"seed"}}, msg("there is no noise without --snr"));

    const auto compliance = std::make_shared<const analyses::Compliance>(
        withProgress([&](engine::Progress& progress) { return analyses::runCompliance(settings, progress); }));
    std::vector<Message> warnings = compliance->notTested();
    const bool complete = warnings.empty();
    if (!complete)
        warnings.push_back(msg("The verdict is incomplete."));
    if (settings.profile->provisional)
        warnings.push_back(msg("%1 is provisional: its limits have not been checked against the standard's text.",
                               settings.profile->id));
    printWarnings(warnings);
    for (const analyses::EstimatorVerdict& verdict : compliance->verdicts) {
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
    return {"comply", "(--estimator SPEC... | PROJECT) [--standard ID] [--class P|M] [--json] [--report FILE]",
            "Run a standard's whole test plan. Exits with 1 if any estimator fails.",
            estimatorOptions() + standardOptions() + own + reportOptions(), run};
}

} // namespace pb::app
