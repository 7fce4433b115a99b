#include "core/io/c37118/timeline.h"

#include "core/io/sample_memory.h"
#include "core/text.h"

#include <algorithm>

namespace pb::io::c37118 {
namespace {

using Entry = Timeline::Entry;

/// Stamps closer than this are one instant. The finest time base counts in 60 ns.
constexpr double leastStepS = 1e-8;
/// No network holds a frame back for this long.
constexpr double leastJumpS = 10;
/// A gap is a pause, and no loss, if the device was told to stop within about this of its last frame.
constexpr std::int64_t inFlightNs = 250'000'000;

/// Between two that are stamped `stepS` apart.
std::size_t framesMissingIn(double stepS, double periodS)
{
    return stepS > 1.5 * periodS ? static_cast<std::size_t>(std::llround(stepS / periodS)) - 1 : 0;
}

Arrival arrivalOf(const Entry& entry)
{
    return entry.batch->arrivals.empty() ? Arrival() : entry.batch->arrivals[entry.index];
}

/// 0 in a raw dump.
inline double latencyOf(const Entry& entry)
{
    constexpr std::int64_t nsPerS = 1'000'000'000;
    const std::int64_t ns = arrivalOf(entry).ns;
    return entry.batch->arrivals.empty()
               ? 0
               : signal::Instant{ns / nsPerS, static_cast<double>(ns % nsPerS) / nsPerS}.since(entry.utc());
}

bool comesBefore(const Entry& a, const Entry& b)
{
    const double stepS = b.utc().since(a.utc());
    return stepS != 0 ? stepS > 0 : arrivalOf(a) < arrivalOf(b);
}

/// What the steps from each frame to the next show.
class Steps {
public:
    explicit Steps(const StreamLog& log) : m_log(log) {}

    /// False if the later frame has no instant of its own.
    bool add(const Entry& earlier, const Entry& later, double stepS)
    {
        if (stepS < leastStepS) {
            const bool isOneLayout = earlier.frame().bytes().size() == later.frame().bytes().size();
            m_conflicts += isOneLayout && earlier.frame().body() != later.frame().body() ? 1 : 0;
            return false;
        }
        const double rate = later.configuration().reportRate();
        const double rateBefore = earlier.configuration().reportRate();
        if (rate == 0 || rateBefore == 0)
            return true;
        if (rate == rateBefore && std::abs(stepS * rate - 1) < 0.5)
            return true;
        m_crowded += stepS * std::max(rate, rateBefore) < 0.5 ? 1 : 0;
        const double periodS = 1 / std::min(rate, rateBefore);
        if (const std::size_t missing = framesMissingIn(stepS, periodS); missing > 0)
            addGap(earlier, later, missing, periodS);
        return true;
    }

    void reportTo(Timeline& timeline) const
    {
        timeline.lostFrames = m_lost;
        std::vector<Message>& warnings = timeline.warnings;
        if (m_lost > 0)
            warnings.push_back(
                msg("Frames lost from the stream: %1. Gaps: %2. Nothing is put in their place.", m_lost, m_gaps));
        if (m_longestJumpS > 0)
            warnings.push_back(msg("The time stamps jump by up to %1 s against the arrival times. The frames are put "
                                   "in the order of their stamps.",
                                   toText(m_longestJumpS, 7)));
        if (m_conflicts > 0)
            warnings.push_back(
                msg("Frames left out because an earlier one has the same stamp and other values: %1.", m_conflicts));
        if (m_crowded > 0)
            warnings.push_back(
                msg("Frames stamped closer together than the stated rate allows: %1. Is the device's time base right?",
                    m_crowded));
    }

private:
    void addGap(const Entry& earlier, const Entry& later, std::size_t missing, double periodS)
    {
        const double jumpS = std::abs(latencyOf(later) - latencyOf(earlier));
        if (jumpS > leastJumpS && static_cast<double>(missing) * periodS > leastJumpS) {
            m_longestJumpS = std::max(m_longestJumpS, jumpS);
        } else if (!m_log.wasStopped(*earlier.batch->announcement, arrivalOf(earlier).ns - inFlightNs,
                                     std::min<std::int64_t>(arrivalOf(later).ns, arrivalOf(earlier).ns + inFlightNs +
                                                                                     std::llround(1e9 * periodS)))) {
            m_lost += missing;
            ++m_gaps;
        }
    }

    const StreamLog& m_log;
    std::size_t m_lost = 0;
    std::size_t m_gaps = 0;
    std::size_t m_conflicts = 0;
    std::size_t m_crowded = 0;
    double m_longestJumpS = 0;
};

double usualRateOf(const std::vector<const Batch*>& batches, std::vector<Message>& warnings)
{
    std::map<double, std::size_t> framesAtRate;
    for (const Batch* batch : batches)
        framesAtRate[batch->announcement->configuration.reportRate()] += batch->size();
    const double rate = std::ranges::max_element(framesAtRate, {}, [](const auto& each) { return each.second; })->first;
    if (framesAtRate.size() > 1)
        warnings.push_back(msg("The reporting rate changes, between %1 and %2 frames a second. Most frames are at %3.",
                               framesAtRate.begin()->first, framesAtRate.rbegin()->first, rate));
    return rate;
}

std::vector<Entry> sortedEntriesOf(const std::vector<const Batch*>& batches, std::vector<Message>& warnings)
{
    std::size_t frames = 0;
    for (const Batch* batch : batches)
        frames += batch->size();
    std::vector<Entry> entries;
    entries.reserve(frames);
    askForHugePages(entries.data(), frames * sizeof(Entry));

    std::size_t beyondTheSecond = 0;
    bool isRising = true;
    signal::Instant before{.seconds = -1};
    for (const Batch* batch : batches) {
        for (std::size_t i = 0, count = batch->size(); i < count; ++i) {
            const signal::Instant utc = entries.emplace_back(Entry{.batch = batch, .index = i}).utc();
            beyondTheSecond += utc.fraction > 1 ? 1 : 0;
            isRising = isRising && utc.since(before) > 0;
            before = utc;
        }
    }
    if (beyondTheSecond > 0)
        warnings.push_back(
            msg("Frames whose fraction of a second is over 1: %1. Is the device's time base right?", beyondTheSecond));
    if (!isRising)
        std::ranges::stable_sort(entries, comesBefore);
    return entries;
}

} // namespace

Timeline timelineOf(const std::vector<const Batch*>& batches, const StreamLog& log)
{
    Timeline timeline;
    timeline.reportRate = usualRateOf(batches, timeline.warnings);
    std::vector<Entry>& entries = timeline.entries = sortedEntriesOf(batches, timeline.warnings);
    const signal::Instant first = entries.front().utc();
    timeline.times = {.clock = DeviceFrames::Clock::Utc, .first = first.plus(0)};
    std::vector<double>& timesS = timeline.times.sinceFirstS;
    const bool hasArrivals = !batches.front()->arrivals.empty();
    reserveSamples(timesS, entries.size());
    reserveSamples(timeline.latencyS, hasArrivals ? entries.size() : 0);

    Steps steps(log);
    for (const Entry entry : entries) {
        const double timeS = entry.utc().since(first);
        if (!timesS.empty() && !steps.add(entries[timesS.size() - 1], entry, timeS - timesS.back()))
            continue;
        entries[timesS.size()] = entry;
        timesS.push_back(timeS);
        if (hasArrivals)
            timeline.latencyS.push_back(latencyOf(entry));
    }
    entries.resize(timesS.size());
    steps.reportTo(timeline);
    return timeline;
}

} // namespace pb::io::c37118
