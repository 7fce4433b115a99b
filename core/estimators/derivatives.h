#pragma once

#include "core/dsp/taylor_fit.h"
#include "core/estimators/estimator.h"

#include <functional>

/// The ways in which methods get from fitted phasors to an Estimate.
namespace pb::estimators {

/// From a polynomial of order 2 or more that is expanded about the report instant.
[[nodiscard]] Estimate estimateFromPolynomial(const dsp::PhasorPolynomial& polynomial);

/// From three RMS phasors `spacingS` apart, each with the waveform's own phase at its time: frequency and ROCOF are the
/// first and second differences of the angle. `nearHz` settles the whole turns between them.
[[nodiscard]] Estimate estimateFromAngles(dsp::Complex earlier, dsp::Complex now, dsp::Complex later, double spacingS,
                                          double nearHz);

/// For a method that gives no ROCOF: the slope of its frequencies `side` samples to each side. `at` gives its estimate
/// that many samples from the window's centre; a frequency of NaN is none.
[[nodiscard]] Outcome estimateFromSides(const std::function<Estimate(int shift)>& at, int side, const Window& window,
                                        const Sampling& sampling);

/// The estimate carried `seconds` onward along its own rates of change.
[[nodiscard]] Estimate advanced(Estimate estimate, double seconds);

} // namespace pb::estimators
