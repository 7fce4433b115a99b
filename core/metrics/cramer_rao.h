#pragma once

#include "core/metrics/errors.h"

namespace pb::metrics {

/// The least RMS error, in the metric's unit, that an unbiased estimator can have at the centre of `samples` samples
/// of a steady tone in white noise, on each of `phases` balanced phases. For many samples of several cycles; the bound
/// on RFE also treats ROCOF as unknown. Empty for a metric without one.
[[nodiscard]] std::optional<double> cramerRaoBound(Metric metric, double snrDb, int samples, double sampleRateHz,
                                                   int phases);

} // namespace pb::metrics
