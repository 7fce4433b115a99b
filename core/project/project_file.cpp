#include "core/project/project_file.h"

#include "core/engine/plugins/program.h"
#include "core/io/formats.h"
#include "core/io/scenario_file.h"
#include "core/project/migration.h"
#include "core/project/parts.h"

namespace pb::project {
namespace {

using engine::plugins::Program;
using io::JsonNode;

constexpr auto formatName = "phasorbench-project";

QStringList sectionNames()
{
    QStringList names;
    for (const analyses::Analysis& analysis : analyses::allAnalyses())
        names << analysis.id;
    return names << "stream";
}

void readSetUp(Project& project, const JsonNode& root)
{
    const Folder folder(root.path());
    if (const std::optional<JsonNode> scenario = root.find("scenario"))
        project.scenario = io::draftScenarioFromJson(*scenario);
    if (const std::optional<JsonNode> list = root.find("estimators"))
        readEstimators(project, *list, folder);
    if (const std::optional<JsonNode> recording = root.find("recording")) {
        project.recording = recordingFrom(*recording, folder);
        io::protect(io::filesOf(project.recording->path));
    }
    if (project.recording && project.recording->device) {
        DeviceChoice& device = *project.recording->device;
        device.colour = device.colour < 0 ? project.freeColour() : device.colour;
        io::protect(io::filesOf(device.path));
    }
    project.usesRecording =
        root.find("source") ? root["source"].oneOf({"generator", "recording"}) == 1 : project.recording.has_value();
    if (const std::optional<JsonNode> standard = root.find("standard"))
        project.profile = profileFrom(*standard, folder);
    io::readFields<analyses::CommonChoices>(project, root);
    readObject(project.scoreOrder, root.find("scoreboard"));
}

bool isCompliance(const analyses::Analysis& analysis)
{
    return &analysis == &analyses::analysisOf<analyses::ComplianceChoices>();
}

void readSections(Project& project, const JsonNode& root)
{
    for (const analyses::Analysis& analysis : analyses::allAnalyses()) {
        if (const std::optional<JsonNode> section = root.find(analysis.id)) {
            section->allowOnly(io::keysOf(analysis.fields) +
                               (isCompliance(analysis) ? deviceTestKeys() : QStringList()));
            io::readFields(project.choices, *section, analysis.fields);
            if (isCompliance(analysis))
                readDeviceTest(project.of<analyses::ComplianceChoices>(), *section, Folder(root.path()));
        }
    }
    readObject(project.figure, root.find("figure"));
    readObject(project.stream, root.find("stream"));
}

QJsonObject viewJson(const View& view)
{
    const auto pair = [](const std::optional<View::Range>& range) {
        return range ? QJsonArray{range->first, range->second} : QJsonValue();
    };
    return {{"page", view.page}, {"zoom_s", pair(view.zoomS)}, {"cursors_s", pair(view.cursorsS)}};
}

/// An unknown key goes back where it was, if the object that held it is still there.
void restore(QJsonObject& object, const QStringList& place, const QJsonValue& value)
{
    if (place.size() == 1 && !object.contains(place.front())) {
        object[place.front()] = value;
    } else if (place.size() > 1 && object.value(place.front()).isObject()) {
        QJsonObject inner = object.value(place.front()).toObject();
        restore(inner, place.mid(1), value);
        object[place.front()] = inner;
    }
}

} // namespace

View viewFrom(const std::optional<JsonNode>& page, const std::optional<JsonNode>& ranges)
{
    const auto rangeAt = [&](const QString& key) -> std::optional<View::Range> {
        const std::optional<JsonNode> node = ranges ? ranges->find(key) : std::nullopt;
        if (!node)
            return std::nullopt;
        const std::vector<JsonNode> ends = node->items();
        if (ends.size() != 2 || ends[0].number() > ends[1].number())
            throw node->expected(msg("two numbers, the lower first"));
        return std::pair(ends[0].number(), ends[1].number());
    };
    return {.page = page ? io::Domain::choice(sectionNames()).read(*page).toString() : View().page,
            .zoomS = rangeAt("zoom_s"),
            .cursorsS = rangeAt("cursors_s")};
}

bool isProject(const JsonNode& root)
{
    return root.object().value("format") == formatName;
}

SavedProject projectFromJson(const JsonNode& file)
{
    static_cast<void>(file["format"]);
    file.requireFormat(formatName, projectFormatVersion);
    io::UnknownKeys unknown;
    const JsonNode root = file.tolerating(unknown);
    root.allowOnly(QStringList{"format", "version", "source", "scenario", "recording", "estimators", "standard", "view",
                               "figure", "scoreboard"} +
                   io::keysOf(analyses::CommonChoices::fields()) + sectionNames());
    SavedProject saved{defaultProject()};
    readSetUp(saved.project, root);
    if (!root.find("version") || root["version"].number() == 1) {
        migrateFromVersion1(saved, root);
    } else if (const std::optional<JsonNode> view = root.find("view")) {
        view->allowOnly({"page", "zoom_s", "cursors_s"});
        saved.view = viewFrom(view->find("page"), view);
    }
    readSections(saved.project, root);
    saved.project.unknown = unknown.values;
    saved.warnings = unknown.warnings;
    return saved;
}

QByteArray projectText(const SavedProject& saved, const QString& path)
{
    const Project& project = saved.project;
    const Folder folder(path);
    QJsonObject root = io::formatHeader(formatName, projectFormatVersion);
    root["source"] = project.usesRecording ? "recording" : "generator";
    root["scenario"] = io::scenarioToJson(project.scenario);
    if (project.recording)
        root["recording"] = recordingJson(*project.recording, folder);
    QJsonArray estimators;
    for (const EstimatorEntry& entry : project.estimators)
        estimators.append(estimatorJson(entry, folder));
    root["estimators"] = estimators;
    root["standard"] = profileJson(project.profile, folder);
    io::writeFields<analyses::CommonChoices>(project, root);
    for (const analyses::Analysis& analysis : analyses::allAnalyses()) {
        QJsonObject section;
        io::writeFields(project.choices, section, analysis.fields);
        if (isCompliance(analysis))
            writeDeviceTest(project.of<analyses::ComplianceChoices>(), section, folder);
        root[analysis.id] = section;
    }
    root["figure"] = objectOf(project.figure);
    if (project.scoreOrder != ScoreOrder())
        root["scoreboard"] = objectOf(project.scoreOrder);
    if (project.stream != StreamChoices())
        root["stream"] = objectOf(project.stream);
    root["view"] = viewJson(saved.view);
    for (const auto& [place, value] : project.unknown)
        restore(root, place, value);
    return QByteArray::fromStdString(io::jsonText(root));
}

void saveProject(const SavedProject& saved, const QString& path)
{
    io::writeDocument(path, projectText(saved, path));
}

QStringList programsOf(const Project& project)
{
    QStringList programs;
    for (const estimators::Spec& spec : project.enabledSpecs()) {
        if (Program::of(spec) != nullptr)
            programs << QString::fromStdString(spec.text());
    }
    return programs;
}

} // namespace pb::project
