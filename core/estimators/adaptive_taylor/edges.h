#pragma once

#include "core/estimators/adaptive_taylor/short_window.h"

/// Step 5. An edge is where the signal stops repeating itself: a fault, its clearing, a step.
namespace pb::estimators::adaptive {

/// Positions among a window's samples.
struct Edge {
    int first = 0;   ///< the first sample of the new state, as far as can be told
    int certain = 0; ///< this one is surely of it
};

/// Those from sample `from` on, for a signal of that period, in samples, and that peak. Two must be 2.5 cycles apart,
/// and the first that far into the samples.
[[nodiscard]] std::vector<Edge> edgesIn(std::span<const double> samples, int from, double period, double peak);

/// The edges near a report, and the steady signal before them.
struct Disturbance {
    std::vector<Edge> edges;
    ShortFit before; ///< the last short window that is clean
};

/// Empty unless some earlier short window is far better explained than `worst`, and there is an edge after it.
[[nodiscard]] std::optional<Disturbance> findDisturbance(ShortFits& fits, const ShortFit& now, double worstShare);

/// How far back it looks, which is enough for both edges of a fault of six cycles.
inline constexpr int furthestCyclesBack = 9;

} // namespace pb::estimators::adaptive
