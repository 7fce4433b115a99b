#pragma once

#include <span>
#include <vector>

namespace pb::dsp {

enum class Interpolation { Linear, Cubic };

/// `count` values at positions first + n·step, in samples. Empty if that would read outside `x`.
[[nodiscard]] std::vector<double> interpolate(std::span<const double> x, double first, double step, int count,
                                              Interpolation kind);

/// Values at times firstS + n·stepS from samples taken at the increasing `timesS`, through the polynomial on the ten
/// nearest samples. A value is NaN if one of those is.
[[nodiscard]] std::vector<double> resample(std::span<const double> timesS, std::span<const double> x, double firstS,
                                           double stepS, std::size_t count);

/// Band-limited interpolation by a tapered sinc, good to about 1e-6 if it may be as wide as it likes.
class SincKernel {
public:
    /// For signals up to that share of Nyquist.
    SincKernel(double band, int mostHalfWidth);

    /// The band over which a kernel of that half width is still good to about 1e-3 at the edge.
    [[nodiscard]] static double widestBand(int halfWidth);

    [[nodiscard]] int halfWidth() const { return m_halfWidth; }
    /// `count` values at positions first + n·step, each at least halfWidth() inside `x`.
    [[nodiscard]] std::vector<double> interpolate(std::span<const double> x, double first, double step,
                                                  int count) const;

private:
    int m_halfWidth;
    double m_steepness;
};

} // namespace pb::dsp
