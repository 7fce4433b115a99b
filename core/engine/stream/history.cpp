#include "core/engine/stream/history.h"

#include "core/dsp/angles.h"
#include "core/io/phasors/frame_status.h"

#include <algorithm>

namespace pb::engine::stream {
namespace {

constexpr double absent = std::numeric_limits<double>::quiet_NaN();

/// Where a phasor's PMU starts among a moment's values, and where the phasor does.
std::optional<std::pair<std::size_t, std::size_t>> placeOf(const io::c37118::Configuration& configuration,
                                                           std::size_t phasor)
{
    std::size_t start = 0;
    for (const io::c37118::PmuConfig& pmu : configuration.pmus) {
        if (phasor < pmu.phasors.size())
            return std::pair(start, start + 2 + 2 * phasor);
        phasor -= pmu.phasors.size();
        start += 2 + 2 * pmu.phasors.size();
    }
    return std::nullopt;
}

} // namespace

void History::add(signal::Instant stamp, const Arrival& arrival, std::span<const io::c37118::PmuData> pmus)
{
    Moment moment{.stamp = stamp, .arrivalS = arrival.steadyS, .latencyS = arrival.utc.since(stamp)};
    moment.values.reserve(m_moments.empty() ? 0 : m_moments.back().values.size());
    for (const io::c37118::PmuData& pmu : pmus) {
        const auto put = [&, isFlagged = io::FrameStatus::ofStat(pmu.stat).flagged](double first, double second) {
            for (const double value : {first, second})
                moment.values.push_back(static_cast<float>(
                    isFlagged || std::abs(value) > std::numeric_limits<float>::max() ? absent : value));
        };
        put(pmu.frequencyHz, pmu.rocofHzPerS);
        for (const io::c37118::Phasor& phasor : pmu.phasors)
            put(phasor.magnitude, phasor.angleRad);
    }
    const std::size_t mostMoments = mostBytes / (sizeof(Moment) + moment.values.size() * sizeof(float));
    const auto isEarlier = [&](const Moment& other) { return stamp.since(other.stamp) >= 0; };
    m_moments.insert(std::find_if(m_moments.rbegin(), m_moments.rend(), isEarlier).base(), std::move(moment));
    while (m_moments.size() > mostMoments || m_moments.back().stamp.since(m_moments.front().stamp) > m_keptS)
        m_moments.pop_front();
}

Recent History::recent(const io::c37118::Configuration& configuration, std::size_t phasor, double spanS,
                       double nowS) const
{
    Recent recent{.phasor = phasor, .spanS = spanS};
    const auto place = placeOf(configuration, phasor);
    if (m_moments.empty() || !place)
        return recent;
    const auto append = [&](double timeS, const std::array<double, 5>& values) {
        recent.timesS.push_back(timeS);
        recent.magnitude.push_back(values[0]);
        recent.angleDeg.push_back(dsp::toWrappedDegrees(values[1]));
        recent.frequencyHz.push_back(values[2]);
        recent.rocofHzPerS.push_back(values[3]);
        recent.latencyS.push_back(values[4]);
    };
    // By the device's own clock, which may be far from this computer's.
    const signal::Instant now = m_moments.back().stamp.plus(std::max(nowS - m_moments.back().arrivalS, 0.0));
    const auto [ofPmu, ofPhasor] = *place;
    for (const Moment& moment : m_moments) {
        const double timeS = moment.stamp.since(now);
        if (timeS < -spanS)
            continue;
        if (!recent.timesS.empty() && (timeS - recent.timesS.back()) * configuration.reportRate() > 1.5)
            append((timeS + recent.timesS.back()) / 2, {absent, absent, absent, absent, absent});
        const std::vector<float>& values = moment.values;
        append(timeS, {values[ofPhasor], values[ofPhasor + 1], values[ofPmu], values[ofPmu + 1], moment.latencyS});
    }
    return recent;
}

} // namespace pb::engine::stream
