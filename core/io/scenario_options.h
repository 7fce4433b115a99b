#pragma once

#include "core/io/fields.h"
#include "core/signal/scenario.h"

namespace pb::io {

/// How a command names a scenario, and changes it. What is empty stays as the scenario has it.
struct ScenarioOptions {
    std::optional<QString> preset;
    std::optional<QString> file;
    QStringList changes; ///< each KEY=VALUE; they come last
    std::optional<int> phases;
    std::optional<double> durationS;
    std::optional<QString> unit;

    [[nodiscard]] static const Fields<ScenarioOptions>& fields();

    [[nodiscard]] bool namesOne() const { return preset || file; }
    /// The one that is named, or else `scenario`. Throws InputError.
    [[nodiscard]] signal::Scenario namedOr(const signal::Scenario& scenario) const;
    /// Throws InputError.
    void change(signal::Scenario& scenario) const;
};

/// "Give one signal: …"
[[nodiscard]] InputError needsOneSignal();

} // namespace pb::io
