#include "app/analysis.h"
#include "app/output.h"
#include "core/io/formats.h"
#include "core/io/scenario_options.h"
#include "core/project/file_options.h"

namespace pb::app {
namespace {

const analyses::Analysis& comparison()
{
    return analyses::analysisOf<analyses::ComparisonChoices>();
}

ExitCode runGrade(const Arguments& arguments)
{
    checkReportOptions(arguments);
    if (const QStringList given = arguments.files(0, 2); given.size() == 1 && project::isProjectFile(given.front())) {
        arguments.refuse(project::mappingOptions(), msg("the project says how to read its phasors"));
        const project::Setup setup = setupFrom(comparison(), arguments, given.front());
        if (setup.context.phasors.empty())
            throw io::errorIn(given.front(), msg("it has no device's phasors to grade."));
        return runAndReport(comparison(), arguments, setup);
    }
    io::ScenarioOptions scenario;
    io::applyOptions(scenario, arguments);
    const QStringList files = arguments.files(scenario.namesOne() ? 1 : 2, 2);
    const io::PhasorMapping mapping = project::mappingAsAsked(arguments);

    project::Setup setup = setupFrom(comparison(), arguments, files.size() == 2 ? files.front() : QString());
    if (!arguments.has(analyses::estimatorOption())) {
        for (project::EstimatorEntry& entry : setup.project.estimators)
            entry.enabled = entry.spec.text() == analyses::defaultReference;
        setup.context.estimators = setup.project.enabledSpecs();
    }
    setup.context.phasors = {std::make_shared<const io::DeviceFrames>(io::readDeviceFrames(files.back(), mapping))};
    return runAndReport(comparison(), arguments, setup);
}

} // namespace

Command gradeCommand()
{
    return {
        .name = "grade",
        .usage = "WAVEFORM PHASORS [--channel N | NAME | A,B,C] [--phasor N | NAME] [--json] [--report FILE]",
        .summary =
            "Grade the phasors that a device reported for a waveform, by TPE. With --preset or --scenario, the signal "
            "that was played, they are graded by TVE, FE and RFE too, and WAVEFORM may be left out.",
        .options = commandFor(comparison()).options + project::mappingOptions(),
        .run = runGrade};
}

} // namespace pb::app
