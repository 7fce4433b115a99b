#pragma once

#include "core/message.h"
#include "core/signal/scenario.h"

#include <span>

/// The random families of field signals. docs/field.md gives their ranges.
namespace pb::analyses {

/// New ones go last: a family's place selects its random numbers.
enum class Family { Pair, WeakPair, SubSuper, Growing, Polluted, Crowd, Fault, Sag, Islanding };

struct FamilyName {
    Family family;
    std::string_view id;
    Message label;
};

[[nodiscard]] std::span<const FamilyName> familyNames();

/// What all field signals of a run share.
struct FieldSystem {
    double nominalHz = 50;
    double sampleRateHz = 6400;
    int phases = 1;
    int reportRate = 50;
    double snrDb = 80; ///< of the draws; a preset has its own noise, or none

    /// Throws InputError unless it is a system of 50 or 60 Hz.
    void validate() const;
    bool operator==(const FieldSystem&) const = default;
};

/// A pure function of its arguments, with the same numbers on every platform. Throws InputError.
[[nodiscard]] signal::Scenario drawScenario(Family family, int seed, const FieldSystem& system);

} // namespace pb::analyses
