#include "app/analysis.h"

#include "app/output.h"
#include "core/project/file_options.h"
#include "ui/report/result_report.h"

namespace pb::app {

Command commandFor(const analyses::Analysis& analysis)
{
    const bool hasVerdicts = &analysis == &analyses::analysisOf<analyses::ComplianceChoices>();
    const auto run = [&analysis, hasVerdicts](const Arguments& arguments) {
        checkReportOptions(arguments, hasVerdicts);
        const bool takesNames = analysis.input == analyses::Description::Input::Names;
        const QStringList words = arguments.files(0, takesNames ? INT32_MAX : 1);
        project::Setup setup = setupFrom(analysis, arguments, takesNames ? QString() : words.value(0));
        setup.context.names = takesNames ? words : QStringList();
        if (hasVerdicts)
            project::chooseDeviceTest(setup.project.of<analyses::ComplianceChoices>(), arguments);
        return runAndReport(analysis, arguments, setup);
    };
    return {.name = analysis.command,
            .usage = analysis.usage,
            .summary = analysis.summary,
            .options = io::optionsOf(analysis.fields) + reportOptions(hasVerdicts) + project::optionsFor(analysis) +
                       (hasVerdicts ? project::deviceTestOptions() : Options()),
            .run = run};
}

project::Setup setupFrom(const analyses::Analysis& analysis, const Arguments& arguments, const QString& file)
{
    project::Setup setup = project::setupFor(analysis, arguments, file);
    printWarnings(setup.warnings);
    io::applyOptions(setup.project.choices, arguments, analysis.fields);
    return setup;
}

analyses::Result resultOf(const analyses::Analysis& analysis, const Arguments& arguments, const project::Setup& setup)
{
    // Making the job may read a file, which is an input from then on.
    const analyses::Job job = analysis.job(setup.project.choices, setup.context);
    checkOutputs(arguments);
    analyses::Result result = withProgress(job);
    printWarnings(result.warnings);
    for (const Message& problem : result.problems)
        printError(problem.text());
    return result;
}

// What could be run is still delivered, but the code tells a script that it is not whole.
ExitCode exitCodeOf(const analyses::Result& result)
{
    constexpr std::array byStanding{ExitCode::Done, ExitCode::VerdictFail, ExitCode::BadInput};
    return byStanding.at(static_cast<std::size_t>(result.standing));
}

ExitCode runAndReport(const analyses::Analysis& analysis, const Arguments& arguments, const project::Setup& setup)
{
    const analyses::Result result = resultOf(analysis, arguments, setup);
    // A device that the project does not know of takes a colour that is free.
    std::vector<int> colours = setup.project.traceColours();
    colours.resize(setup.context.estimators.size() + setup.context.phasors.size(), setup.project.freeColour());
    deliver(arguments, ui::report::reportOf(analysis, result, colours));
    return exitCodeOf(result);
}

} // namespace pb::app
