#pragma once

#include <span>

namespace pb::dsp {

struct SampleRange {
    std::size_t first = 0;
    std::size_t count = 0;
};

/// No mode holds across a step or a fault. Of the stretches between such jumps, this is the one that moves most about a
/// parabola. Jumps that come all the time are the swing itself, as in a square wave. NaN is a gap.
[[nodiscard]] SampleRange partBetweenJumps(std::span<const double> series);

/// Modes hold from the first sample to the last, so a quiet stretch before a sudden swing must be left out, and so must
/// one after a lasting swing that stops. `omega` is the swing's frequency in radians a sample; NaN is a gap.
[[nodiscard]] SampleRange swingingPartOf(std::span<const double> series, double omega);

} // namespace pb::dsp
