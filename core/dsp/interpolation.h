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

} // namespace pb::dsp
