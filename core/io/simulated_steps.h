#pragma once

#include "core/io/recording.h"

namespace pb::io {

/// A simulator writes a time twice at a switching event, and shortens its step around one. This keeps the last row of
/// each time and resamples a varying step, in the channels and in `stampsS` alike, with a warning for each. It leaves a
/// recorder's gaps and changes of rate alone, and stamps so coarse that rounding could repeat them.
/// Returns whether it resampled.
bool evenOutSimulatedSteps(Recording& recording, std::vector<double>& stampsS, double resolutionS);

} // namespace pb::io
