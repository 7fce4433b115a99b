#pragma once

#include "core/analyses/comparison/score.h"
#include "ui/report/common.h"

namespace pb::ui::report {

enum class ScoreColumns { Errors, Standing, All };

/// A row for each trace. The least error in each column is bold, and one over the chosen standard's limit is marked.
[[nodiscard]] Table scoreboard(const analyses::Comparison& comparison, const std::vector<analyses::Score>& scores,
                               const Colours& colours, ScoreColumns which);

/// Such as "missing samples: 3; no fundamental: 1".
[[nodiscard]] QString describeFailures(const analyses::Score& score);

} // namespace pb::ui::report
