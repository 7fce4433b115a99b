#pragma once

#include "core/dsp/angles.h"

#include <span>
#include <vector>

namespace pb::dsp {

/// Σ a[n]·b[n] over the length of `a`; `b` is at least as long.
[[nodiscard]] double dot(std::span<const double> a, std::span<const double> b);

/// dot(a, x) + j·dot(b, x), in one pass.
[[nodiscard]] Complex dotPair(std::span<const double> a, std::span<const double> b, std::span<const double> x);

/// The dot product of `x` with each of the `columns`, which are as long as it and stand one after another.
void dotEach(std::span<const double> columns, std::span<const double> x, std::span<double> products);

/// values[n] ×= weights[n]
void multiply(std::span<double> values, std::span<const double> weights);
/// values[n] += factor·added[n]
void addScaled(std::span<double> values, double factor, std::span<const double> added);

/// The samples of e^(j·(startRad + n·stepRad)), as separate real and imaginary parts.
void fillWave(double startRad, double stepRad, std::span<double> cos, std::span<double> sin);

/// The same, with its own storage.
struct ComplexWave {
    ComplexWave(double startRad, double stepRad, int count);

    /// Multiplies each sample by its weight.
    void taper(std::span<const double> weights);

    /// Σ x[n]·conj(wave[n]) over the wave's length: one DFT bin, at any frequency.
    [[nodiscard]] Complex correlate(std::span<const double> x) const;

    std::vector<double> cos;
    std::vector<double> sin;
};

/// What a run of samples holds, whatever its frequency.
struct Level {
    bool finite = false;
    double mean = 0;
    double acRms = 0; ///< RMS about the mean

    /// Whether the samples vary by no more than rounding error.
    [[nodiscard]] bool isFlat() const { return acRms <= 1e-9 * std::abs(mean); }
};

[[nodiscard]] Level measureLevel(std::span<const double> x);

} // namespace pb::dsp
