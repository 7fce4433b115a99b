#include "core/metrics/errors.h"

#include <algorithm>

namespace pb::metrics {

std::span<const MetricName> metricNames()
{
    static const std::array<MetricName, 15> names{{
        {Metric::Tve, "tve_pct", msg("TVE"), "%",
         msg("Total vector error: the distance from the true phasor, over its magnitude.")},
        {Metric::Amplitude, "amplitude_pct", msg("Amplitude error"), "%",
         msg("Magnitude less the true magnitude, over the latter.")},
        {Metric::Angle, "angle_deg", msg("Angle error"), "°", msg("Angle less the true angle.")},
        {Metric::Fe, "fe_hz", msg("FE"), "Hz", msg("Frequency error: frequency less the true frequency.")},
        {Metric::Rfe, "rfe_hz_s", msg("RFE"), "Hz/s",
         msg("ROCOF error: rate of change of frequency less the true one.")},
        {Metric::Tpe, "tpe_pct", msg("TPE"), "%",
         msg("Total phasor error: the fundamental left in the samples once the reported sinusoid is subtracted. It "
             "needs no truth.")},
        {Metric::TveResponse, "tve_response_s", msg("TVE response time"), "s",
         msg("From the first time TVE leaves its threshold to the last time it returns.")},
        {Metric::FeResponse, "fe_response_s", msg("FE response time"), "s",
         msg("From the first time FE leaves its threshold to the last time it returns.")},
        {Metric::RfeResponse, "rfe_response_s", msg("RFE response time"), "s",
         msg("From the first time RFE leaves its threshold to the last time it returns.")},
        {Metric::Delay, "delay_s", msg("Delay"), "s", msg("From the step to the time the estimate is half way.")},
        {Metric::Overshoot, "overshoot_pct", msg("Overshoot"), "%",
         msg("The furthest the estimate goes beyond its settled levels, before or after the step, over the step.")},
        {Metric::Latency, "latency_s", msg("Latency"), "s",
         msg("How far past the report instant the estimator reads.")},
        {Metric::DynamicTpe, "dtpe_pct", msg("Dynamic TPE"), "%",
         msg("TPE with the waveform rebuilt from a run of reports. It follows TVE without a truth, down to a floor "
             "that "
             "the noise sets.")},
        {Metric::Rfe100ms, "rfe_100ms_hz_s", msg("RFE over 100 ms"), "Hz/s",
         msg("The change of the reported frequency over the last 100 ms, per second, less the true one.")},
        {Metric::Rfe500ms, "rfe_500ms_hz_s", msg("RFE over 500 ms"), "Hz/s",
         msg("The change of the reported frequency over the last 500 ms, per second, less the true one.")},
    }};
    return names;
}

const MetricName& nameOf(Metric metric)
{
    return *std::ranges::find(metricNames(), metric, &MetricName::metric);
}

std::optional<Metric> errorBehind(Metric response)
{
    switch (response) {
    case Metric::TveResponse:
        return Metric::Tve;
    case Metric::FeResponse:
        return Metric::Fe;
    case Metric::RfeResponse:
        return Metric::Rfe;
    default:
        return std::nullopt;
    }
}

std::optional<double> errorOf(Metric metric, const estimators::Estimate& estimate, const signal::Truth& truth)
{
    if (truth.phasor == 0.0)
        return std::nullopt;
    switch (metric) {
    case Metric::Tve:
        return 100 * std::sqrt(std::norm(estimate.phasor - truth.phasor) / std::norm(truth.phasor));
    case Metric::Amplitude:
        return 100 * (std::sqrt(std::norm(estimate.phasor) / std::norm(truth.phasor)) - 1);
    case Metric::Angle:
        return dsp::toDegrees(dsp::angleBetween(truth.phasor, estimate.phasor));
    case Metric::Fe:
        return estimate.frequencyHz - truth.frequencyHz;
    case Metric::Rfe:
        return estimate.rocofHzPerS - truth.rocofHzPerS;
    default:
        return std::nullopt;
    }
}

} // namespace pb::metrics
