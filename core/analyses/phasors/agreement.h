#pragma once

#include "core/analyses/phasors/series.h"
#include "core/engine/progress.h"
#include "core/metrics/statistics.h"

namespace pb::analyses {

/// One channel of phasors held against another, which stands for the truth.
struct Agreement {
    /// At each point of the first channel's series; NaN unless both are valid there.
    std::vector<double> tvePct;
    std::vector<double> angleRad;
    std::optional<metrics::Summary> tve; ///< empty if they share no instant, or are a voltage and a current
    std::optional<double> tveP95Pct;

    // The constants that explain most of the difference.
    std::optional<double> gain;
    std::optional<double> angleOffsetDeg;
    std::optional<double> timeOffsetS;  ///< how much later the instant is that the first's frames describe
    std::optional<double> remainderPct; ///< what they leave, at three quarters of the frames
    Message verdict;
};

/// Of the source's two channels, whose series these are. Throws Cancelled.
[[nodiscard]] Agreement agreementOf(const engine::Source& source, const PhasorSeries& own, const PhasorSeries& other,
                                    engine::Progress& progress);

} // namespace pb::analyses
