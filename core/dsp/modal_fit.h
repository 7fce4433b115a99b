#pragma once

#include "core/dsp/coloured_noise.h"
#include "core/dsp/least_squares.h"

namespace pb::dsp {

inline constexpr int fewestModeSamples = 40;
inline constexpr double highestModeOmega = 0.9 * pi;

/// Re(amplitude·e^((jω − decay)·n)) at sample n.
struct Mode {
    double omega = 0; ///< radians a sample
    double decay = 0; ///< nepers a sample
    Complex amplitude;

    [[nodiscard]] double dampingRatio() const { return decay / std::hypot(decay, omega); }
};

/// A polynomial trend and some modes, fitted to a series. Each vector has a value for each sample, and 0 in a gap.
struct ModalFit {
    std::vector<Mode> modes;
    std::vector<double> residual;
    double residualEnergy = 0;
};

/// Least squares over the samples that are there.
class ModalFitter {
public:
    /// NaN is a gap. There are more values than parameters.
    ModalFitter(std::span<const double> series, int trendDegree);

    [[nodiscard]] int size() const { return m_trend.rows(); }
    /// Those that are there.
    [[nodiscard]] double samples() const { return m_samples; }
    /// Anything slower is left to the trend: a polynomial of degree d follows about d/3 periods.
    [[nodiscard]] double lowestOmega() const { return twoPi * std::max(1.8, 0.45 * (m_trend.count() - 1)) / size(); }
    [[nodiscard]] NoiseLevel noiseIn(const ModalFit& fit) const { return {fit.residual, m_samples, lowestOmega()}; }
    [[nodiscard]] std::vector<double> valuesOf(const Mode& mode) const;

    /// From those frequencies and decays to the nearest optimum; their amplitudes do not matter.
    [[nodiscard]] ModalFit fit(const std::vector<Mode>& start) const;

    struct Spread {
        double omega = 0;
        double decay = 0;
    };
    /// Each mode's standard errors in white noise of unit variance. Empty if the modes cannot be told apart.
    [[nodiscard]] std::optional<std::vector<Spread>> spreadsOf(const std::vector<Mode>& modes) const;

private:
    void fillWaves(const Mode& mode, std::span<double> cos, std::span<double> sin) const;
    void evaluate(std::span<const double> parameters, std::span<double> values, Columns& jacobian) const;
    [[nodiscard]] std::vector<double> parametersOf(const std::vector<Mode>& modes) const;

    std::vector<double> m_presence;
    double m_samples = 0;
    Columns m_trend;
    std::vector<double> m_series; ///< less the trend that fits it alone, which keeps a large offset out of the rounding
};

} // namespace pb::dsp
