#pragma once

#include "core/analyses/harmonics/harmonics.h"
#include "ui/report/report.h"

namespace pb::ui::report {

/// Which part of a HarmonicAnalysis is shown.
struct HarmonicView {
    enum class Quantity { Amplitude, Phase, Frequency, Thd };

    std::size_t at = 0; ///< the report at the cursor
    int order = 3;
    Quantity quantity = Quantity::Amplitude;
};

[[nodiscard]] charts::PlotPtr spectrumPlot(const analyses::HarmonicAnalysis& analysis, const HarmonicView& view);
[[nodiscard]] charts::PlotPtr trendPlot(const analyses::HarmonicAnalysis& analysis, const HarmonicView& view);
/// Worst amplitude error against the limit, or for Phase the worst phase error. The analysis has a truth.
[[nodiscard]] charts::PlotPtr orderErrorPlot(const analyses::HarmonicAnalysis& analysis, const HarmonicView& view);

/// A row for each method.
[[nodiscard]] Table harmonicSummary(const analyses::HarmonicAnalysis& analysis, const HarmonicView& view);

[[nodiscard]] Report harmonicsReport(const std::shared_ptr<const analyses::HarmonicAnalysis>& analysis,
                                     HarmonicView view);

} // namespace pb::ui::report
