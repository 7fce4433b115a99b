#pragma once

#include "core/io/recording.h"

#include <cmath>

namespace pb::io {

/// For a format that is an array of samples at one rate: unnamed channels, each with room for its samples but none yet.
/// Throws InputError if there are none, or more than the limits allow.
[[nodiscard]] Recording evenRecording(const QString& path, const std::string& format, double rateHz,
                                      std::int64_t samples, std::int64_t channels);

/// An infinity is a missing sample too.
[[nodiscard]] inline double asSample(double value)
{
    return std::isfinite(value) ? value : std::nan("");
}

} // namespace pb::io
