#pragma once

#include "core/analyses/phasors/choices.h"
#include "ui/report/report.h"

namespace pb::ui::report {

/// Magnitude, angle, frequency and ROCOF; the TVE against a second channel; and the state of each frame.
[[nodiscard]] std::vector<charts::PlotPtr> phasorPlots(const analyses::InspectionResult& result);
/// A row for each device.
[[nodiscard]] Table qualityTable(const analyses::Inspection& inspection);
[[nodiscard]] Report phasorsReport(const analyses::InspectionResult& result);

} // namespace pb::ui::report
