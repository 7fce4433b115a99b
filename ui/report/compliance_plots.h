#pragma once

#include "core/analyses/compliance/compliance.h"
#include "ui/charts/plot.h"

namespace pb::ui::report {

/// Each limited error against the swept quantity, or the merged step response with its thresholds.
[[nodiscard]] std::vector<charts::PlotPtr> testPlots(const analyses::Compliance& compliance, std::size_t estimator,
                                                     standards::Test test, int colour);

/// The one of those that shows `metric`, which the test limits.
[[nodiscard]] charts::PlotPtr plotForCheck(const analyses::Compliance& compliance, std::size_t estimator,
                                           standards::Test test, metrics::Metric metric, int colour);

} // namespace pb::ui::report
