#pragma once

#include "core/io/recording.h"
#include "core/io/sv/streams.h"

namespace pb::io::sv {

/// Eight channels for each stream, of which there is at least one, on the time of their counters. It takes the stream
/// that the options name, or else all that have the first one's rate. Throws InputError.
[[nodiscard]] Recording recordingOf(const Streams& streams, const QString& path, const ReadOptions& options);

} // namespace pb::io::sv
