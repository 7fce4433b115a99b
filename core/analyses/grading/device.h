#pragma once

#include "core/analyses/comparison/comparison.h"

namespace pb::engine {

/// time_s of a device's first frame. Throws InputError if the two clocks cannot be related, or if no frame falls within
/// the source.
[[nodiscard]] double firstFrameS(const io::DeviceFrames& device, const Source& source);

/// The frames of the comparison's device within its span, graded. A frame that its rate calls for between the first and
/// the last, but that is not there, is invalid. Throws InputError.
[[nodiscard]] Trace deviceTrace(const Comparison& comparison);

[[nodiscard]] DeviceFindings examineDevice(const Source& source, TimeSpan span, const Trace& device,
                                           Progress& progress);

} // namespace pb::engine
