#pragma once

#include "core/analyses/comparison/comparison.h"
#include "core/metrics/statistics.h"

namespace pb::analyses {

/// An error below this, in any of the metrics' units, is the arithmetic's and not the method's.
inline constexpr double roundingError = 1e-8;

/// The limit that an estimator comes closest to, or goes furthest over.
struct Margin {
    metrics::Metric metric = metrics::Metric::Tve;
    double shareOfLimit = 0; ///< the worst error over the limit; above 1 is a violation
};

/// One trace's row of the scoreboard.
struct Score {
    std::size_t frames = 0;
    std::size_t invalid = 0;
    std::map<estimators::Failure, std::size_t> failures;
    /// Over the valid frames. A metric that no frame has is absent.
    std::map<metrics::Metric, metrics::Summary> errors;
    std::optional<double> tpeP95Pct;
    std::optional<Margin> margin; ///< to the chosen standard, where its limits bound the worst error
    std::optional<double> secondsPerEstimate;
    std::optional<double> dynamicTpeP95Pct;
    /// Limits that some valid report gives nothing to hold against, as without ROCOF. The margin is then incomplete.
    std::vector<metrics::Metric> untested;

    [[nodiscard]] std::optional<metrics::Summary> error(metrics::Metric metric) const;
};

/// A score for each trace, over the reports within `range`.
[[nodiscard]] std::vector<Score> scoresOf(const Comparison& comparison, engine::TimeSpan range);

} // namespace pb::analyses
