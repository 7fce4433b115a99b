#pragma once

#include "core/io/c37118/stream_log.h"
#include "core/io/phasors/phasor_file.h"

namespace pb::io::c37118 {

/// One PMU of a file, through all of its connections and configurations.
struct Pmu {
    /// Where its values lie in a frame's body.
    struct Block {
        const PmuConfig* config = nullptr;
        std::size_t offset = 0;
    };

    const Announcement* first = nullptr;
    std::map<const Announcement*, Block> blocks;
    std::vector<const Batch*> batches;
    PhasorDevice device;

    [[nodiscard]] const PmuConfig& config() const { return *blocks.at(first).config; }
};

/// Gives their devices, which have their channels, their frames and warnings. The PMUs have the same batches.
void fillColumns(const std::vector<Pmu*>& pmus, const StreamLog& log);

} // namespace pb::io::c37118
