#pragma once

#include <span>

/// Measures of a step response, from values at rising times since the step. Crossings are interpolated linearly.
namespace pb::metrics {

struct ResponseTime {
    double seconds = 0;
    /// False if the error is beyond its threshold at either end, where `seconds` is then cut off.
    bool settles = true;
};

/// From the first time |error| leaves `threshold` to the last time it returns; 0 if it never leaves.
[[nodiscard]] ResponseTime responseTime(std::span<const double> timesS, std::span<const double> errors,
                                        double threshold);

struct StepShape {
    double before = 0; ///< the settled levels: the means of the first and the last tenth
    double after = 0;
    double delayS = 0; ///< to the half-way crossing furthest from the step; negative if that is early
    double overshootPct = 0;
};

/// `before` equals `after` if the values do not respond at all; the delay is then the whole time after the step.
[[nodiscard]] StepShape stepShape(std::span<const double> timesS, std::span<const double> values);

} // namespace pb::metrics
