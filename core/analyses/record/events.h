#pragma once

#include "core/analyses/record/circuit.h"

namespace pb::analyses::record {

struct Event {
    enum class Kind { Trigger, Onset, Rise, Fall };

    double timeS = 0;
    Kind kind = Kind::Trigger;
    std::string channel; ///< its name; empty for the trigger
};

/// Where a voltage or a current suddenly stops repeating its last cycle: by a tenth of its size, and by three times as
/// much as it did before. A slow swing, or a frequency off nominal, has no onset. Those within a cycle of each other
/// are one: the first of those that are at least half as large as any.
[[nodiscard]] std::vector<Event> onsetsIn(const Circuit& circuit);

/// The trigger, and each edge of those digital channels, at the first sample of its new state.
[[nodiscard]] std::vector<Event> recordedEvents(const io::Recording& recording,
                                                const std::vector<std::size_t>& digitals);

} // namespace pb::analyses::record
