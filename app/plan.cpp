#include "app/output.h"
#include "core/analyses/compliance/device/manifest.h"
#include "core/analyses/compliance/device/records.h"
#include "core/analyses/provenance.h"
#include "core/project/options.h"

#include <QDir>

namespace pb::app {
namespace {

using analyses::ComplianceChoices;
using analyses::DevicePlan;
using analyses::Playback;

/// Of `comply`'s own options, those that say which signals there are.
io::Fields<ComplianceChoices> signalFields()
{
    return {io::settingOf(&ComplianceChoices::nominalHz), io::settingOf(&ComplianceChoices::sampleRateHz),
            io::settingOf(&ComplianceChoices::tests)};
}

analyses::Description planDescription()
{
    return {.input = analyses::Description::Input::System, .common = ComplianceChoices::description().common};
}

Option dryRunOption()
{
    return {"dry-run", {}, "Only say how long it would play, and how large it would be."};
}

QJsonObject summaryJson(const DevicePlan& plan, io::DataFormat format, const std::vector<Message>& cautions)
{
    QJsonArray records;
    for (const analyses::PlanRecord& record : plan.records)
        records.append(QJsonObject{{"file", record.file},
                                   {"duration_s", record.durationS()},
                                   {"points", static_cast<qint64>(record.points.size())},
                                   {"bytes", static_cast<qint64>(bytesOf(plan, record, format))},
                                   {"peak_v", peakOf(plan, record)}});
    QJsonObject root = analyses::resultHeader("phasorbench-plan-summary");
    root["duration_s"] = plan.durationS();
    root["records"] = records;
    root["warnings"] = io::toJson(cautions);
    return root;
}

std::string summaryText(const DevicePlan& plan, io::DataFormat format)
{
    const analyses::ComplianceSettings& settings = plan.settings;
    std::string text =
        msg("%1, at %2 Hz, %3 reports a second and %4 V.", settings.profile->title(settings.performanceClass),
            settings.nominalHz, settings.reportRate, plan.voltageV)
            .text() +
        '\n' + summaryOf(plan, format).text() + '\n';
    for (const analyses::PlanRecord& record : plan.records)
        text += QString("  %1 %2 s %3 MB\n")
                    .arg(record.file, -30)
                    .arg(record.durationS(), 6)
                    .arg(static_cast<double>(bytesOf(plan, record, format)) / 1e6, 8, 'f', 1)
                    .toStdString();
    return text;
}

std::string nextStep(const QString& folder)
{
    analyses::CommandLine judge(ComplianceChoices::description().command);
    judge.add(ComplianceChoices::planOption(), QDir(folder).filePath(analyses::manifestName))
        .add(ComplianceChoices::deviceOption(), ComplianceChoices::deviceOption().valueName);
    return "Start each record on a second of UTC, record the device's phasors, and then run:\n  " +
           judge.text().toStdString() + '\n';
}

ExitCode runPlan(const Arguments& arguments)
{
    const QString folder = arguments.text(outOption()).value_or("");
    const bool writes = !arguments.has(dryRunOption());
    if (writes && folder.isEmpty())
        throw InputError(msg("Give %1, the folder to write the plan into.", outOption().spelt()));
    project::Setup setup = project::setupFor(planDescription(), arguments, arguments.files(0, 1).value(0));
    printWarnings(setup.warnings);
    auto& choices = setup.project.of<ComplianceChoices>();
    io::applyOptions(choices, arguments, signalFields());
    io::applyOptions(choices.playback, arguments);

    const DevicePlan plan = layOutPlan(choices.resolveForPlan(setup.context), choices.playback);
    const io::DataFormat format = choices.playback.format;
    const std::vector<Message> cautions = cautionsFor(plan, format);
    printWarnings(cautions);
    if (writes)
        withProgress([&](engine::Progress& progress) { writePlan(plan, format, folder, progress); });
    print(arguments.has(jsonOption()) ? io::jsonText(summaryJson(plan, format, cautions))
                                      : summaryText(plan, format) + (writes ? nextStep(folder) : ""));
    return ExitCode::Done;
}

} // namespace

Command planCommand()
{
    const Option out{outOption().name, "FOLDER", "Where plan.json and the records go. It is made if need be."};
    return {.name = "plan",
            .usage =
                "[PROJECT] [--standard ID] [--class P|M] [--nominal HZ] [--rate FPS] [--sample-rate HZ] [--test ID]... "
                "[--voltage V] [--split] --out FOLDER",
            .summary = "Write a standard's tests as a COMTRADE record for a test set to play into a device.",
            .options = Options{out} + project::optionsFor(planDescription()) + io::optionsOf(signalFields()) +
                       io::optionsOf(Playback::fields()) + Options{dryRunOption(), jsonOption()},
            .run = runPlan};
}

} // namespace pb::app
