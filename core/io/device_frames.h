#pragma once

#include "core/dsp/angles.h"
#include "core/io/files.h"
#include "core/io/phasor_mapping.h"
#include "core/io/recording.h"
#include "core/signal/instant.h"

namespace pb::io {

/// The phasors that a device reported for one channel, in the bench's conventions but still on the device's clock.
struct DeviceFrames {
    struct Frame {
        double sinceFirstS = 0;
        bool valid = false;
        dsp::Complex phasor;
        double frequencyHz = 0; ///< NaN if the device reports none
        std::optional<double> rocofHzPerS;
    };

    /// What the first frame's time counts from.
    enum class Clock {
        Relative, ///< the waveform's first sample
        TimeOfDay,
        Calendar, ///< 1970, in a zone that the file does not name
        Utc,
    };

    QString path;
    PhasorMapping mapping;
    Clock clock = Clock::Relative;
    signal::Instant first;
    std::vector<Frame> frames; ///< at least one, by rising time
    bool frequencyIsDeviation = false;
    std::string unit; ///< of the magnitudes, if the heading says
    std::vector<Message> warnings;
    FileRead read;
    std::vector<FileRead> otherReads; ///< the rest of a record of several files
    ReadOptions options;
    std::size_t number = 1; ///< of the channel in its file
    std::string name;       ///< of the channel; empty if it is the file's only one
};

} // namespace pb::io
