#pragma once

#include "core/analyses/oscillation/oscillation.h"
#include "ui/report/report.h"

namespace pb::ui::report {

/// Amplitude and angle with the fit, then the patent's two formulas report by report.
[[nodiscard]] std::vector<charts::PlotPtr> oscillationPlots(const analyses::OscillationAnalysis& analysis);
/// A row for each of the three approaches.
[[nodiscard]] Table oscillationTable(const analyses::OscillationAnalysis& analysis);
[[nodiscard]] Report oscillationReport(const std::shared_ptr<const analyses::OscillationAnalysis>& analysis);

} // namespace pb::ui::report
