#pragma once

#include <cmath>
#include <functional>

/// A decaying offset is one exponential beside DC.
namespace pb::estimators::adaptive {

/// It is kept if it leaves no more than this share of the residual energy.
inline constexpr double leftByADecay = 0.2;

/// The time constant, in cycles, at which `explainedAt` is largest.
[[nodiscard]] double bestTimeConstant(const std::function<double(double cycles)>& explainedAt);

} // namespace pb::estimators::adaptive
