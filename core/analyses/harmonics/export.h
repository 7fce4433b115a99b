#pragma once

#include "core/analyses/harmonics/harmonics.h"
#include "core/analyses/provenance.h"

/// Harmonics for other programs. docs/formats.md lists the columns and keys.
namespace pb::analyses {

void writeCsv(const HarmonicAnalysis& analysis, const io::Sink& sink);
/// The spectra of the report `at`, THD over time, and the worst errors.
[[nodiscard]] QJsonObject jsonOf(const HarmonicAnalysis& analysis, std::size_t at);
[[nodiscard]] CommandLine commandFor(const HarmonicAnalysis& analysis, std::size_t at, int trendOrder);

} // namespace pb::analyses
