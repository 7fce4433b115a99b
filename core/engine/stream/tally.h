#pragma once

#include "core/engine/stream/clocks.h"

#include <bitset>
#include <optional>

namespace pb::engine::stream {

/// A frame's arrival less its stamp. It holds the network's delay and the error of either clock too.
struct Latency {
    double latestS = 0;
    double meanS = 0;
    double worstS = 0;
};

struct Counts {
    std::int64_t frames = 0; ///< data frames, each stamp once
    std::int64_t lost = 0;   ///< those that the rate calls for between them
    std::int64_t repeated = 0;
    std::int64_t clockJumps = 0; ///< steps of the stamps that the time which passed cannot explain
    std::optional<Latency> latency;
};

/// Counts a stream's data frames by their stamps, in memory that does not grow.
class Tally {
public:
    enum class Order { Next, Late, Repeated, AfterJump };

    /// `intervalS` is the time between frames that the configuration states; with 0, no loss can be told.
    Order add(signal::Instant stamp, const Arrival& arrival, double intervalS);
    [[nodiscard]] const Counts& counts() const { return m_counts; }

private:
    [[nodiscard]] Order place(signal::Instant stamp, double arrivalS, double intervalS);

    Counts m_counts;
    signal::Instant m_newest;
    double m_newestArrivalS = 0;
    double m_intervalS = 0;
    std::bitset<256> m_missing; ///< bit n: the frame n intervals before the newest was counted as lost
    std::size_t m_known = 0;    ///< how many of those bits lie within the stream
};

} // namespace pb::engine::stream
