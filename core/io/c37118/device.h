#pragma once

#include "core/io/c37118/data.h"
#include "core/io/phasors/phasor_file.h"

/// From a stream's decoded frames to the bench's devices.
namespace pb::io::c37118 {

/// One of the configuration's PMUs, as yet without a frame. Its channels are numbered from `firstNumber`.
[[nodiscard]] PhasorDevice deviceOf(const Configuration& configuration, const PmuConfig& pmu,
                                    std::size_t firstNumber = 1);

/// Whether the frames of both belong to one device: they have the same id, name, nominal frequency and phasors.
[[nodiscard]] bool isSameDevice(const PmuConfig& pmu, const PmuConfig& other);

[[nodiscard]] inline FrameStatus statusOf(std::uint16_t stat, Stamp stamp)
{
    FrameStatus status = FrameStatus::ofStat(stat);
    status.add(FrameStatus::ofTimeQuality(stamp.quality));
    return status;
}

} // namespace pb::io::c37118
