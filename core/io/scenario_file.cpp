#include "core/io/scenario_file.h"

#include "core/signal/scenario_schema.h"
#include "core/text.h"

#include <cmath>

namespace pb::io {
namespace {

using signal::Component;
using signal::Scenario;

constexpr auto formatName = "phasorbench-scenario";
constexpr int formatVersion = 1;

QStringList keysOf(const Component& component)
{
    QStringList keys;
    for (const signal::Field& field : component.fields)
        keys << QString::fromStdString(field.key);
    return keys;
}

void readFields(const JsonNode& node, const Component& component, std::size_t item, Scenario& scenario)
{
    for (const signal::Field& field : component.fields) {
        if (const std::optional<JsonNode> member = node.find(QString::fromStdString(field.key))) {
            const auto [lowest, highest] = field.allowed;
            field.set(scenario, item,
                      field.whole ? member->whole(static_cast<int>(lowest), static_cast<int>(highest))
                                  : member->number(lowest, highest));
        }
    }
}

void readComponent(const JsonNode& node, const Component& component, Scenario& scenario)
{
    const std::vector<JsonNode> items =
        component.presence == Component::Presence::List ? node.items() : std::vector{node};
    if (items.size() > signal::mostListItems)
        throw node.error(msg("there are more than %1 items.", signal::mostListItems));
    for (std::size_t item = 0; item < items.size(); ++item) {
        items[item].allowOnly(keysOf(component));
        component.add(scenario);
        readFields(items[item], component, item, scenario);
    }
}

QJsonObject writeFields(QJsonObject object, const Component& component, std::size_t item, const Scenario& scenario)
{
    for (const signal::Field& field : component.fields)
        object[QString::fromStdString(field.key)] = field.get(scenario, item);
    return object;
}

Scenario presetFile(const char* id)
{
    return scenarioFromJson(JsonNode::load(QStringLiteral(":/presets/%1.json").arg(id)));
}

void scaleFrequencies(Scenario& scenario, double factor)
{
    // To the nanohertz, so that 21.3 Hz becomes 25.56 Hz and not its neighbour.
    const auto scale = [factor](double& hz) { hz = std::round(hz * factor * 1e9) / 1e9; };
    scale(scenario.offsetHz);
    if (scenario.am)
        scale(scenario.am->frequencyHz);
    for (signal::Interharmonic& tone : scenario.interharmonics)
        scale(tone.frequencyHz);
    for (signal::GrowingTone& tone : scenario.growingTones)
        scale(tone.frequencyHz);
}

} // namespace

bool claimsToBeScenario(const JsonNode& root)
{
    return root.object().value("format") == formatName;
}

Scenario draftScenarioFromJson(const JsonNode& root)
{
    root.requireFormat(formatName, formatVersion);
    QStringList allowed{"format", "version", "name", "description", "unit"};
    for (const Component& component : signal::components())
        allowed << (component.key.empty() ? keysOf(component) : QStringList(QString::fromStdString(component.key)));
    root.allowOnly(allowed);

    Scenario scenario;
    for (const auto& [key, member] :
         {std::pair{"name", &Scenario::name}, std::pair{"description", &Scenario::description},
          std::pair{"unit", &Scenario::unit}}) {
        if (const std::optional<JsonNode> node = root.find(key))
            scenario.*member = node->text();
    }
    for (const Component& component : signal::components()) {
        if (component.key.empty())
            readFields(root, component, 0, scenario);
        else if (const std::optional<JsonNode> node = root.find(QString::fromStdString(component.key)))
            readComponent(*node, component, scenario);
    }
    if (!root.find("sample_rate_hz"))
        scenario.sampleRateHz = signal::defaultSamplesPerCycle * scenario.nominalHz;

    return scenario;
}

Scenario scenarioFromJson(const JsonNode& root)
{
    Scenario scenario = draftScenarioFromJson(root);
    try {
        signal::validate(scenario);
    } catch (const InputError& error) {
        throw root.error(error.message());
    }
    return scenario;
}

QJsonObject scenarioToJson(const Scenario& scenario)
{
    QJsonObject root = formatHeader(formatName, formatVersion);
    root["name"] = toJson(scenario.name);
    root["description"] = toJson(scenario.description);
    root["unit"] = toJson(scenario.unit);
    for (const Component& component : signal::components()) {
        if (component.key.empty()) {
            root = writeFields(root, component, 0, scenario);
            continue;
        }
        QJsonArray items;
        for (std::size_t item = 0; item < component.count(scenario); ++item)
            items.append(writeFields({}, component, item, scenario));
        if (!items.isEmpty()) {
            root[QString::fromStdString(component.key)] =
                component.presence == Component::Presence::List ? QJsonValue(items) : items.first();
        }
    }
    return root;
}

const std::vector<Preset>& presets()
{
    static const std::vector<Preset> all = [] {
        std::vector<Preset> loaded;
        for (const char* id :
             {"mixed", "static", "am", "pm", "harmonic", "noise", "ramp", "step", "out-of-band", "fault"})
            loaded.push_back({.id = id, .scenario = presetFile(id)});
        for (const char* id : {"tone-pair", "sub-super", "sub-super-growing", "polluted", "noisy", "flicker",
                               "fault-offset", "fault-ct", "sag-jump", "islanding"})
            loaded.push_back({.id = id, .scenario = presetFile(id), .isField = true});
        return loaded;
    }();
    return all;
}

Scenario onSystemOf(Scenario preset, const Scenario& system)
{
    if (std::ranges::any_of(presets(), [&](const Preset& each) { return each.isField && each.scenario == preset; }))
        scaleFrequencies(preset, system.nominalHz / preset.nominalHz);
    preset.nominalHz = system.nominalHz;
    preset.sampleRateHz = system.sampleRateHz;
    preset.phases = system.phases;
    return preset;
}

void moveToNominal(Scenario& scenario, double nominalHz)
{
    const auto preset = std::ranges::find_if(
        presets(), [&](const Preset& each) { return each.isField && onSystemOf(each.scenario, scenario) == scenario; });
    signal::setNominal(scenario, nominalHz);
    if (preset != presets().end())
        scenario = onSystemOf(preset->scenario, scenario);
}

Message titleOf(const Scenario& scenario)
{
    for (const Preset& preset : presets()) {
        if (preset.scenario.name == scenario.name)
            return onSystemOf(preset.scenario, scenario) == scenario ? msg("Preset “%1”", msg(scenario.name.c_str()))
                                                                     : msg("Generated signal");
    }
    return scenario.name.empty() ? msg("Generated signal") : Message::verbatim(scenario.name);
}

const Scenario& presetScenario(std::string_view id)
{
    std::vector<std::string> ids;
    for (const Preset& preset : presets()) {
        if (preset.id == lowerAscii(id))
            return preset.scenario;
        ids.push_back(preset.id);
    }
    throw InputError(msg("There is no preset %1. The presets are %2.", inQuotes(id), join(ids, ", ")));
}

} // namespace pb::io
