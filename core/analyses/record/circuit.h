#pragma once

#include "core/analyses/record/cycles.h"
#include "core/analyses/record/groups.h"
#include "core/analyses/record/phasors.h"
#include "core/engine/source.h"

namespace pb::analyses::record {

/// The samples of one channel, in its base unit.
struct Channel {
    Kind kind = Kind::Other;
    std::shared_ptr<const signal::Waveform> waveform; ///< of one phase
    std::vector<Cycle> cycles;

    [[nodiscard]] const std::string& name() const { return waveform->channelNames.front(); }
    [[nodiscard]] const std::string& unit() const { return waveform->unit; }
};

/// The voltages of a circuit, or its currents: none, one or three.
struct PhaseSet {
    io::ChannelSet indices; ///< in the recording; empty for a generated signal
    std::vector<Channel> phases;
    bool areBetweenPhases = false;
    double largestRms = 0;

    [[nodiscard]] std::vector<std::string> names() const;
    [[nodiscard]] std::string unit() const { return phases.empty() ? std::string() : phases.front().unit(); }
    /// With every phasor invalid.
    [[nodiscard]] Phases blank() const { return {.count = phases.size(), .areBetweenPhases = areBetweenPhases}; }

    /// For each instant, whether a phase carries nothing: no tone stands out of it, and it is under 2 % of the largest.
    [[nodiscard]] std::vector<bool> whereOpen(std::size_t phase, std::span<const signal::Instant> instants) const;
    /// An open phase is zero and not invalid, so that the other two still give sequences and power.
    [[nodiscard]] Phasor phasorOf(const estimators::Outcome& outcome, bool isOpen) const;
};

enum class Wiring { ToEarth, BetweenPhases };

/// Which channels of a recording to read. What is empty is guessed.
struct CircuitRequest {
    engine::Source source;
    engine::TimeSpan span;
    std::optional<io::ChannelSet> voltages;
    std::optional<io::ChannelSet> currents;
    std::optional<Wiring> wiring;
    io::ChannelSet others;
    bool followsSource = false; ///< the source's own channels were chosen, and so come before a guess

    bool operator==(const CircuitRequest& other) const;
};

/// Voltages and currents on one clock and on one side of their transformers.
struct Circuit {
    PhaseSet voltage;
    PhaseSet current;
    std::vector<Channel> others;          ///< only drawn
    io::Side side = io::Side::AsRecorded; ///< if the file does not say
    std::vector<Group> groups;            ///< all that the recording offers
    std::vector<Message> guesses;
    std::vector<Message> warnings;

    [[nodiscard]] Phasors blank() const { return {.voltage = voltage.blank(), .current = current.blank()}; }
    /// All have the same times.
    [[nodiscard]] const Channel& anyChannel() const { return (voltage.phases.empty() ? current : voltage).phases[0]; }
    /// Only then is power in watts, and impedance in ohms.
    [[nodiscard]] bool isInVoltsAndAmperes() const { return voltage.unit() == "V" && current.unit() == "A"; }
};

/// Throws InputError.
[[nodiscard]] Circuit circuitOf(const CircuitRequest& request);

} // namespace pb::analyses::record
