#pragma once

#include "core/analyses/sweep/sweep.h"
#include "ui/report/common.h"

namespace pb::ui::report {

/// One chart with a curve for each estimator, or over two parameters a heat map for each.
[[nodiscard]] Figures sweepFigures(const analyses::Sweep& sweep, const Colours& colours, bool logarithmic);
/// Each estimator's best and worst point.
[[nodiscard]] Table sweepSummary(const analyses::Sweep& sweep, const Colours& colours);
/// Whose limits the points are held against; empty if none apply.
[[nodiscard]] QString sweepLimitsNote(const analyses::Sweep& sweep);
/// What the bands, dotted lines, shading and hatching mean.
[[nodiscard]] QString sweepKey(const analyses::Sweep& sweep);
[[nodiscard]] Report sweepReport(const std::shared_ptr<const analyses::Sweep>& sweep, const Colours& colours);

} // namespace pb::ui::report
