#pragma once

#include "core/analyses/comparison/comparison.h"

namespace pb::analyses {

/// time_s of a device's first frame. Throws InputError if the two clocks cannot be related, or if no frame falls within
/// the source.
[[nodiscard]] double firstFrameS(const io::DeviceFrames& device, const engine::Source& source);

/// The frames of the comparison's device within its span, graded. A frame that its rate calls for between the first and
/// the last, but that is not there, is invalid. Throws InputError.
[[nodiscard]] Trace deviceTrace(const Comparison& comparison);

[[nodiscard]] DeviceFindings examineDevice(const engine::Source& source, engine::TimeSpan span, const Trace& device,
                                           engine::Progress& progress);

} // namespace pb::analyses
