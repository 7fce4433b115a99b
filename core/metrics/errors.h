#pragma once

#include "core/estimators/estimator.h"
#include "core/signal/generator.h"

#include <array>

namespace pb::metrics {

/// Everything that the bench measures of an estimator, and that a standard may limit.
enum class Metric : std::uint8_t {
    Tve,
    Amplitude,
    Angle,
    Fe,
    Rfe,
    Tpe,
    TveResponse,
    FeResponse,
    RfeResponse,
    Delay,
    Overshoot,
    Latency,
};

/// The errors of one report against the truth.
inline constexpr std::array truthMetrics{Metric::Tve, Metric::Amplitude, Metric::Angle, Metric::Fe, Metric::Rfe};

struct MetricName {
    Metric metric;
    std::string_view key; ///< in files and on the command line
    Message label;
    std::string_view unit;
    Message help;
};

[[nodiscard]] std::span<const MetricName> metricNames();
[[nodiscard]] const MetricName& nameOf(Metric metric);

/// For a response time, the error whose threshold it is measured at.
[[nodiscard]] std::optional<Metric> errorBehind(Metric response);

/// One of truthMetrics, in its unit, as estimate less truth; TVE has no sign. Both phasors are synchrophasors.
/// Empty where the true magnitude is zero, since nothing is then defined.
[[nodiscard]] std::optional<double> errorOf(Metric metric, const estimators::Estimate& estimate,
                                            const signal::Truth& truth);

} // namespace pb::metrics
