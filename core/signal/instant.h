#pragma once

#include <cmath>
#include <cstdint>

namespace pb::signal {

/// A time on the signal's clock. Whole seconds are kept apart so that phase is as exact after a day as at the start.
struct Instant {
    std::int64_t seconds = 0;
    double fraction = 0; ///< 0 ≤ fraction < 1, but for rounding

    /// The time index/rateHz: a sample, or a report.
    [[nodiscard]] static Instant ofTick(std::int64_t index, double rateHz)
    {
        const auto ticks = static_cast<double>(index);
        const double whole = std::floor(ticks / rateHz);
        return {static_cast<std::int64_t>(whole), std::fma(-whole, rateHz, ticks) / rateHz};
    }

    [[nodiscard]] Instant plus(double offsetS) const
    {
        const double sum = fraction + offsetS;
        const double whole = std::floor(sum);
        return {seconds + static_cast<std::int64_t>(whole), sum - whole};
    }

    [[nodiscard]] double since(Instant earlier) const
    {
        return static_cast<double>(seconds - earlier.seconds) + (fraction - earlier.fraction);
    }

    [[nodiscard]] double inSeconds() const { return static_cast<double>(seconds) + fraction; }

    /// frequencyHz·t less a whole number of cycles.
    [[nodiscard]] double cyclesAt(double frequencyHz) const
    {
        const auto whole = static_cast<double>(seconds);
        return std::fma(frequencyHz, whole, -std::floor(frequencyHz * whole)) + frequencyHz * fraction;
    }
};

} // namespace pb::signal
