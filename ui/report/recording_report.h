#pragma once

#include "core/io/phasors/phasor_file.h"
#include "ui/report/report.h"

namespace pb::ui::report {

/// What a recording holds: its details, its analog channels and `warnings`.
[[nodiscard]] Report recordingReport(const std::shared_ptr<const io::Recording>& recording,
                                     const std::vector<Message>& warnings);

/// The same of a file of phasors: its devices and their channels.
[[nodiscard]] Report phasorFileReport(const io::PhasorFile& file, const std::vector<Message>& warnings);

/// A lane for each digital channel that changes, in the order of their first changes.
[[nodiscard]] charts::PlotPtr digitalPlot(const io::Recording& recording);
/// A lane for each of those.
[[nodiscard]] charts::PlotPtr digitalPlot(const io::Recording& recording, const std::vector<std::size_t>& digitals);

} // namespace pb::ui::report
