#pragma once

#include "core/dsp/modal_fit.h"

/// Finds the damped sinusoids in a series. Those that are proposed are refitted after whitening the noise, and the
/// least convincing is dropped, until all stand out from the noise beside them.
namespace pb::dsp {

struct FoundMode : Mode {
    double energy = 0;
    ModalFitter::Spread spread; ///< standard errors, in the noise at its frequency
};

struct FoundModes {
    std::vector<FoundMode> modes; ///< by falling energy
    /// These two have a value for each sample, and 0 in a gap.
    std::vector<double> oscillating; ///< the sum of the modes
    std::vector<double> residual;    ///< what neither they nor the trend explain
    double lowestOmega = 0;
};

struct ModeSearch {
    int trendDegree = 2;
    double leastAmplitude = 0;        ///< that a mode must reach
    std::function<void()> checkpoint; ///< called now and then; it may throw
};

/// NaN is a gap. At least fewestModeSamples values are there, the first and the last among them.
[[nodiscard]] FoundModes findModes(std::span<const double> series, const ModeSearch& search);

} // namespace pb::dsp
