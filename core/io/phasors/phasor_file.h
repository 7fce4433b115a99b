#pragma once

#include "core/io/device_frames.h"
#include "core/io/phasors/frame_status.h"

#include <memory>

namespace pb::io {

/// From eight rows a cycle at 50 Hz, a file that could be either is taken for a waveform.
inline constexpr double fastestReportRate = 390;

/// When a device's frames were stamped.
struct FrameTimes {
    DeviceFrames::Clock clock = DeviceFrames::Clock::Relative;
    signal::Instant first;
    std::vector<double> sinceFirstS; ///< at least one, rising
};

[[nodiscard]] constexpr bool hasDate(DeviceFrames::Clock clock)
{
    return clock == DeviceFrames::Clock::Calendar || clock == DeviceFrames::Clock::Utc;
}

/// Each vector has a value for each of its device's frames, NaN where that has none.
struct PhasorChannel {
    std::size_t number = 0; ///< from 1, through the whole file
    std::string name;
    std::string heading; ///< of its first column, as written
    std::string unit;
    std::vector<double> magnitude; ///< RMS
    std::vector<double> angleRad;

    [[nodiscard]] bool hasValue(std::size_t frame) const { return !std::isnan(magnitude[frame] + angleRad[frame]); }
};

/// One PMU.
struct PhasorDevice {
    std::string name;
    std::optional<int> id;
    FrameTimes times;
    double periodS = 1;              ///< the usual step between frames
    std::optional<double> nominalHz; ///< as the file says, or as the frequencies show
    std::vector<FrameStatus> status;
    std::vector<double> frequencyHz; ///< this and the next are empty if it reports none
    std::vector<double> rocofHzPerS;
    bool frequencyIsDeviation = false;
    std::vector<PhasorChannel> channels;
    std::vector<Message> warnings;
    bool rateIsStated = false; ///< `periodS` is from its configuration, so it holds for a single frame too
    /// Those that its stream should have brought and did not. Empty unless it was read from a stream.
    std::optional<std::size_t> lostFrames;
    /// For each frame, its arrival time in a pcap minus its stamp. Empty where there are no arrival times.
    std::vector<double> latencyS;

    [[nodiscard]] std::size_t frames() const { return status.size(); }
    /// Frames a second.
    [[nodiscard]] double reportRate() const { return std::round(1e6 / periodS) / 1e6; }
    /// The frame is not flagged, and has that phasor. It may lack a frequency.
    [[nodiscard]] bool isValid(std::size_t frame, const PhasorChannel& channel) const;
    /// For any channel.
    [[nodiscard]] bool isValid(std::size_t frame) const;
    [[nodiscard]] std::size_t invalidFrames() const;

    /// If some valid frames have one and others do not.
    void warnOfAbsentFrequencies();
};

/// A file of phasors as it was read, in the bench's conventions.
struct PhasorFile {
    struct Place {
        const PhasorDevice& device;
        const PhasorChannel& channel;
    };

    QString path;
    ReadOptions options;
    PhasorMapping mapping;
    std::string format;
    std::vector<FileRead> reads;
    std::vector<Message> warnings;     ///< those that are about no one device
    std::vector<PhasorDevice> devices; ///< at least one, each with at least one channel
    /// Those left out for a wrong checksum or a missing part. Empty unless it was read from a stream.
    std::optional<std::size_t> damagedFrames;

    [[nodiscard]] std::size_t channelCount() const;
    /// By its number. Throws InputError if there is none.
    [[nodiscard]] Place channel(std::size_t number) const;
    /// The channel's name, after its device's where that tells them apart.
    [[nodiscard]] std::string labelOf(std::size_t number) const;
    /// The number of the channel with that number, name, label or heading. Throws InputError.
    [[nodiscard]] std::size_t numberOf(std::string_view text) const;
    /// With every device's.
    [[nodiscard]] std::vector<Message> allWarnings() const;

    /// One channel. Throws InputError if there is none of that number.
    [[nodiscard]] DeviceFrames framesOf(std::size_t number) const;
    /// The one that the mapping chooses, or else the first. Throws InputError.
    [[nodiscard]] DeviceFrames chosenFrames() const;
};

using PhasorFilePtr = std::shared_ptr<const PhasorFile>;

} // namespace pb::io
