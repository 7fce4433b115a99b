#pragma once

#include "core/estimators/adaptive_taylor/edges.h"

/// Step 6. Beside an edge, only the samples on the report's side of it are fitted, without a taper. The frequency is
/// carried over from before the edge unless they show another, so a phase jump makes no spike in it.
namespace pb::estimators::adaptive {

/// With its residual. Empty if the report's own short window holds no edge; a failure if too few samples lie between
/// two.
[[nodiscard]] std::optional<Outcome> estimateBesideEdges(const ShortFits& fits, const Disturbance& disturbance);

} // namespace pb::estimators::adaptive
