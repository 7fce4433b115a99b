#pragma once

#include "core/analyses/oscillation/oscillation.h"
#include "core/analyses/provenance.h"

/// An oscillation for other programs. docs/formats.md lists the columns and keys.
namespace pb::analyses {

void writeCsv(const OscillationAnalysis& analysis, const io::Sink& sink);
[[nodiscard]] QJsonObject jsonOf(const OscillationAnalysis& analysis);
[[nodiscard]] CommandLine commandFor(const OscillationAnalysis& analysis);

} // namespace pb::analyses
