#pragma once

#include "core/io/text/json.h"
#include "core/signal/scenario.h"

namespace pb::io {

/// Whether the file says that it is a scenario; one need not.
[[nodiscard]] bool claimsToBeScenario(const JsonNode& root);

/// A valid scenario. What the file leaves out takes its default. Throws InputError.
[[nodiscard]] signal::Scenario scenarioFromJson(const JsonNode& root);
/// The same, but its parts need not fit together yet, as in a project that was saved in the middle of an edit.
[[nodiscard]] signal::Scenario draftScenarioFromJson(const JsonNode& root);
[[nodiscard]] QJsonObject scenarioToJson(const signal::Scenario& scenario);

struct Preset {
    std::string id;
    signal::Scenario scenario;
    bool isField = false; ///< of the field suite, whose frequencies go in proportion to the nominal one
};

[[nodiscard]] const std::vector<Preset>& presets();
/// The name of a preset that still is one, on whatever system; else the scenario's own, or a general one.
[[nodiscard]] Message titleOf(const signal::Scenario& scenario);

/// A preset changes the signal, not the system that it is measured on: this keeps `system`'s frequency, sampling and
/// phases.
[[nodiscard]] signal::Scenario onSystemOf(signal::Scenario preset, const signal::Scenario& system);

/// signal::setNominal(), but a field preset that still is one stays one: its frequencies move too.
void moveToNominal(signal::Scenario& scenario, double nominalHz);

/// Throws InputError if there is none of that id.
[[nodiscard]] const signal::Scenario& presetScenario(std::string_view id);

} // namespace pb::io
