#include "core/project/parts.h"

#include "core/engine/plugins/program_spec.h"
#include "core/engine/plugins/settings.h"
#include "core/estimators/registry.h"
#include "core/io/file_names.h"
#include "core/io/formats.h"
#include "core/text.h"

namespace pb::project {
namespace {

using engine::plugins::Program;
using io::JsonNode;
using io::toJson;

constexpr std::size_t mostEstimators = 1000;
constexpr int highestColour = 100'000;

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

io::PhasorMapping mappingFrom(const JsonNode& node, QStringList otherKeys)
{
    io::PhasorMapping mapping;
    for (const io::PhasorMapping::Setting& setting : io::PhasorMapping::settings()) {
        const QString key = QString::fromStdString(setting.name);
        otherKeys << key;
        if (const QJsonValue number = node.object()[key]; number.isDouble() && setting.choices.empty())
            mapping.set(setting.key, toText(number.toDouble(), 15));
        else if (const std::optional<JsonNode> value = node.find(key))
            at(*value, [&](const std::string& text) { mapping.set(setting.key, text); });
    }
    node.allowOnly(otherKeys);
    return mapping;
}

QJsonObject mappingJson(const io::PhasorMapping& mapping, QJsonObject object)
{
    for (const auto& [name, value] : mapping.asOptions())
        object[QString::fromStdString(name)] = toJson(value);
    return object;
}

DeviceChoice deviceFrom(const JsonNode& node, const Folder& folder)
{
    return {.path = folder.absolute(node["path"]),
            .mapping = mappingFrom(node, {"path", "colour"}),
            .colour = node.find("colour") ? node["colour"].whole(0, highestColour) : -1};
}

/// They are checked against the estimator's own only once it may be started.
QJsonObject settingsFrom(const JsonNode& estimator)
{
    const std::optional<JsonNode> settings = estimator.find("settings");
    if (!settings)
        return {};
    if (!estimator.find("python") && !estimator.find("library"))
        throw settings->error(msg("only python and library take settings here."));
    for (const QString& key : settings->object().keys()) {
        const QJsonValue value = settings->object().value(key);
        if (!value.isDouble() && !value.isBool() && (!value.isString() || value.toString().contains(u',')))
            throw(*settings)[key].expected(msg("a number, or text without a comma"));
    }
    return settings->object();
}

estimators::Spec specFrom(const JsonNode& node, const Folder& folder)
{
    const QJsonObject settings = settingsFrom(node);
    if (const std::optional<JsonNode> file = node.find("python"))
        return programSpec(Program::Kind::Python, folder.absolute(*file), true, settings);
    if (const std::optional<JsonNode> file = node.find("library"))
        return programSpec(Program::Kind::Library, folder.absolute(*file), true, settings);
    if (const std::optional<JsonNode> file = node.find("program"))
        return programSpec(Program::Kind::Command, folder.absolute(*file), true);
    if (const std::optional<JsonNode> command = node.find("command"))
        return programSpec(Program::Kind::Command, QString::fromStdString(command->text()), true);
    if (const std::string text = node["spec"].text();
        text.starts_with("python:") || text.starts_with("lib:") || text.starts_with("exec:"))
        throw node["spec"].error(
            msg("in a project, your own estimator goes under the key python, library, program or command."));
    return at(node["spec"], estimators::parseSpec);
}

} // namespace

RecordingChoice recordingFrom(const JsonNode& node, const Folder& folder)
{
    node.allowOnly(QStringList{"path", "channels", "plays_scenario", "device", "phasors"} +
                   io::keysOf(io::ReadOptions::fields()) + io::keysOf(engine::Selection::fields()));
    RecordingChoice choice{folder.absolute(node["path"])};
    io::readFields(choice.options, node);
    io::readFields(choice.selection, node);
    if (const std::optional<JsonNode> channels = node.find("channels")) {
        for (const JsonNode& channel : channels->items())
            choice.selection.channels.push_back(channel.whole(1, 1'000'000) - 1);
        if (const std::size_t count = choice.selection.channels.size(); count == 2 || count > 3)
            throw channels->error(msg("expected one channel or three."));
    }
    choice.playsScenario = node.find("plays_scenario") && node["plays_scenario"].flag();
    if (const std::optional<JsonNode> device = node.find("device"))
        choice.device = deviceFrom(*device, folder);
    if (const std::optional<JsonNode> mapping = node.find("phasors"))
        choice.mapping = mappingFrom(*mapping, {});
    return choice;
}

QJsonObject recordingJson(const RecordingChoice& choice, const Folder& folder)
{
    QJsonArray channels;
    for (const std::size_t channel : choice.selection.channels)
        channels.append(static_cast<qint64>(channel + 1));
    QJsonObject object{
        {"path", folder.relative(choice.path)}, {"channels", channels}, {"plays_scenario", choice.playsScenario}};
    io::writeFields(choice.options, object);
    io::writeFields(choice.selection, object);
    if (choice.device)
        object["device"] = mappingJson(choice.device->mapping, {{"path", folder.relative(choice.device->path)},
                                                                {"colour", choice.device->colour}});
    if (choice.mapping != io::PhasorMapping())
        object["phasors"] = mappingJson(choice.mapping, {});
    return object;
}

QStringList deviceTestKeys()
{
    return {"playback", "plan", "devices"};
}

void readDeviceTest(analyses::ComplianceChoices& choices, const JsonNode& section, const Folder& folder)
{
    readObject(choices.playback, section.find("playback"));
    if (const std::optional<JsonNode> plan = section.find("plan")) {
        choices.plan = folder.absolute(*plan);
        io::protect({choices.plan});
    }
    const std::optional<JsonNode> devices = section.find("devices");
    for (const JsonNode& node : devices ? devices->items() : std::vector<JsonNode>()) {
        analyses::DeviceFile& file = choices.devices.emplace_back(
            analyses::DeviceFile{.path = folder.absolute(node["path"]),
                                 .mapping = mappingFrom(node, io::keysOf(io::ReadOptions::fields()) << "path")});
        io::readFields(file.options, node);
        io::protect(io::filesOf(file.path));
    }
}

void writeDeviceTest(const analyses::ComplianceChoices& choices, QJsonObject& section, const Folder& folder)
{
    section["playback"] = objectOf(choices.playback);
    section["plan"] = choices.plan.isEmpty() ? QJsonValue() : folder.relative(choices.plan);
    QJsonArray devices;
    for (const analyses::DeviceFile& file : choices.devices) {
        QJsonObject object = mappingJson(file.mapping, {{"path", folder.relative(file.path)}});
        io::writeFields(file.options, object);
        devices.append(object);
    }
    section["devices"] = devices;
}

void readEstimators(Project& project, const JsonNode& list, const Folder& folder)
{
    if (list.items().size() > mostEstimators)
        throw list.error(msg("there are more than %1 items.", mostEstimators));
    project.estimators.clear();
    for (const JsonNode& node : list.items()) {
        node.allowOnly({"spec", "python", "library", "program", "command", "settings", "enabled", "colour", "name"});
        project.add(specFrom(node, folder), !node.find("enabled") || node["enabled"].flag());
        EstimatorEntry& entry = project.estimators.back();
        if (const std::optional<JsonNode> colour = node.find("colour"))
            entry.colour = colour->whole(0, highestColour);
        if (const std::optional<JsonNode> name = node.find("name"))
            entry.name = at(*name, [&](const std::string& text) { return entry.spec.named(text).name(); });
    }
}

// Every setting is spelled out, so that a later change of a default cannot change a saved project.
QJsonObject estimatorJson(const EstimatorEntry& entry, const Folder& folder)
{
    QJsonObject object{{"enabled", entry.enabled}, {"colour", entry.colour}};
    if (!entry.name.empty())
        object["name"] = toJson(entry.name);
    const Program* program = Program::of(entry.spec);
    if (program == nullptr)
        object["spec"] = toJson(entry.spec.fullText());
    else if (program->kind() == Program::Kind::Python)
        object["python"] = folder.relative(program->target());
    else if (program->kind() == Program::Kind::Library)
        object["library"] = folder.relative(program->target());
    else if (io::infoOf(program->target()).isFile())
        object["program"] = folder.relative(program->target());
    else
        object["command"] = program->target();
    if (program != nullptr && !entry.spec.method().parameters.empty())
        object["settings"] = engine::plugins::allValues(entry.spec);
    return object;
}

/// A profile of the user's own is read from its file, and from the project's copy only if that has gone.
standards::ProfilePtr profileFrom(const JsonNode& node, const Folder& folder)
{
    if (!node.isObject())
        return at(node, [](const std::string& id) { return standards::findProfile(QString::fromStdString(id)); });
    node.allowOnly({"path", "copy"});
    const QString path = folder.absolute(node["path"]);
    if (io::infoOf(path).isFile() || !node.find("copy"))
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

} // namespace pb::project
