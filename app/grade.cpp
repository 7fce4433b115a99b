#include "app/compare.h"
#include "app/output.h"
#include "core/io/formats.h"
#include "core/text.h"

namespace pb::app {
namespace {

Options mappingOptions()
{
    Options options;
    for (const io::PhasorMapping::Setting& setting : io::PhasorMapping::settings()) {
        const QString value =
            setting.isColumn()
                ? "NAME|N"
                : (setting.choices.empty() ? "VALUE" : QString::fromStdString(join(setting.choices, "|")));
        options.append({QString::fromStdString(setting.name), value, QString::fromStdString(setting.help.text())});
    }
    return options;
}

ExitCode run(const Arguments& arguments)
{
    checkReportOptions(arguments);
    const bool hasScenario = arguments.has("preset") || arguments.has("scenario");
    if (const QStringList given = arguments.files(0, 2); given.size() == 1 && isProjectFile(given.front())) {
        arguments.refuse(mappingOptions(), msg("the project says how to read its phasors"));
        const Setup setup = setupFrom(arguments, given.front());
        if (!setup.device)
            throw io::errorIn(given.front(), msg("it has no device's phasors to grade."));
        return runComparison(arguments, setup);
    }
    const QStringList files = arguments.files(hasScenario ? 1 : 2, 2);
    io::PhasorMapping mapping;
    for (const io::PhasorMapping::Setting& setting : io::PhasorMapping::settings())
        mapping.set(setting.key, arguments.text(QString::fromStdString(setting.name)).value_or("").toStdString());

    Setup setup = setupFrom(arguments, files.size() == 2 ? files.front() : QString());
    if (!arguments.has("estimator")) {
        for (project::EstimatorEntry& entry : setup.project.estimators)
            entry.enabled = entry.spec.text() == analyses::defaultReference;
    }
    setup.device = std::make_shared<const io::DeviceFrames>(io::readDeviceFrames(files.back(), mapping));
    return runComparison(arguments, setup);
}

} // namespace

Command gradeCommand()
{
    return {"grade", "WAVEFORM PHASORS [--channel N | NAME | A,B,C] [--nominal HZ] [--json] [--report FILE]",
            "Grade the phasors that a device reported for a waveform, by TPE. With --preset or --scenario, the signal "
            "that was played, they are graded by TVE, FE and RFE too, and WAVEFORM may be left out.",
            comparisonOptions() + mappingOptions(), run};
}

} // namespace pb::app
