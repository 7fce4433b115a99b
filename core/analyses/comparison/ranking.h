#pragma once

#include "core/analyses/comparison/comparison.h"
#include "core/metrics/statistics.h"

namespace pb::analyses {

/// Fewer have no 95th percentile to speak of.
inline constexpr std::size_t fewestRankedReports = 5;

/// The traces of a comparison, held against each other on the same reports.
struct Ranking {
    struct Figures {
        metrics::Summary summary;
        double p95 = 0;
    };

    struct Entry {
        /// Its invalid reports, other than where a record ends, lacks samples or is dead.
        std::size_t declined = 0;
        /// Whether it may be named best: it declined nothing, or else every trace declined something.
        bool contends = false;
        /// Over the reports at which every contender has that metric. The dynamic TPE leaves out jumps, where it rings.
        std::map<metrics::Metric, Figures> figures;
    };

    std::vector<Entry> entries; ///< one for each trace
    /// The 95th percentile of the dynamic TPE's floor. Below it, no trace is better than another.
    std::optional<double> floorPct;

    /// Empty if it does not contend, or has no such figure.
    [[nodiscard]] std::optional<Figures> ofContender(std::size_t trace, metrics::Metric metric) const;
};

[[nodiscard]] Ranking rankingOf(const Comparison& comparison, engine::TimeSpan range);

} // namespace pb::analyses
