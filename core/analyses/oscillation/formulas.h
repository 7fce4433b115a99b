#pragma once

#include "core/analyses/oscillation/oscillation.h"
#include "core/dsp/taylor_fit.h"

/// What the patent's Taylor coefficients say about an oscillation: by its own formulas, and by a sound one.
namespace pb::analyses {

/// The patent's cubic about each instant, with the waveform's own phase; of three phases, their positive sequence.
[[nodiscard]] std::vector<dsp::PhasorPolynomial> patentFits(const signal::Waveform& waveform,
                                                            const std::vector<signal::Instant>& instants);

/// Fills in the published frequency and phase of each report.
void applyPublishedFormulas(OscillationAnalysis& result, const std::vector<dsp::PhasorPolynomial>& polynomials,
                            const std::vector<signal::Instant>& instants);

/// Fills in the published estimate, from the reports that `result` refers to.
void summarisePublished(OscillationAnalysis& result, const std::vector<dsp::PhasorPolynomial>& polynomials);

/// Empty if the polynomials show no swing.
[[nodiscard]] std::optional<double> soundFrequencyHz(std::span<const dsp::PhasorPolynomial> polynomials);

} // namespace pb::analyses
