#pragma once

#include "core/io/c37118/data.h"
#include "core/io/phasors/phasor_file.h"

/// From a stream's decoded frames to the bench's devices, for a file and for a live connection alike.
namespace pb::io::c37118 {

/// Stamps closer than this are one instant. The finest time base counts in 60 ns.
inline constexpr double leastStepS = 1e-8;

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

/// Adds a frame at the end. False, and nothing is added, unless its stamp is later than the last one's.
/// `latencyS` and `lostFrames` are left to the caller.
bool appendFrame(PhasorDevice& device, Stamp stamp, std::uint32_t timeBase, const PmuData& data);

/// Forgets the first `count` frames. Times then count from the first that is left.
void dropOldest(PhasorDevice& device, std::size_t count);

/// How many frames are missing between two that are stamped `stepS` apart.
[[nodiscard]] std::size_t framesMissingIn(double stepS, double periodS);

} // namespace pb::io::c37118
