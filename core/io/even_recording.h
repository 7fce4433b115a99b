#pragma once

#include "core/io/recording.h"

namespace pb::io {

/// For a format that is an array of samples at one rate: unnamed channels, each with room for its samples but none yet.
/// Throws InputError if there are none, or more than the limits allow.
[[nodiscard]] Recording evenRecording(const QString& path, const std::string& format, double rateHz,
                                      std::int64_t samples, std::int64_t channels);

} // namespace pb::io
