#pragma once

#include "core/analyses/field/field.h"
#include "ui/report/common.h"

namespace pb::ui::report {

/// Which estimator is best on the result's metric, and at what price.
[[nodiscard]] QString fieldAnswer(const analyses::FieldResult& result);

/// A column of names, then one for each estimator; a row for all cases together, then one for each.
[[nodiscard]] Table fieldMatrix(const analyses::FieldResult& result);
/// How to read that.
[[nodiscard]] QString fieldKey(const analyses::FieldResult& result);

/// Accuracy against latency, and against cost.
[[nodiscard]] std::vector<charts::PlotPtr> fieldPlots(const analyses::FieldResult& result, const Colours& colours);

/// The run's own, and why any estimator could not run.
[[nodiscard]] std::vector<Message> fieldWarnings(const analyses::FieldScores& scores);

[[nodiscard]] Report fieldReport(const analyses::FieldResult& result, const Colours& colours);

} // namespace pb::ui::report
