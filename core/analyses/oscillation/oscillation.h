#pragma once

#include "core/engine/progress.h"
#include "core/engine/timeline.h"

namespace pb::analyses {

/// What one approach makes of an oscillation; a value that it does not give, or that is undefined, is empty.
/// The model is X·(1 + kₐ·e^(−σt)·cos ψ)·cos(ω₀t + φ₀ + kₚ·e^(−σt)·cos ψ′), with t = 0 at the start of what is
/// analysed.
struct OscillationEstimate {
    std::optional<double> frequencyHz;
    std::optional<double> amplitudeDepthPct;
    std::optional<double> angleDepthRad;
    std::optional<double> signalPhaseDeg;    ///< φ₀: what the patent calls the initial phase
    std::optional<double> amplitudePhaseDeg; ///< ψ at the start
    std::optional<double> anglePhaseDeg;     ///< ψ′ at the start
    std::optional<double> dampingRatio;
};

struct OscillationAnalysis {
    engine::Source source;
    engine::TimeSpan span; ///< as asked for
    int reportRate = 0;
    std::string unit;

    /// The longest run of valid reports within the span, with the angle unwrapped.
    std::vector<double> timesS;
    std::vector<double> magnitude;
    std::vector<double> angleRad;
    /// The patent's formulas at each of those reports; empty where they are undefined.
    std::vector<std::optional<double>> publishedFrequencyHz;
    std::vector<std::optional<double>> publishedPhaseDeg;

    /// The reports that the estimates refer to: all of them, unless only a part holds an oscillation.
    std::size_t first = 0;
    std::size_t count = 0;
    std::vector<double> fittedMagnitude; ///< over that part
    std::vector<double> fittedAngleRad;

    OscillationEstimate published; ///< the medians of the above
    OscillationEstimate sound;
    OscillationEstimate fit; ///< all empty if no oscillation is found
    /// Of the variance about a smooth trend, by the best damped sinusoid, found or not.
    double explainedAmplitudeShare = 0;
    double explainedAngleShare = 0;
    Message verdict;
    std::vector<Message> warnings;

    [[nodiscard]] bool found() const { return fit.frequencyHz.has_value(); }
    [[nodiscard]] engine::TimeSpan analysed() const { return {timesS[first], timesS[first + count - 1]}; }
    [[nodiscard]] double undefinedShare() const;
};

/// Looks from two periods in the range up to 10 Hz. Throws InputError or Cancelled.
[[nodiscard]] OscillationAnalysis analyseOscillation(const engine::Source& source, engine::TimeSpan span,
                                                     int reportRate, engine::Progress& progress);

} // namespace pb::analyses
