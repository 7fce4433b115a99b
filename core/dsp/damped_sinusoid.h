#pragma once

#include "core/dsp/least_squares.h"

#include <vector>

namespace pb::dsp {

/// One oscillation in several series that were sampled together.
struct Oscillation {
    /// trend(t) + depth·e^(−decay·t)·cos(2π·frequency·t + phase), with t = 0 at the first sample.
    struct InSeries {
        double depth = 0;
        double phaseRad = 0;
        double trendStart = 0;     ///< the trend's value at t = 0
        double explainedShare = 0; ///< of the variance about the best trend alone
        std::vector<double> fitted;
    };

    double frequencyHz = 0;
    double decayPerS = 0;
    std::vector<InSeries> series;

    /// ζ = σ/√(σ² + ω²)
    [[nodiscard]] double dampingRatio() const;
};

/// Least-squares fits of an Oscillation, with a parabola as each series' trend. Each series counts by its own residual,
/// so one that only drifts does not hide an oscillation in another.
class OscillationFitter {
public:
    /// Each of `series` has at least eight values, all finite, `stepS` apart. A residual below `floor` RMS counts as
    /// that.
    OscillationFitter(std::vector<std::vector<double>> series, double stepS, double floor);

    /// At a known frequency and decay.
    [[nodiscard]] Oscillation at(double frequencyHz, double decayPerS) const;

    /// The likeliest oscillation between those frequencies; `checkpoint` is called now and then, and may throw.
    [[nodiscard]] Oscillation best(double lowestHz, double highestHz, const std::function<void()>& checkpoint) const;

    /// Whether a series leaves its fit by more than the depth within `withinS`, and far more than it usually does. A
    /// step or a fault does that, and can otherwise pass for a few periods of a sinusoid.
    [[nodiscard]] bool jumps(const Oscillation& fit, std::size_t series, double withinS) const;

private:
    [[nodiscard]] double misfit(double frequencyHz, double decayPerS) const;

    std::vector<std::vector<double>> m_series;
    double m_stepS;
    double m_floorEnergy;
    Columns m_trend;
    std::vector<double> m_trendEnergies;
};

} // namespace pb::dsp
