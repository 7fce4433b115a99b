#pragma once

#include "core/io/device_frames.h"

namespace pb::io {

class CsvTable;

/// The channel that the mapping chooses, or else the first. Throws InputError.
[[nodiscard]] DeviceFrames readPhasors(CsvTable table, const PhasorMapping& mapping);
[[nodiscard]] DeviceFrames readPhasors(const QString& path, const PhasorMapping& mapping);

} // namespace pb::io
