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
    DynamicTpe,
    Rfe100ms,
    Rfe500ms,
};

/// The errors of one report against the truth.
inline constexpr std::array truthMetrics{Metric::Tve, Metric::Amplitude, Metric::Angle, Metric::Fe, Metric::Rfe};

/// Those, and the two that need no truth.
inline constexpr std::array reportMetrics{Metric::Tve, Metric::Amplitude, Metric::Angle,     Metric::Fe,
                                          Metric::Rfe, Metric::Tpe,       Metric::DynamicTpe};

/// The errors of ROCOF over a window W: (f(t) − f(t − W))/W of the reported frequencies, less the same of the true
/// ones. They are stamped at the window's end, and exist where both reports do.
inline constexpr std::array windowedMetrics{Metric::Rfe100ms, Metric::Rfe500ms};

/// W, for one of windowedMetrics.
[[nodiscard]] constexpr std::optional<double> rocofWindowS(Metric metric)
{
    if (metric == Metric::Rfe100ms)
        return 0.1;
    return metric == Metric::Rfe500ms ? std::optional(0.5) : std::nullopt;
}

[[nodiscard]] constexpr bool isTpe(Metric metric)
{
    return metric == Metric::Tpe || metric == Metric::DynamicTpe;
}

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
