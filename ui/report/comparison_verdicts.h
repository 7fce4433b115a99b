#pragma once

#include "core/analyses/comparison/ranking.h"
#include "core/analyses/comparison/score.h"
#include "ui/report/report.h"

namespace pb::ui::report {

/// On the comparison's last device, in one sentence.
[[nodiscard]] Paragraph deviceVerdict(const analyses::Comparison& comparison,
                                      const std::vector<analyses::Score>& scores);

/// The bullets of a comparison's conclusion: each device's grade, who is best, and who is within the limits.
void addVerdicts(Report& report, const analyses::Comparison& comparison, const std::vector<analyses::Score>& scores,
                 const analyses::Ranking& ranking);

} // namespace pb::ui::report
