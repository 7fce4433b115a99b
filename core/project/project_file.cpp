#include "core/project/project_file.h"

#include "core/engine/plugins/program.h"
#include "core/estimators/registry.h"
#include "core/io/formats.h"
#include "core/io/scenario_file.h"
#include "core/text.h"

#include <QDir>

namespace pb::project {
namespace {

using engine::plugins::Program;
using io::JsonNode;
using io::toJson;

constexpr auto formatName = "phasorbench-project";
constexpr std::size_t mostEstimators = 1000;

const std::vector<std::string> sideNames{"as-recorded", "primary", "secondary"};

/// Turns paths into what the file holds, and back. The built-in example's stays as it is.
class Folder {
public:
    explicit Folder(const QString& projectPath) : m_folder(QFileInfo(projectPath).absoluteDir()) {}

    [[nodiscard]] QString relative(const QString& path) const
    {
        return path.startsWith(u":/") ? path : m_folder.relativeFilePath(QFileInfo(path).absoluteFilePath());
    }

    [[nodiscard]] QString absolute(const JsonNode& node) const
    {
        return QDir::cleanPath(m_folder.absoluteFilePath(QString::fromStdString(node.text())));
    }

private:
    QDir m_folder;
};

/// Gives a complaint from elsewhere the file's name and the key.
template <typename Read>
auto at(const JsonNode& node, Read read)
{
    const std::string text = node.text();
    try {
        return read(text);
    } catch (const InputError& error) {
        throw node.error(error.message());
    }
}

std::optional<double> numberAt(const JsonNode& node, const QString& key, double lowest, double highest)
{
    const std::optional<JsonNode> member = node.find(key);
    return member ? std::optional(member->number(lowest, highest)) : std::nullopt;
}

std::size_t choiceAt(const JsonNode& node, const QString& key, const std::vector<std::string>& options)
{
    const std::optional<JsonNode> member = node.find(key);
    return member ? member->oneOf(options) : 0;
}

DeviceChoice deviceFrom(const JsonNode& node, const Folder& folder)
{
    DeviceChoice device{folder.absolute(node["path"])};
    QStringList keys{"path"};
    for (const io::PhasorMapping::Setting& setting : io::PhasorMapping::settings()) {
        keys << QString::fromStdString(setting.name);
        if (const QJsonValue number = node.object()[keys.back()]; number.isDouble() && setting.choices.empty())
            device.mapping.set(setting.key, toText(number.toDouble(), 15));
        else if (const std::optional<JsonNode> value = node.find(keys.back()))
            at(*value, [&](const std::string& text) { device.mapping.set(setting.key, text); });
    }
    node.allowOnly(keys);
    return device;
}

RecordingChoice recordingFrom(const JsonNode& node, const Folder& folder)
{
    node.allowOnly({"path", "encoding", "sample_rate_hz", "time_unit_s", "decimal", "channels", "nominal_hz", "values",
                    "plays_scenario", "device"});
    RecordingChoice choice{folder.absolute(node["path"]),
                           {{}, numberAt(node, "sample_rate_hz", 1e-3, 1e10), numberAt(node, "time_unit_s", 1e-12, 1)}};
    if (const std::optional<JsonNode> encoding = node.find("encoding"))
        choice.options.encoding = QString::fromStdString(encoding->text());
    if (const std::optional<JsonNode> mark = node.find("decimal"))
        choice.options.decimalMark = mark->oneOf({"point", "comma"}) == 0 ? '.' : ',';
    if (const std::optional<JsonNode> channels = node.find("channels")) {
        for (const JsonNode& channel : channels->items())
            choice.selection.channels.push_back(channel.whole(1, 1'000'000) - 1);
        if (const std::size_t count = choice.selection.channels.size(); count == 2 || count > 3)
            throw channels->error(msg("expected one channel or three."));
    }
    choice.selection.nominalHz = numberAt(node, "nominal_hz", 10, 1000);
    choice.selection.side =
        std::array{io::Side::AsRecorded, io::Side::Primary, io::Side::Secondary}[choiceAt(node, "values", sideNames)];
    choice.playsScenario = node.find("plays_scenario") && node["plays_scenario"].flag();
    if (const std::optional<JsonNode> device = node.find("device"))
        choice.device = deviceFrom(*device, folder);
    return choice;
}

QJsonObject recordingJson(const RecordingChoice& choice, const Folder& folder)
{
    QJsonArray channels;
    for (const std::size_t channel : choice.selection.channels)
        channels.append(static_cast<qint64>(channel + 1));
    const io::Side side = choice.selection.side;
    const io::ReadOptions& options = choice.options;
    QJsonObject object{
        {"path", folder.relative(choice.path)},
        {"encoding", options.encoding},
        {"sample_rate_hz", toJson(options.sampleRateHz)},
        {"time_unit_s", toJson(options.timeUnitS)},
        {"decimal", options.decimalMark ? QJsonValue(options.decimalMark == ',' ? "comma" : "point") : QJsonValue()},
        {"channels", channels},
        {"nominal_hz", toJson(choice.selection.nominalHz)},
        {"values", toJson(sideNames[side == io::Side::AsRecorded ? 0 : (side == io::Side::Primary ? 1 : 2)])},
        {"plays_scenario", choice.playsScenario}};
    if (choice.device) {
        QJsonObject device{{"path", folder.relative(choice.device->path)}};
        for (const auto& [name, value] : choice.device->mapping.asOptions())
            device[QString::fromStdString(name)] = toJson(value);
        object["device"] = device;
    }
    return object;
}

estimators::Spec specFrom(const JsonNode& node, const Folder& folder)
{
    if (const std::optional<JsonNode> file = node.find("python"))
        return programSpec(Program::Kind::Python, folder.absolute(*file), true);
    if (const std::optional<JsonNode> file = node.find("program"))
        return programSpec(Program::Kind::Command, folder.absolute(*file), true);
    if (const std::optional<JsonNode> command = node.find("command"))
        return programSpec(Program::Kind::Command, QString::fromStdString(command->text()), true);
    if (node["spec"].text().starts_with("python:") || node["spec"].text().starts_with("exec:"))
        throw node["spec"].error(
            msg("in a project, your own estimator goes under the key python, program or command."));
    return at(node["spec"], estimators::parseSpec);
}

void readEstimators(Project& project, const JsonNode& list, const Folder& folder)
{
    if (list.items().size() > mostEstimators)
        throw list.error(msg("there are more than %1 items.", mostEstimators));
    project.estimators.clear();
    for (const JsonNode& node : list.items()) {
        node.allowOnly({"spec", "python", "program", "command", "enabled", "colour"});
        project.add(specFrom(node, folder), !node.find("enabled") || node["enabled"].flag());
        if (const std::optional<JsonNode> colour = node.find("colour"))
            project.estimators.back().colour = colour->whole(0, 100'000);
    }
}

// Every setting is spelled out, so that a later change of a default cannot change a saved project.
QJsonObject estimatorJson(const EstimatorEntry& entry, const Folder& folder)
{
    QJsonObject object{{"enabled", entry.enabled}, {"colour", entry.colour}};
    const Program* program = Program::of(entry.spec);
    if (program == nullptr)
        object["spec"] = toJson(entry.spec.fullText());
    else if (program->kind() == Program::Kind::Python)
        object["python"] = folder.relative(program->target());
    else if (QFileInfo(program->target()).isFile())
        object["program"] = folder.relative(program->target());
    else
        object["command"] = program->target();
    return object;
}

/// A profile of the user's own is read from its file, and from the project's copy only if that has gone.
standards::ProfilePtr profileFrom(const JsonNode& node, const Folder& folder)
{
    if (!node.isObject())
        return at(node, [](const std::string& id) { return standards::findProfile(QString::fromStdString(id)); });
    node.allowOnly({"path", "copy"});
    const QString path = folder.absolute(node["path"]);
    if (QFileInfo(path).isFile() || !node.find("copy"))
        return standards::findProfile(path);
    return standards::ownProfile(QByteArray::fromStdString(io::jsonText(node["copy"].object())), path);
}

QJsonValue profileJson(const standards::ProfilePtr& profile, const Folder& folder)
{
    if (std::ranges::count(standards::builtInProfiles(), profile) > 0)
        return profile->reference;
    return QJsonObject{{"path", folder.relative(profile->reference)},
                       {"copy", JsonNode::parse(profile->text, profile->reference).object()}};
}

} // namespace

bool isProject(const JsonNode& root)
{
    return root.object().value("format") == formatName;
}

SavedProject projectFromJson(const JsonNode& root)
{
    static_cast<void>(root["format"]);
    root.requireFormat(formatName, projectFormatVersion);
    root.allowOnly({"format", "version", "source", "scenario", "recording", "estimators", "standard", "class",
                    "report_rate", "tpe_window", "view"});
    const Folder folder(root.path());
    SavedProject saved{defaultProject()};
    Project& project = saved.project;
    if (const std::optional<JsonNode> scenario = root.find("scenario"))
        project.scenario = io::draftScenarioFromJson(*scenario);
    if (const std::optional<JsonNode> recording = root.find("recording"))
        project.recording = recordingFrom(*recording, folder);
    project.usesRecording =
        root.find("source") ? root["source"].oneOf({"generator", "recording"}) == 1 : project.recording.has_value();
    if (const std::optional<JsonNode> list = root.find("estimators"))
        readEstimators(project, *list, folder);
    if (project.recording && project.recording->device)
        project.recording->device->colour = project.freeColour();
    if (const std::optional<JsonNode> standard = root.find("standard"))
        project.profile = profileFrom(*standard, folder);
    project.performanceClass = static_cast<standards::PerformanceClass>(choiceAt(root, "class", {"P", "M"}));
    if (const std::optional<JsonNode> rate = root.find("report_rate"))
        project.reportRate = rate->whole(1, 100'000'000);
    project.tpeWindow = static_cast<metrics::TpeWindow>(choiceAt(root, "tpe_window", {"centred", "forward"}));
    if (project.recording)
        io::protect(io::filesOf(project.recording->path));
    if (project.recording && project.recording->device)
        io::protect(io::filesOf(project.recording->device->path));
    if (const std::optional<JsonNode> view = root.find("view"))
        saved.view = view->object();
    return saved;
}

void saveProject(const SavedProject& saved, const QString& path)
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
    root["class"] = toJson(nameOf(project.performanceClass));
    root["report_rate"] = project.reportRate ? QJsonValue(*project.reportRate) : QJsonValue();
    root["tpe_window"] = toJson(nameOf(project.tpeWindow));
    root["view"] = saved.view;
    io::writeDocument(path, QByteArray::fromStdString(io::jsonText(root)));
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
