#pragma once

#include "core/analyses/comparison/comparison.h"

namespace pb::analyses {

/// Gives each frame its dynamic TPE, or none if a neighbour that it needs is invalid or outside the trace. A frame that
/// has one from an earlier run keeps it. Throws Cancelled.
void fillDynamicTpe(std::vector<Trace>& traces, const signal::Waveform& waveform, engine::Progress& progress);

} // namespace pb::analyses
