#pragma once

#include "core/analyses/oscillation/modes.h"
#include "ui/report/report.h"

namespace pb::ui::report {

/// The quantity with the fit over it; then, if there are modes, each of them alone.
[[nodiscard]] std::vector<charts::PlotPtr> modePlots(const analyses::ModalAnalysis& analysis);
[[nodiscard]] charts::PlotPtr modeSpectrum(const analyses::ModalAnalysis& analysis);
[[nodiscard]] Table modeTable(const analyses::ModalAnalysis& analysis);
[[nodiscard]] Report modesReport(const std::shared_ptr<const analyses::ModalAnalysis>& analysis);

} // namespace pb::ui::report
