#pragma once

#include "core/analyses/compliance/worst_case.h"
#include "ui/report/common.h"

namespace pb::ui::report {

/// Estimators against tests: a verdict, and the largest share of any limit that is used. The columns after the first
/// two are those of testsOf(), and with a baseline one more.
[[nodiscard]] Table complianceMatrix(const analyses::Compliance& compliance, const Colours& colours);

/// A row for each of checksIn() those tests.
[[nodiscard]] Table checkTable(const analyses::Compliance& compliance, std::size_t estimator,
                               const std::vector<standards::Test>& tests);

/// Each limited error against the swept quantity, or the merged step response with its thresholds.
[[nodiscard]] std::vector<charts::PlotPtr> testPlots(const analyses::Compliance& compliance, std::size_t estimator,
                                                     standards::Test test, int colour);

/// The one of those that shows `metric`, which the test limits.
[[nodiscard]] charts::PlotPtr plotForCheck(const analyses::Compliance& compliance, std::size_t estimator,
                                           standards::Test test, metrics::Metric metric, int colour);

[[nodiscard]] Report complianceReport(const std::shared_ptr<const analyses::Compliance>& compliance,
                                      const Colours& colours);

/// What the stars in the matrix stand for: points that were not tested, and quantities that were not reported.
[[nodiscard]] std::vector<Message> footnotesOf(const analyses::Compliance& compliance);

} // namespace pb::ui::report
