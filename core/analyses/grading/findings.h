#pragma once

#include "core/analyses/comparison/comparison.h"

namespace pb::analyses {

/// Holds a device's trace against the source's truth, or else against phasors recomputed from its samples.
[[nodiscard]] DeviceFindings examineDevice(const engine::Source& source, engine::TimeSpan span, const Trace& device,
                                           engine::Progress& progress);

} // namespace pb::analyses
