#pragma once

#include "core/analyses/context.h"

namespace pb::analyses {

/// A row for each frame that is there, in the columns of `estimate` and `utc_s`. `source` is that of `chosen`.
/// Throws InputError if its frequencies are deviations from a nominal one that is not known.
void writePhasorsCsv(const ChosenPhasors& chosen, const engine::Source& source, const io::Sink& sink);

} // namespace pb::analyses
