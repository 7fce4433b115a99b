#include "core/io/scenario_options.h"

#include "core/io/scenario_file.h"
#include "core/signal/scenario_schema.h"
#include "core/text.h"

namespace pb::io {
namespace {

QString presetIds()
{
    QStringList ids;
    for (const Preset& preset : presets())
        ids << QString::fromStdString(preset.id);
    return ids.join(", ");
}

} // namespace

const Fields<ScenarioOptions>& ScenarioOptions::fields()
{
    using S = ScenarioOptions;
    static const Fields<S> all{
        field(&S::preset, {.option = {"preset", "ID", "A built-in signal: " + presetIds() + u'.'}}),
        field(&S::file, {.option = {"scenario", "FILE", "A signal described in a JSON file."}}),
        field(&S::changes,
              {.option = {"set", "KEY=VALUE",
                          "Change a parameter of the signal, such as offset_hz=2 or noise.snr_db=50. May be repeated."},
               .domain = {Domain::Kind::Texts}}),
        field(&S::phases, {.option = {"phases", "1|3", "Number of phases of the signal."},
                           .domain = Domain::wholeChoice({"1", "3"})}),
        field(&S::durationS,
              {.option = {"duration", "S", "Length of the signal."}, .domain = Domain::number(0.01, 1e6)}),
        field(&S::unit, {.option = {"unit", "TEXT", "Unit of the signal, such as V or A."}})};
    return all;
}

signal::Scenario ScenarioOptions::namedOr(const signal::Scenario& scenario) const
{
    if (preset && file)
        throw needsOneSignal();
    if (preset)
        return presetScenario(preset->toStdString());
    return file ? scenarioFromJson(JsonNode::load(*file)) : scenario;
}

void ScenarioOptions::change(signal::Scenario& scenario) const
{
    scenario.durationS = durationS.value_or(scenario.durationS);
    scenario.phases = phases.value_or(scenario.phases);
    scenario.unit = unit ? unit->toStdString() : scenario.unit;
    for (const QString& each : changes) {
        const std::optional<double> value = parseNumber(each.section(u'=', 1).toStdString());
        if (!value)
            throw InputError(msg("%1 must be %2, not %3.", optionOf(&ScenarioOptions::changes).spelt(), "KEY=NUMBER",
                                 inQuotes(each.toStdString())));
        signal::setField(scenario, signal::findField(each.section(u'=', 0, 0).trimmed().toStdString()), *value);
    }
}

InputError needsOneSignal()
{
    return InputError(msg("Give one signal: a file, %1 or %2.", optionOf(&ScenarioOptions::preset).spelt(),
                          optionOf(&ScenarioOptions::file).spelt()));
}

} // namespace pb::io
