#pragma once

#include "core/dsp/angles.h"
#include "core/message.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <variant>

namespace pb::estimators {

inline constexpr double fewestSamplesPerCycle = 8;

/// What an estimator is built for.
struct Sampling {
    double sampleRateHz = 6400;
    double nominalHz = 50;
    int reportRate = 50;           ///< reports per second
    bool reportsOnSamples = false; ///< a promise that every Window's offset will be 0

    [[nodiscard]] double samplesPerCycle() const { return sampleRateHz / nominalHz; }
    /// A recorder that tracks the frequency may sample a shade under its nominal eight a cycle.
    [[nodiscard]] bool isFastEnough() const { return samplesPerCycle() >= 0.98 * fewestSamplesPerCycle; }
    /// Half the nominal frequency off, or NaN, is no estimate of the fundamental, whoever reports it.
    [[nodiscard]] bool isNearNominal(double frequencyHz) const { return std::abs(frequencyHz / nominalHz - 1) < 0.5; }
};

/// The samples needed on each side of the one nearest to the report instant.
struct Reach {
    int before = 0;
    int after = 0;
    int history = 0;     ///< further samples before those, which a window has only if they are all there
    int historyStep = 0; ///< unless 0: if they are not, it has as many as are there, in steps of this
};

/// One phase's samples around a report instant.
struct Window {
    std::span<const double> samples;
    int centre = 0;    ///< index of the sample nearest to the report instant
    double offset = 0; ///< the report instant less that sample's time, in samples: −½ … ½

    [[nodiscard]] double position() const { return centre + offset; }

    /// Samples −halfWidth … halfWidth about the one `shift` after the centre.
    [[nodiscard]] std::span<const double> around(int halfWidth, int shift = 0) const
    {
        return samples.subspan(centre + shift - halfWidth, 2 * halfWidth + 1);
    }
};

/// The fundamental at the report instant.
struct Estimate {
    /// RMS. An estimator gives the waveform's own cosine phase; the engine refers it to the nominal cosine.
    dsp::Complex phasor;
    double frequencyHz = 0;
    double rocofHzPerS = 0;
    std::optional<double> magnitudeRatePerS; ///< from methods that model it
    std::optional<int> passes;               ///< from methods that repeat until they settle
    bool settled = true;                     ///< false if the method stopped at its pass limit
    std::optional<double> residualPct;       ///< what a method's model leaves unexplained, RMS, over the fundamental
    bool doubtful = false;                   ///< valid, but the method itself says that it may be off
};

enum class Failure : std::uint8_t {
    OutsideRecord,
    MissingSamples,
    NoFundamental,
    FrequencyOutOfRange,
    NoConvergence,
    CannotRun,
    NotReported,
    MarkedInvalid,
    Failed,
    DeadLine,
    UnderThreshold,
    Unexplained,
};

[[nodiscard]] Message describe(Failure failure);

using Outcome = std::variant<Estimate, Failure>;

/// Of three phases, with frequency and ROCOF weighted by magnitude. An empty one counts as zero.
[[nodiscard]] Estimate positiveSequence(std::span<const std::optional<Estimate>> phases);

/// A method made ready for one Sampling. It keeps no state, so any thread may call it.
class Estimator {
public:
    virtual ~Estimator() = default;

    [[nodiscard]] virtual Reach reach() const = 0;

    /// The estimate for one phase, or the positive sequence of three; each window spans reach(). Whatever the method,
    /// it fails on samples that are not finite or hold no fundamental, and on a frequency half the nominal off.
    [[nodiscard]] Outcome estimate(std::span<const Window> phases) const;

    /// `outcome`, unless it cannot be the fundamental of samples with that RMS about their mean.
    [[nodiscard]] Outcome ifPlausible(const Outcome& outcome, double acRms) const;

    [[nodiscard]] const Sampling& sampling() const { return m_sampling; }

protected:
    explicit Estimator(const Sampling& sampling) : m_sampling(sampling) {}

private:
    /// The method itself. Samples are finite, and at least one phase varies.
    [[nodiscard]] virtual Outcome measure(std::span<const Window> phases) const = 0;

    Sampling m_sampling;
};

/// A method that looks at one phase at a time. Three give the positive sequence; a phase that is flat counts as zero.
class PerPhaseEstimator : public Estimator {
protected:
    using Estimator::Estimator;

private:
    [[nodiscard]] Outcome measure(std::span<const Window> phases) const final;
    [[nodiscard]] virtual Outcome measurePhase(const Window& window) const = 0;
};

} // namespace pb::estimators
