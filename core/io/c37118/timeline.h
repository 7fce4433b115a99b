#pragma once

#include "core/io/c37118/stream_log.h"
#include "core/io/phasors/phasor_file.h"

namespace pb::io::c37118 {

/// A device's frames in the order of their stamps, each stamp once, and what was wrong with that order.
struct Timeline {
    struct Entry {
        const Batch* batch = nullptr;
        std::size_t index = 0;

        [[nodiscard]] Frame frame() const { return (*batch)[index]; }
        [[nodiscard]] const Configuration& configuration() const { return batch->announcement->configuration; }
        [[nodiscard]] signal::Instant utc() const { return frame().stamp().utc(configuration().timeBase); }
    };

    std::vector<Entry> entries;
    FrameTimes times;
    std::vector<double> latencyS; ///< empty in a raw dump
    double reportRate = 0;        ///< as stated for most of the frames; 0 if it is not
    std::size_t lostFrames = 0;
    std::vector<Message> warnings;
};

/// There is at least one batch. Of frames with one stamp, the first to arrive is kept.
[[nodiscard]] Timeline timelineOf(const std::vector<const Batch*>& batches, const StreamLog& log);

} // namespace pb::io::c37118
