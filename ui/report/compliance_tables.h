#pragma once

#include "core/analyses/compliance/worst_case.h"
#include "ui/report/common.h"

namespace pb::ui::report {

/// The share of its limit that it uses, or a word for why there is none.
[[nodiscard]] QString standingOf(const analyses::Check& check);

/// A mark of two characters, then such words as "PASS (incomplete)".
[[nodiscard]] Cell verdictCell(const analyses::Compliance& compliance, const analyses::EstimatorVerdict& verdict);

/// Estimators against tests: a verdict, and the largest share of any limit that is used. The columns after the first
/// two are those of testsOf(), and with a baseline one more.
[[nodiscard]] Table complianceMatrix(const analyses::Compliance& compliance, const Colours& colours);

/// A row for each of checksIn() those tests.
[[nodiscard]] Table checkTable(const analyses::Compliance& compliance, std::size_t estimator,
                               const std::vector<standards::Test>& tests);

/// What the stars in the matrix stand for: points that were not tested, and quantities that were not reported.
[[nodiscard]] std::vector<Message> footnotesOf(const analyses::Compliance& compliance);

} // namespace pb::ui::report
