#include "core/metrics/cramer_rao.h"

namespace pb::metrics {

std::optional<double> cramerRaoBound(Metric metric, double snrDb, int samples, double sampleRateHz, int phases)
{
    // Each sample tells the angle, and the relative amplitude, with variance 1/SNR. The rest is the variance of the
    // coefficients of a polynomial fitted to N such values.
    const double n = samples;
    const double variance = std::pow(10.0, -snrDb / 10) / (n * phases);
    switch (metric) {
    case Metric::Tve:
        return 100 * std::sqrt(2 * variance);
    case Metric::Amplitude:
        return 100 * std::sqrt(variance);
    case Metric::Angle:
        return dsp::toDegrees(std::sqrt(variance));
    case Metric::Fe:
        return std::sqrt(12 * variance / (n * n - 1)) * sampleRateHz / dsp::twoPi;
    case Metric::Rfe:
        return std::sqrt(720 * variance / ((n * n - 1) * (n * n - 4))) * sampleRateHz * sampleRateHz / dsp::twoPi;
    default:
        return std::nullopt;
    }
}

} // namespace pb::metrics
