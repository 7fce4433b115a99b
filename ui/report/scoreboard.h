#pragma once

#include "core/analyses/comparison/ranking.h"
#include "core/analyses/comparison/score.h"
#include "ui/report/common.h"

namespace pb::ui::report {

enum class ScoreColumns { Errors, Standing, All };

/// A row for each trace. An error over the chosen standard's limit is marked. Bold is the least on the reports that all
/// share, of the traces that declined none: by the errors where there is a truth, and else by dynamic TPE.
[[nodiscard]] Table scoreboard(const analyses::Comparison& comparison, const std::vector<analyses::Score>& scores,
                               const analyses::Ranking& ranking, const Colours& colours, ScoreColumns which);

/// What a project calls each of the columns of ScoreColumns::All, such as "tve_pct.worst".
[[nodiscard]] QStringList scoreboardKeys(bool hasTruth);

/// Such as "FE, RFE".
[[nodiscard]] QString namesOf(const std::vector<metrics::Metric>& list);

/// Such as "missing samples: 3; no fundamental: 1".
[[nodiscard]] QString describeFailures(const analyses::Score& score);

} // namespace pb::ui::report
