#pragma once

#include "core/dsp/angles.h"

#include <array>
#include <optional>

/// What follows from the voltages and currents of one circuit at one instant. All are RMS, and of the fundamental.
/// A value is empty if a phasor that it needs is invalid, or if the channels cannot give it.
namespace pb::analyses::record {

using Phasor = std::optional<dsp::Complex>;

enum class Sequence { Positive, Negative, Zero };

/// What a distance relay measures across: a phase and earth, two phases, or the positive sequence.
enum class Loop { A, B, C, AB, BC, CA, Positive };

inline constexpr std::array sequences{Sequence::Positive, Sequence::Negative, Sequence::Zero};
inline constexpr std::array loops{Loop::A, Loop::B, Loop::C, Loop::AB, Loop::BC, Loop::CA, Loop::Positive};

[[nodiscard]] constexpr bool isToEarth(Loop loop)
{
    return loop <= Loop::C;
}

/// The voltages, or the currents.
struct Phases {
    std::array<Phasor, 3> measured;
    std::size_t count = 0;         ///< 0, 1 or 3
    bool areBetweenPhases = false; ///< AB, BC and CA, which say nothing of the zero sequence

    /// Of phase A, whatever is measured.
    [[nodiscard]] Phasor sequence(Sequence which) const;
};

struct Phasors {
    Phases voltage;
    Phases current;

    /// Whether the channels can give power and impedance at all.
    [[nodiscard]] bool arePaired() const;
    /// P + jQ = Σ V·I*, in the direction of the current. A lagging current has a positive Q.
    [[nodiscard]] Phasor power() const;
    /// R + jX. To earth it is Va / (Ia + k0·3I0), and between phases (Va − Vb) / (Ia − Ib). One phase alone has only
    /// V / I, whatever the loop.
    [[nodiscard]] Phasor impedance(Loop loop, dsp::Complex k0 = 0) const;
    /// The positive sequence if the currents are balanced, and else the loop of the least impedance.
    [[nodiscard]] Loop faultedLoop() const;
};

} // namespace pb::analyses::record
