#include "core/engine/stream/tally.h"

#include <algorithm>
#include <utility>

namespace pb::engine::stream {
namespace {

/// By how much a device that had fallen behind may catch up at once.
constexpr double mostCatchingUpS = 10;

} // namespace

Tally::Order Tally::add(signal::Instant stamp, const Arrival& arrival, double intervalS)
{
    const Order order = place(stamp, arrival.steadyS, intervalS);
    if (order == Order::Repeated) {
        ++m_counts.repeated;
        return order;
    }
    if (order != Order::Late) {
        m_newest = stamp;
        m_newestArrivalS = arrival.steadyS;
    }
    const double latencyS = arrival.utc.since(stamp);
    const Latency before = m_counts.latency.value_or(Latency{.worstS = latencyS});
    ++m_counts.frames;
    m_counts.latency = {.latestS = latencyS,
                        .meanS = before.meanS + (latencyS - before.meanS) / static_cast<double>(m_counts.frames),
                        .worstS = std::max(before.worstS, latencyS)};
    return order;
}

Tally::Order Tally::place(signal::Instant stamp, double arrivalS, double intervalS)
{
    const auto startAfresh = [this](Order order) {
        m_missing.reset();
        m_known = 1;
        return order;
    };
    const double earlierIntervalS = std::exchange(m_intervalS, intervalS);
    if (m_counts.frames == 0)
        return startAfresh(Order::Next);

    // Across a change of rate, only what the slower of the two calls for is surely lost.
    const double gridS = std::max(intervalS, earlierIntervalS);
    const double stepS = stamp.since(m_newest);
    const std::int64_t steps = gridS > 0 ? std::llround(stepS / gridS) : 0;
    if (stepS > arrivalS - m_newestArrivalS + gridS + mostCatchingUpS || -steps >= std::ssize(m_missing) ||
        stepS < -mostCatchingUpS) {
        ++m_counts.clockJumps;
        return startAfresh(Order::AfterJump);
    }
    m_counts.lost += std::max<std::int64_t>(steps - 1, 0);
    if (intervalS != earlierIntervalS && stepS > 0)
        return startAfresh(Order::Next);
    if (steps > 0) {
        const auto shift = static_cast<std::size_t>(std::min(steps, std::ssize(m_missing)));
        m_missing <<= shift;
        for (std::size_t bit = 1; bit < shift; ++bit)
            m_missing.set(bit);
        m_known = std::min(m_known + shift, m_missing.size());
        return Order::Next;
    }
    // A stamp that is only crowded against the newest belongs to another frame.
    if (steps == 0 && stepS > 0)
        return Order::Next;
    const auto back = static_cast<std::size_t>(-steps);
    if (back < m_known && !m_missing.test(back))
        return Order::Repeated;
    m_counts.lost -= m_missing.test(back) ? 1 : 0;
    m_missing.reset(back);
    return Order::Late;
}

} // namespace pb::engine::stream
