#pragma once

#include "core/analyses/harmonics/harmonics.h"
#include "core/analyses/oscillation/oscillation.h"
#include "core/analyses/provenance.h"
#include "core/analyses/sweep/sweep.h"

/// Harmonics, oscillations and sweeps for other programs. docs/formats.md lists the columns and keys.
namespace pb::analyses {

void writeCsv(const HarmonicAnalysis& analysis, const io::Sink& sink);
/// The spectra of the report `at`, THD over time, and the worst errors.
[[nodiscard]] QJsonObject jsonOf(const HarmonicAnalysis& analysis, std::size_t at);
[[nodiscard]] CommandLine commandFor(const HarmonicAnalysis& analysis, std::size_t at, int trendOrder);

void writeCsv(const OscillationAnalysis& analysis, const io::Sink& sink);
[[nodiscard]] QJsonObject jsonOf(const OscillationAnalysis& analysis);
[[nodiscard]] CommandLine commandFor(const OscillationAnalysis& analysis);

void writeCsv(const Sweep& sweep, const io::Sink& sink);
[[nodiscard]] QJsonObject jsonOf(const Sweep& sweep);
[[nodiscard]] CommandLine commandFor(const Sweep& sweep);

} // namespace pb::analyses
