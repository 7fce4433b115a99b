#pragma once

#include "core/estimators/adaptive_taylor/tone_removal.h"

/// Step 8. A report is judged by what its model leaves unexplained.
namespace pb::estimators::adaptive {

enum class Standing { Good, Doubtful, Invalid };

[[nodiscard]] Standing judge(ShortFits& fits, const Cleaned& cleaned);

/// `misfit` is the ρ of a fit to one side of an edge.
[[nodiscard]] Standing judgeBesideEdge(double misfit);

} // namespace pb::estimators::adaptive
