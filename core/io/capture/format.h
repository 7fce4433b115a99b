#pragma once

#include "core/io/formats.h"

namespace pb::io {

/// A pcap or pcapng file: its sampled values as a waveform, or its streams of C37.118.2 as phasors. With both, it
/// gives the waveform unless the options or the mapping ask for phasors. Throws InputError.
[[nodiscard]] std::variant<Recording, PhasorFile> readCapture(const QString& path, const ReadOptions& options,
                                                              const PhasorMapping& mapping);

} // namespace pb::io
