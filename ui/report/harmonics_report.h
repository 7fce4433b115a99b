#pragma once

#include "core/analyses/harmonics/choices.h"
#include "ui/report/report.h"

namespace pb::ui::report {

using analyses::HarmonicView;

[[nodiscard]] charts::PlotPtr spectrumPlot(const analyses::HarmonicAnalysis& analysis, const HarmonicView& view);
[[nodiscard]] charts::PlotPtr trendPlot(const analyses::HarmonicAnalysis& analysis, const HarmonicView& view);
/// Worst amplitude error against the limit, or for Phase the worst phase error. The analysis has a truth.
[[nodiscard]] charts::PlotPtr orderErrorPlot(const analyses::HarmonicAnalysis& analysis, const HarmonicView& view);

/// A row for each method.
[[nodiscard]] Table harmonicSummary(const analyses::HarmonicAnalysis& analysis, const HarmonicView& view);

[[nodiscard]] Report harmonicsReport(const std::shared_ptr<const analyses::HarmonicAnalysis>& analysis,
                                     HarmonicView view);

} // namespace pb::ui::report
