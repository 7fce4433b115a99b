#pragma once

#include "core/io/phasors/phasor_file.h"

#include <variant>

/// COMTRADE whose analog channels are magnitudes and angles, and whose digital ones are the bits of STAT words.
namespace pb::io {

/// Phasors if `content` or the mapping asks for them, or if the channels pair up as phasors at a rate too low for a
/// waveform; else the recording as it is. Throws InputError.
[[nodiscard]] std::variant<Recording, PhasorFile>
asSamplesOrPhasors(Recording recording, std::optional<Content> content, const PhasorMapping& mapping);

} // namespace pb::io
