#include "core/engine/timeline.h"

#include "core/text.h"

#include <algorithm>

namespace pb::engine {
namespace {

constexpr double roundingS = 1e-9;
constexpr double mostReports = 5e6;

} // namespace

std::pair<std::size_t, std::size_t> Timeline::indices(TimeSpan span) const
{
    const auto first = std::ranges::lower_bound(timesS, span.fromS - roundingS);
    return {first - timesS.begin(), std::upper_bound(first, timesS.end(), span.toS + roundingS) - timesS.begin()};
}

Timeline reportTimeline(const Source& source, TimeSpan span, int reportRate)
{
    if (!source.hasSamples())
        throw InputError(msg("%1 holds phasors alone, and this needs samples.", source.title()));
    if (reportRate < 1 || reportRate > source.sampleRateHz() * (1 + 1e-6)) {
        throw InputError(msg("The reporting rate must be from 1 a second up to the sampling rate of %1 Hz, not %2.",
                             toText(source.sampleRateHz(), 7), reportRate));
    }
    if ((span.toS - span.fromS) * reportRate > mostReports) {
        throw InputError(msg("%1 s at %2 reports a second is over the limit of %3 million reports. Lower the rate or "
                             "take a shorter range.",
                             toText(span.toS - span.fromS, 6), reportRate, mostReports / 1e6));
    }
    const signal::Instant origin = source.origin();
    const auto first = static_cast<std::int64_t>(std::ceil((origin.fraction + span.fromS - roundingS) * reportRate));
    const auto last = static_cast<std::int64_t>(std::floor((origin.fraction + span.toS + roundingS) * reportRate));
    std::vector<signal::Instant> instants;
    for (std::int64_t report = first; report <= last; ++report) {
        instants.push_back(signal::Instant::ofTick(report, reportRate));
        instants.back().seconds += origin.seconds;
    }
    return timelineAt(source, std::move(instants));
}

Timeline timelineAt(const Source& source, std::vector<signal::Instant> instants)
{
    Timeline timeline{std::move(instants)};
    for (const signal::Instant instant : timeline.instants) {
        const double timeS = instant.since(source.origin());
        timeline.timesS.push_back(std::abs(timeS) < 1e-12 ? 0 : timeS);
        if (source.generator() != nullptr)
            timeline.truth.push_back(source.truth(instant));
    }
    return timeline;
}

} // namespace pb::engine
