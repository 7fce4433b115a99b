#pragma once

#include "core/dsp/angles.h"
#include "core/signal/instant.h"
#include "core/signal/scenario.h"

namespace pb::signal {

/// The exact fundamental: of the one phase, or the positive sequence of three.
struct Truth {
    dsp::Complex phasor; ///< a synchrophasor: RMS, against the nominal cosine
    double frequencyHz = 0;
    double rocofHzPerS = 0;
    double magnitudeRatePerS = 0;
};

/// Samples and truth of a scenario at any time, before zero too. Each is a pure function of its time.
class Generator {
public:
    /// Throws InputError if the scenario is not valid.
    explicit Generator(Scenario scenario);

    [[nodiscard]] const Scenario& scenario() const { return m_scenario; }

    /// For each phase, `count` samples from the one at time first/sampleRateHz.
    [[nodiscard]] std::vector<std::vector<double>> samples(std::int64_t first, std::size_t count) const;

    [[nodiscard]] Truth truth(Instant time) const;

    /// The exact harmonic of `order` (1 for the fundamental) on phase A: RMS, with the waveform's own cosine phase.
    struct Tone {
        dsp::Complex phasor;
        double frequencyHz = 0;
    };
    [[nodiscard]] Tone harmonic(int order, Instant time) const;

    /// Seconds since the events last started over.
    [[nodiscard]] double eventTimeS(Instant time) const { return eventTime(time).seconds; }

private:
    /// A quantity with its first and second derivatives by time.
    struct Motion {
        double value = 0;
        double rate = 0;
        double acceleration = 0;
    };
    struct EventTime {
        std::int64_t round = 0;
        double seconds = 0;
    };
    /// The fundamental's size, as a share of the set magnitude, and its angle from the carrier.
    struct Envelope {
        Motion level;
        Motion angleRad;
    };

    [[nodiscard]] EventTime eventTime(Instant time) const;
    [[nodiscard]] Motion rampCycles(EventTime time) const;
    [[nodiscard]] Motion carrierCycles(Instant time, EventTime event) const;
    [[nodiscard]] Envelope envelope(Instant time, EventTime event) const;
    [[nodiscard]] double dcShare(EventTime event) const;
    /// Its real part, after a phase's factor, is the fault's offset as a share of the set peak.
    [[nodiscard]] dsp::Complex faultOffset(Instant time, EventTime event) const;
    /// The samples before the CT, noise and the ADC.
    [[nodiscard]] std::vector<std::vector<double>> primary(std::int64_t first, std::size_t count) const;
    [[nodiscard]] std::vector<std::vector<double>> secondary(std::int64_t first, std::size_t count) const;
    [[nodiscard]] dsp::Complex phaseFactor(int phase) const;
    void addNoiseAndQuantise(std::vector<double>& samples, int phase, std::int64_t first) const;

    Scenario m_scenario;
};

} // namespace pb::signal
