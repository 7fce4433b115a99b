#pragma once

#include "core/analyses/field/field.h"

namespace pb::analyses {

/// An estimator that declines more than this share of reports is not named best: its errors are those of the easy ones.
inline constexpr double mostInvalidShare = 0.25;

/// One estimator over all cases, each of which weighs the same.
struct FieldStanding {
    /// The geometric mean of the cases' worst errors. Empty if a case has none, or the estimator could not run.
    std::optional<double> typicalWorst;
    double invalidShare = 0;
};

/// An error counts as at least this in a geometric mean, which one exact result would otherwise decide.
[[nodiscard]] constexpr double leastCountedError(metrics::Metric metric)
{
    return metric == metrics::Metric::Fe ? 1e-4 : 1e-3;
}

[[nodiscard]] FieldStanding standingOf(const FieldScores& scores, std::size_t estimator, metrics::Metric metric);

/// The estimators that have a typical worst error and decline few enough reports, the best first.
[[nodiscard]] std::vector<std::size_t> rankedOn(const FieldScores& scores, metrics::Metric metric);

} // namespace pb::analyses
