#include "core/dsp/presence.h"

#include "core/dsp/rank.h"

#include <algorithm>

namespace pb::dsp {
namespace {

// Shares of the power about the mean. Noise reaches the first in 16 samples twice in 10 000 tries; the second is a
// THD of 490 %.
constexpr double plainShare = 0.7;
constexpr double leastToneShare = 0.04;

constexpr double longCycles = 6;
/// The median is taken up to this order, so that a recorder's low-pass filter does not lower it.
constexpr double highestOrder = 8;
/// A bin of noise is over n times the median with a probability of 2⁻ⁿ, were the median known exactly.
constexpr double leastOverMedian = 30;

/// `count` samples from about `first`, moved to lie within `x`, or all of it.
std::span<const double> partOf(std::span<const double> x, std::int64_t first, std::int64_t count)
{
    count = std::min(count, std::ssize(x));
    return x.subspan(std::clamp<std::int64_t>(first, 0, std::ssize(x) - count), count);
}

/// Whether the strongest bin within 40 % of nominal stands above the median bin, which harmonics do not raise,
/// and above the valleys beside it, as the skirt of a drift, a step or slow noise does not.
bool hasPeak(std::span<const double> x, double samplesPerCycle)
{
    const auto count = static_cast<int>(x.size());
    const Level level = measureLevel(x);
    std::vector<double> tapered = ComplexWave(pi / count, twoPi / count, count).cos;
    for (int n = 0; n < count; ++n)
        tapered[n] = (1 - tapered[n]) * (x[n] - level.mean);

    const double cycles = count / samplesPerCycle;
    std::vector<double> powers;
    double peak = 0;
    double drift = 0;
    for (int bin = 1; bin <= highestOrder * cycles && 2 * bin < count; ++bin) {
        powers.push_back(std::norm(ComplexWave(0, twoPi * bin / count, count).correlate(tapered) * (sqrt2 / count)));
        peak = std::abs(bin / cycles - 1) <= 0.4 ? std::max(peak, powers.back()) : peak;
        drift = bin <= cycles / 2 ? std::max(drift, powers.back()) : drift;
    }
    const auto quantileOfFirst = [&](double bins, double share) {
        return valueAtRank(std::span(powers).first(std::min<std::size_t>(nearest(bins), powers.size())), share);
    };
    const double nearby = quantileOfFirst(2.5 * cycles, 1.0 / 3);
    return peak > 2 * leastOverMedian * nearby &&
           peak > leastOverMedian * quantileOfFirst(highestOrder * cycles, 0.5) && 4 * peak > drift &&
           peak > leastToneShare * level.acRms * level.acRms;
}

} // namespace

PresenceTest::PresenceTest(double samplesPerCycle)
    : m_samplesPerCycle(samplesPerCycle), m_twoCycles(0, twoPi / samplesPerCycle, nearest(2 * samplesPerCycle))
{
}

double PresenceTest::shareIn(std::span<const double> x, const Level& level) const
{
    if (!level.finite || level.isFlat())
        return 0;
    // Unless the cycles are whole, the mean leaks in: at most half a sample's worth of it.
    const double size = std::sqrt(std::norm(m_twoCycles.correlate(x))) - std::abs(level.mean) / 2;
    return 2 * std::pow(std::max(size, 0.0) / static_cast<double>(x.size()) / level.acRms, 2);
}

bool PresenceTest::findsFundamental(std::span<const double> x, std::int64_t centre) const
{
    const auto count = std::ssize(m_twoCycles.cos);
    const std::span<const double> near = partOf(x, centre - count / 2, count);
    const Level level = measureLevel(near);
    if (std::ssize(near) < count || !level.finite)
        return true;
    if (level.isFlat())
        return false;
    const double share = shareIn(near, level);
    const auto isPlainFrom = [&](std::int64_t first) {
        const std::span<const double> part = partOf(x, first, count);
        return shareIn(part, measureLevel(part)) > plainShare;
    };
    // Where the signal jumps, it is plain to one side.
    if (share > plainShare || isPlainFrom(centre - count) || isPlainFrom(centre))
        return true;
    // A line does not die by growing stronger, as a fault current does through a saturated CT.
    const std::span<const double> earlier = partOf(x, centre - 2 * count, count);
    if (const Level its = measureLevel(earlier); its.acRms < level.acRms && shareIn(earlier, its) > plainShare)
        return true;

    // Of three windows, the quietest: the others may reach across a breaker's opening, or into a fault.
    std::span<const double> quietest;
    double leastRms = HUGE_VAL;
    for (const double cyclesBefore : {1.0, longCycles / 2, longCycles - 1}) {
        const std::span<const double> part =
            partOf(x, centre - nearest(cyclesBefore * m_samplesPerCycle), nearest(longCycles * m_samplesPerCycle));
        if (const Level its = measureLevel(part); its.finite && its.acRms < leastRms) {
            leastRms = its.acRms;
            quietest = part;
        }
    }
    if (std::ssize(quietest) >= 2 * count)
        return hasPeak(quietest, m_samplesPerCycle);
    // Without four cycles to look at, the share must be one that white noise gives once in 10 000 tries.
    return share > leastToneShare && std::pow(1 - share, static_cast<double>(count) / 2 - 1) < 1e-4;
}

} // namespace pb::dsp
