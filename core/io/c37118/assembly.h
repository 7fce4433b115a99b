#pragma once

#include "core/io/c37118/stream_log.h"
#include "core/io/phasors/phasor_file.h"

namespace pb::io::c37118 {

/// A stream's configuration settles the rest of a mapping.
[[nodiscard]] bool appliesToStreams(PhasorMapping::Key key);

/// Gives the file, which has its path, mapping and count of damaged frames, a device for each PMU of the log.
/// Throws InputError if there is none, and the file's warnings then help to say why.
void assemble(PhasorFile& file, const StreamLog& log);

} // namespace pb::io::c37118
