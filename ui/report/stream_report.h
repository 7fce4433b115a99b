#pragma once

#include "core/engine/stream/history.h"
#include "core/engine/stream/status.h"
#include "ui/report/report.h"

namespace pb::ui::report {

/// In a sentence, how the connection stands.
[[nodiscard]] Paragraph streamSentence(const engine::stream::Status& status);
/// "PMU: phasor" for each of the stream's phasors.
[[nodiscard]] QStringList phasorLabels(const engine::stream::Status& status);

// The rest are of a stream whose configuration has come.
[[nodiscard]] std::vector<charts::PlotPtr> streamPlots(const engine::stream::Status& status,
                                                       const engine::stream::Recent& recent);
/// One row: frames, losses and latency.
[[nodiscard]] Table streamTable(const engine::stream::Status& status);
/// A row for each PMU: its configuration, and what its last frame said of itself.
[[nodiscard]] Table pmuTable(const engine::stream::Status& status);

[[nodiscard]] Report streamReport(const engine::stream::Status& status, const engine::stream::Recent& recent);

} // namespace pb::ui::report
