#pragma once

#include <span>
#include <vector>

namespace pb::analyses::record {

/// The size of a channel over one nominal cycle: enough to tell where something happens, and no estimate.
struct Cycle {
    double timeS = 0; ///< of its middle
    double rms = 0;   ///< about its mean
};

/// Appends one for each half cycle. Samples too slow to hold a waveform give none, nor does a cycle that lacks one.
void appendCycles(std::vector<Cycle>& cycles, std::span<const double> samples, double startS, double sampleRateHz,
                  double nominalHz);

} // namespace pb::analyses::record
