#pragma once

#include "core/analyses/oscillation/modes.h"
#include "core/analyses/oscillation/oscillation.h"
#include "core/analyses/provenance.h"

/// An oscillation for other programs. docs/formats.md lists the columns and keys.
namespace pb::analyses {

void writeCsv(const OscillationAnalysis& analysis, const io::Sink& sink);
[[nodiscard]] QJsonObject jsonOf(const OscillationAnalysis& analysis);
[[nodiscard]] CommandLine commandFor(const OscillationAnalysis& analysis);

/// A row for each mode.
void writeCsv(const ModalAnalysis& analysis, const io::Sink& sink);
[[nodiscard]] QJsonObject jsonOf(const ModalAnalysis& analysis);
[[nodiscard]] CommandLine commandFor(const ModalAnalysis& analysis);

} // namespace pb::analyses
