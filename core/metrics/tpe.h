#pragma once

#include "core/estimators/estimator.h"

#include <vector>

/// Total phasor error, after Wang, Zhao, Qi and Sun (2015): rebuild a sinusoid from a report, subtract it from one
/// cycle of samples, and take what remains at its frequency.
namespace pb::metrics {

enum class TpeWindow {
    Centred,
    Forward, ///< the paper's cycle, which starts at the report instant and so also counts the signal's own movement
};

[[nodiscard]] std::string_view nameOf(TpeWindow window);

/// A report as a sinusoid: `phasor` is RMS, with the waveform's own cosine phase at the report instant.
struct Sinusoid {
    dsp::Complex phasor;
    double frequencyHz = 0;
};

/// The samples less the rebuilt sinusoid, over the report's cycle.
struct DifferenceSignal {
    int first = 0; ///< index into the window's samples
    std::vector<double> values;
};

/// Empty if the cycle is not all inside the window, or has a missing sample.
[[nodiscard]] std::optional<DifferenceSignal> differenceSignal(const estimators::Window& window, double sampleRateHz,
                                                               const Sinusoid& report, TpeWindow placement);

/// TPE in %. For three phases the report is the positive sequence, and so is what is left.
[[nodiscard]] std::optional<double> tpePercent(std::span<const estimators::Window> phases, double sampleRateHz,
                                               const Sinusoid& report, TpeWindow placement);

} // namespace pb::metrics
