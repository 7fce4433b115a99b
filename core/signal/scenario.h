#pragma once

#include <optional>
#include <string>
#include <vector>

/// A test signal as the user describes it, in the user's units. docs/signals.md gives the formula.
namespace pb::signal {

struct Ramp {
    double rateHzPerS = 1;
    double startS = 0.5;
    double durationS = 2;
    bool operator==(const Ramp&) const = default;
};

/// depth·e^(−decay·t)·cos(2π·frequency·t + phase); the depth is in % for amplitude and in radians for phase.
struct Modulation {
    double depth = 0;
    double frequencyHz = 2;
    double phaseDeg = 0;
    double decayPerS = 0;
    bool operator==(const Modulation&) const = default;
};

/// Adds depth·cos(2π·frequency·t + phase) to the frequency.
struct Swing {
    double depthHz = 0.5;
    double frequencyHz = 0.5;
    double phaseDeg = 0;
    bool operator==(const Swing&) const = default;
};

/// Steps add up. A sample at the step's very time has the new value.
struct Step {
    double timeS = 1;
    double magnitudePct = 10;
    double angleDeg = 0;
    bool operator==(const Step&) const = default;
};

/// Follows the fundamental's offset, ramp and swing, but not its angle, modulation or steps.
struct Harmonic {
    int order = 3;
    double magnitudePct = 5;
    double phaseDeg = 0;
    bool operator==(const Harmonic&) const = default;
};

/// A positive-sequence tone at a fixed frequency.
struct Interharmonic {
    double frequencyHz = 75;
    double magnitudePct = 10;
    double phaseDeg = 0;
    bool operator==(const Interharmonic&) const = default;
};

/// On phase A; phases B and C each carry minus half of it.
struct DecayingDc {
    double magnitudePct = 50; ///< of the fundamental's peak
    double startS = 1;
    double timeConstantS = 0.05; ///< 0 for an offset that stays
    bool operator==(const DecayingDc&) const = default;
};

/// Other sequences, relative to the positive one.
struct Unbalance {
    double negativePct = 2;
    double negativeDeg = 0;
    double zeroPct = 0;
    double zeroDeg = 0;
    bool operator==(const Unbalance&) const = default;
};

struct Noise {
    double snrDb = 60;
    int seed = 1;
    bool operator==(const Noise&) const = default;
};

struct Adc {
    int bits = 16;
    double fullScalePct = 200; ///< of the fundamental's peak; beyond it the converter clips
    bool operator==(const Adc&) const = default;
};

/// An interharmonic of size·e^(growth·(t − full)) until the time `full`, and of that size from then on.
struct GrowingTone {
    double frequencyHz = 23;
    double magnitudePct = 10;
    double phaseDeg = 0;
    double growthPerS = 2;
    double fullS = 2;
    bool operator==(const GrowingTone&) const = default;
};

/// Multiplies and turns the fundamental. Each phase gains the decaying offset that keeps it continuous.
struct Fault {
    double startS = 1;
    double magnitudePct = 1000; ///< of the magnitude before it
    double angleDeg = -80;
    double timeConstantS = 0.05;
    bool operator==(const Fault&) const = default;
};

/// Multiplies and turns the fundamental for a while.
struct Sag {
    double startS = 1;
    double durationS = 0.15; ///< 0 for a sag that stays
    double remainingPct = 50;
    double angleDeg = 0;
    bool operator==(const Sag&) const = default;
};

/// It adds nothing to the true frequency.
struct PhaseJump {
    double timeS = 1;
    double angleDeg = 20;
    bool operator==(const PhaseJump&) const = default;
};

/// A current transformer with a resistive burden: ideal up to its saturation flux, and without output beyond. It comes
/// before noise and the ADC, and the truth is that of its primary.
struct CurrentTransformer {
    double saturationPct = 3000; ///< of the peak flux of the set magnitude at the nominal frequency
    /// The flux is zero when the events start, and again this often, which bounds the past that a sample depends on.
    double resetS = 10;
    bool operator==(const CurrentTransformer&) const = default;
};

struct Scenario {
    std::string name;
    std::string description;
    std::string unit = "V";

    double nominalHz = 50;
    double sampleRateHz = 6400;
    int phases = 1;
    double durationS = 5; ///< of a file or an analysis; the live signal has no end
    /// If not 0, steps, DC and the other events start over after this time, and the ramp runs back the way it came.
    double repeatS = 0;

    double magnitude = 100; ///< RMS
    double angleDeg = 0;
    double offsetHz = 0;

    std::optional<Ramp> ramp;
    std::optional<Swing> swing;
    std::optional<Modulation> am;
    std::optional<Modulation> pm;
    std::vector<Step> steps;
    std::vector<Harmonic> harmonics;
    std::vector<Interharmonic> interharmonics;
    std::optional<DecayingDc> dc;
    std::optional<Unbalance> unbalance;
    std::optional<Noise> noise;
    std::optional<Adc> adc;
    std::vector<GrowingTone> growingTones;
    std::optional<Fault> fault;
    std::vector<Sag> sags;
    std::vector<PhaseJump> phaseJumps;
    std::optional<CurrentTransformer> ct;

    bool operator==(const Scenario&) const = default;
};

inline constexpr int defaultSamplesPerCycle = 128;

/// Moves the scenario to another system. Sampling that was the default for the old one becomes that of the new.
void setNominal(Scenario& scenario, double nominalHz);

struct FrequencySpan {
    double lowestHz = 0;
    double highestHz = 0;
};

/// Where offset, ramp and swing take the fundamental.
[[nodiscard]] FrequencySpan carrierSpan(const Scenario& scenario);

/// When the fundamental jumps within one round of the events: at steps, a fault, either end of a sag, and phase jumps.
[[nodiscard]] std::vector<double> edgesS(const Scenario& scenario);

/// Throws InputError, with the key and the reason, if the scenario cannot be generated truthfully.
void validate(const Scenario& scenario);

} // namespace pb::signal
