#pragma once

#include "core/engine/progress.h"
#include "core/signal/waveform.h"

#include <span>

namespace pb::engine {

/// For each instant, whether no phase has a fundamental that stands out there. Throws Cancelled.
[[nodiscard]] std::vector<bool> whereDead(const signal::Waveform& waveform, std::span<const signal::Instant> instants,
                                          const Progress& progress);

} // namespace pb::engine
