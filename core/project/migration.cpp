#include "core/project/migration.h"

namespace pb::project {
namespace {

using io::JsonNode;
using Names = QMap<QString, QString>;

/// Version 1 kept each page's controls under `view`, by the names of their widgets. These are their keys now; one that
/// is empty is read in a way of its own.
QMap<QString, Names> controlsOfVersion1(bool hasTruth)
{
    QMap<QString, Names> pages{
        {"comparison",
         {{"reference", "reference"},
          {"span", "span_s"},
          {"speed", "speed"},
          {"logarithmic", "logarithmic"},
          {"zoom_s", {}},
          {"cursors_s", {}}}},
        {"compliance", {{"sampleRate", "sample_rate_hz"}, {"noisy", "noisy"}, {"snr", "snr_db"}, {"phases", {}}}},
        {"harmonics",
         {{"quantity", "quantity"}, {"order", "trend_order"}, {"at", "at_s"}, {"transformer", "transformer"}}},
        {"oscillation", {{"from", "from_s"}, {"to", "to_s"}}},
        {"sweep",
         {{"metric", "metric"}, {"statistic", "statistic"}, {"seeds", "seeds"}, {"logarithmic", "logarithmic"}}},
        {"papers", {{"publication", "paper"}}}};
    // Only the modes for the source in use were kept.
    for (const QString chart : {"waveform", "amplitude", "phase", "frequency", "rocof", "total"})
        pages["comparison"][chart + ".mode"] = chart + (hasTruth ? "_chart" : "_chart_without_truth");
    for (const QString axis : {"first", "second"}) {
        for (const QString part : {"parameter", "from", "to", "points"})
            pages["sweep"][axis + u'.' + part] = axis + u'_' + part;
    }
    return pages;
}

void readControls(Project& project, const QString& id, const JsonNode& page, const Names& names)
{
    page.allowOnly(names.keys());
    for (const io::Field<analyses::Choices>& field :
         std::ranges::find(analyses::allAnalyses(), id, &analyses::Analysis::id)->fields) {
        const QString name = field.key.isEmpty() ? QString() : names.key(field.key);
        if (const std::optional<JsonNode> node = name.isEmpty() ? std::nullopt : page.find(name))
            field.set(project.choices, field.domain.read(*node));
    }
}

void finishCompliance(Project& project, const JsonNode& page)
{
    auto& choices = project.of<analyses::ComplianceChoices>();
    if (const std::optional<JsonNode> phases = page.find("phases")) {
        choices.phases = phases->value().isString()
                             ? (phases->oneOf({"phases.1", "phases.3"}) == 0 ? 1 : 3)
                             : io::settingOf(&analyses::ComplianceChoices::phases).domain.read(*phases).toInt();
    }
    // The window wrote its default out, and let it follow a change of system.
    if (!project.usesRecording && choices.sampleRateHz == signal::defaultSamplesPerCycle * project.scenario.nominalHz)
        choices.sampleRateHz.reset();
}

} // namespace

void migrateFromVersion1(SavedProject& saved, const JsonNode& root)
{
    Project& project = saved.project;
    constexpr int colourOfEveryDevice = 11;
    if (project.recording && project.recording->device &&
        std::ranges::count(project.estimators, colourOfEveryDevice, &EstimatorEntry::colour) == 0)
        project.recording->device->colour = colourOfEveryDevice;

    // That release showed a recording's values, and had no dynamic TPE.
    analyses::ChartModes& modes = project.of<analyses::ComparisonChoices>().withoutTruth;
    modes.fill(analyses::ChartMode::Value);
    modes.back() = analyses::ChartMode::Tpe;

    const std::optional<JsonNode> view = root.find("view");
    if (!view)
        return;
    const QMap<QString, Names> pages =
        controlsOfVersion1(!project.usesRecording || (project.recording && project.recording->playsScenario));
    view->allowOnly(pages.keys() << "page");
    for (const QString& id : pages.keys()) {
        if (const std::optional<JsonNode> page = view->find(id))
            readControls(project, id, *page, pages[id]);
    }
    if (const std::optional<JsonNode> page = view->find("compliance"))
        finishCompliance(project, *page);
    // A range without length stood for the whole signal.
    if (auto& range = project.of<analyses::OscillationChoices>(); range.toS && *range.toS <= range.fromS.value_or(0))
        range = {};
    saved.view = viewFrom(view->find("page"), view->find("comparison"));
}

} // namespace pb::project
