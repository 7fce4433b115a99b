#include "core/analyses/record/fast_part.h"

#include <algorithm>

namespace pb::analyses::record {
namespace {

double secondsOfWaveform(const engine::Source& source, engine::TimeSpan span)
{
    if (!source.recording())
        return span.toS - span.fromS;
    double seconds = 0;
    for (const io::Segment& segment : source.recording()->segments) {
        if (estimators::Sampling{segment.rateHz, source.nominalHz()}.isFastEnough())
            seconds += std::max(std::min(segment.endS(), span.toS) - std::max(segment.startS, span.fromS), 0.0);
    }
    return seconds;
}

} // namespace

engine::TimeSpan fastPartOf(const engine::Source& source)
{
    if (!source.recording())
        return source.span();
    std::vector<engine::TimeSpan> runs;
    bool wasFast = false;
    for (const io::Segment& segment : source.recording()->segments) {
        const bool isFast = segment.rateHz > 0.6 * source.sampleRateHz();
        if (isFast && !wasFast)
            runs.push_back({.fromS = segment.startS});
        if (isFast)
            runs.back().toS = segment.endS();
        wasFast = isFast;
    }
    std::erase_if(runs, [&](engine::TimeSpan run) { return (run.toS - run.fromS) * source.nominalHz() < 2; });
    if (runs.empty())
        return source.span();
    const double triggerS = source.recording()->triggerS.value_or(0);
    const auto triggered =
        std::ranges::find_if(runs, [&](engine::TimeSpan run) { return run.fromS <= triggerS && triggerS <= run.toS; });
    return triggered != runs.end() ? *triggered : runs.front();
}

int pointsPerReportForCurve(const engine::Source& source, engine::TimeSpan span, int reportRate, double enoughPoints)
{
    constexpr double mostPerCycle = 16;
    const double reports = secondsOfWaveform(source, span) * reportRate;
    const double highestRate = std::min(mostPerCycle * source.nominalHz(), source.sampleRateHz());
    int points = 1;
    while (reports > 0 && points * reports < 0.99 * enoughPoints && 2.0 * points * reportRate <= highestRate)
        points *= 2;
    return points;
}

} // namespace pb::analyses::record
