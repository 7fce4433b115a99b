#pragma once

#include "core/analyses/comparison/comparison.h"

namespace pb::analyses {

inline constexpr std::array fieldMetrics{metrics::Metric::Tve, metrics::Metric::Fe, metrics::Metric::Rfe,
                                         metrics::Metric::Rfe100ms, metrics::Metric::Rfe500ms};

/// The reports of a field signal that count, but for those within an eighth of a cycle of an edge.
inline constexpr engine::TimeSpan fieldSpan{0.5, 1.8};

struct ReportCounts {
    std::size_t judged = 0;
    std::size_t invalid = 0;
    std::size_t overOnePct = 0; ///< valid, yet with a TVE over 1 %
};

/// One estimator on one signal.
struct SignalScore {
    struct Worst {
        double size = 0;
        double timeS = 0;
    };

    ReportCounts reports;
    /// Of the valid reports. A metric that none of them has is absent.
    std::map<metrics::Metric, Worst> worst;
};

/// `trace` has the reports of fieldSpan on `scenario`.
[[nodiscard]] SignalScore judgeFieldSignal(const Trace& trace, const signal::Scenario& scenario);

} // namespace pb::analyses
