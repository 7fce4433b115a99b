#include "core/io/sv/counter.h"

#include <algorithm>
#include <cmath>

namespace pb::io::sv {
namespace {

/// Of 9-2LE and IEC 61869-9.
constexpr std::array usualRates{4000, 4800, 5760, 12'800, 14'400, 15'360};
/// Under half the way from one usual rate to the next, for most of them.
constexpr double mostMisfit = 0.09;

double secondsBetween(const Sample& earlier, const Sample& later)
{
    return 1e-9 * static_cast<double>(later.arrivalNs - earlier.arrivalNs);
}

/// The slope of arrival time against count, by least squares, with an intercept for each stretch.
class Pace {
public:
    void add(double count, double timeS)
    {
        ++m_points;
        const double fromMean = count - m_meanCount;
        m_meanCount += fromMean / m_points;
        m_meanS += (timeS - m_meanS) / m_points;
        m_squares += fromMean * (count - m_meanCount);
        m_products += fromMean * (timeS - m_meanS);
    }
    void startStretch() { m_points = m_meanCount = m_meanS = 0; }
    [[nodiscard]] std::optional<double> rateHz() const
    {
        return m_products > 0 ? std::optional(m_squares / m_products) : std::nullopt;
    }

private:
    double m_points = 0;
    double m_meanCount = 0;
    double m_meanS = 0;
    double m_squares = 0;
    double m_products = 0;
};

struct Evidence {
    int counts = 0; ///< one more than the highest
    bool wraps = false;
    std::size_t cleanWraps = 0; ///< from the highest straight to 0
    std::optional<double> pacedHz;

    explicit Evidence(const std::deque<Sample>& samples)
        : counts(std::ranges::max_element(samples, {}, &Sample::count)->count + 1)
    {
        // Packets that are merely out of order step back by less.
        const int leastDrop = std::max(counts / 2, 32);
        constexpr double longestStepS = 0.25;
        constexpr std::size_t enoughToPace = 100'000;
        Pace pace;
        std::size_t seen = 0;
        const Sample* before = &samples.front();
        for (const Sample& sample : samples) {
            const int drop = before->count - sample.count;
            wraps = wraps || drop > leastDrop;
            cleanWraps += drop > leastDrop && drop == counts - 1 ? 1 : 0;
            if (std::abs(drop) > leastDrop || std::abs(secondsBetween(*before, sample)) > longestStepS)
                pace.startStretch();
            if (++seen <= enoughToPace)
                pace.add(sample.count, secondsBetween(samples.front(), sample));
            before = &sample;
        }
        pacedHz = pace.rateHz();
    }

    [[nodiscard]] double misfitOf(double rateHz) const
    {
        return pacedHz ? std::abs(std::log(*pacedHz / rateHz)) : HUGE_VAL;
    }
};

/// Those that the stream states, or else the usual ones, that its counts do not rule out.
std::vector<double> candidatesFor(const Stream& stream, int counts)
{
    std::vector<double> rates{static_cast<double>(stream.statedPerSecond), 50.0 * stream.statedPerCycle,
                              60.0 * stream.statedPerCycle};
    const auto isRuledOut = [=](double rate) { return rate < counts || rate > 0x10000; };
    std::erase_if(rates, isRuledOut);
    if (rates.empty())
        rates.assign(usualRates.begin(), usualRates.end());
    std::erase_if(rates, isRuledOut);
    return rates;
}

std::optional<double> rateShownBy(const Stream& stream, const Evidence& seen)
{
    if (seen.wraps && std::ranges::count(usualRates, seen.counts) > 0)
        return seen.counts;
    if (stream.statedPerSecond >= static_cast<std::uint32_t>(seen.counts) && stream.statedPerSecond <= 0x10000 &&
        seen.cleanWraps < 2)
        return stream.statedPerSecond;

    std::vector<double> rates = candidatesFor(stream, seen.counts);
    std::ranges::sort(rates, {}, [&](double rate) { return seen.misfitOf(rate); });
    const bool oneFits = !rates.empty() && seen.misfitOf(rates[0]) < mostMisfit &&
                         (rates.size() == 1 || seen.misfitOf(rates[0]) < 0.5 * seen.misfitOf(rates[1]));
    // If the last samples of a second are lost, the counter seems to wrap early.
    const bool mayWrapLater = oneFits && seen.cleanWraps < 2 &&
                              (seen.cleanWraps == 0 || seen.counts > 0.995 * rates[0] ||
                               seen.misfitOf(rates[0]) < seen.misfitOf(seen.counts));
    if (mayWrapLater)
        return rates[0];
    return seen.cleanWraps > 0 && seen.misfitOf(seen.counts) < mostMisfit ? std::optional<double>(seen.counts)
                                                                          : std::nullopt;
}

} // namespace

std::optional<Counter> counterOf(const Stream& stream, std::optional<double> givenRateHz)
{
    const Evidence seen(stream.samples);
    if (!givenRateHz) {
        const std::optional<double> rateHz = rateShownBy(stream, seen);
        return rateHz ? std::optional(Counter{.rateHz = *rateHz, .period = std::llround(*rateHz)}) : std::nullopt;
    }
    const double perSecond = std::round(*givenRateHz);
    if (seen.counts <= perSecond && (seen.cleanWraps == 0 || seen.counts > 0.99 * perSecond))
        return Counter{.rateHz = *givenRateHz, .period = std::llround(perSecond)};
    return Counter{.rateHz = *givenRateHz, .period = seen.wraps ? seen.counts : 0x10000};
}

std::vector<std::int64_t> ticksOf(const Stream& stream, const Counter& counter, std::int64_t first)
{
    std::vector<std::int64_t> ticks;
    ticks.reserve(stream.samples.size());
    const auto period = static_cast<double>(counter.period);
    const Sample* before = &stream.samples.front();
    std::int64_t tick = first;
    for (const Sample& sample : stream.samples) {
        const int step = sample.count - before->count;
        const double unexplained = secondsBetween(*before, sample) * counter.rateHz - step;
        tick += step + (2 * std::abs(unexplained) < period ? 0 : std::llround(unexplained / period) * counter.period);
        ticks.push_back(tick);
        before = &sample;
    }
    return ticks;
}

} // namespace pb::io::sv
