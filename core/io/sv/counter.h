#pragma once

#include "core/io/sv/streams.h"

namespace pb::io::sv {

/// How a stream's smpCnt runs.
struct Counter {
    double rateHz = 0;
    std::int64_t period = 0; ///< the count at which it returns to 0: the rate, unless the user gave another

    [[nodiscard]] bool marksTheSecond() const { return static_cast<double>(period) == rateHz; }
    bool operator==(const Counter&) const = default;
};

/// The rate is the one given; else the count at which smpCnt wraps; else the stated or usual rate that fits the
/// packets' times. Empty if none of these tells it.
[[nodiscard]] std::optional<Counter> counterOf(const Stream& stream, std::optional<double> givenRateHz);

/// Each sample's count, carried on through the wraps from `first`, which is the first sample's. Packet times jitter,
/// so they tell only how many whole periods a gap has.
[[nodiscard]] std::vector<std::int64_t> ticksOf(const Stream& stream, const Counter& counter, std::int64_t first);

} // namespace pb::io::sv
