#include "core/io/simulated_steps.h"

#include "core/dsp/interpolation.h"
#include "core/io/time_base.h"
#include "core/text.h"

#include <algorithm>

namespace pb::io {
namespace {

void keepOnly(const std::vector<std::size_t>& rows, Recording& recording, std::vector<double>& stampsS)
{
    const auto thin = [&](std::vector<double>& values) {
        for (std::size_t i = 0; i < rows.size(); ++i)
            values[i] = values[rows[i]];
        values.resize(rows.size());
    };
    thin(stampsS);
    for (AnalogChannel& channel : recording.analog)
        thin(channel.values);
}

void dropRepeats(Recording& recording, std::vector<double>& stampsS)
{
    std::vector<std::size_t> rows;
    for (std::size_t n = 0; n < stampsS.size(); ++n) {
        if (n + 1 == stampsS.size() || stampsS[n + 1] > stampsS[n])
            rows.push_back(n);
    }
    recording.warnings.push_back(
        msg("Rows with the same time as the next: %1. The last of each time is used.", stampsS.size() - rows.size()));
    keepOnly(rows, recording, stampsS);
}

/// The step that half of the time is spent in shorter ones than, if the steps vary as no recorder's do: they break into
/// short runs, are not all multiples of it, and none is so long as to be a gap.
std::optional<double> varyingStepS(const std::vector<double>& stampsS, double resolutionS)
{
    const std::vector<Segment> segments = segmentsFromStamps(stampsS, resolutionS);
    if (std::ranges::count_if(segments, [](const Segment& segment) { return segment.count < 8; }) < 2)
        return std::nullopt;
    std::vector<double> steps;
    for (std::size_t n = 1; n < stampsS.size(); ++n)
        steps.push_back(stampsS[n] - stampsS[n - 1]);
    std::ranges::sort(steps);
    double sumS = 0;
    const double usualS =
        *std::ranges::find_if(steps, [&](double step) { return 2 * (sumS += step) >= stampsS.back(); });
    const bool onlyLosesSamples = steps.front() > 0.75 * usualS - resolutionS;
    return onlyLosesSamples || steps.back() > 3 * usualS || usualS < 20 * resolutionS ? std::nullopt
                                                                                      : std::optional(usualS);
}

} // namespace

bool evenOutSimulatedSteps(Recording& recording, std::vector<double>& stampsS, double resolutionS)
{
    if (stampsS.back() < 2 * resolutionS * static_cast<double>(stampsS.size()))
        return false;
    if (std::ranges::adjacent_find(stampsS) != stampsS.end())
        dropRepeats(recording, stampsS);
    const std::optional<double> usualS = varyingStepS(stampsS, resolutionS);
    if (!usualS)
        return false;

    // Samples that crowd together would make the polynomial swing between the others.
    std::vector<std::size_t> rows{0};
    for (std::size_t n = 1; n < stampsS.size(); ++n) {
        if (stampsS[n] - stampsS[rows.back()] >= 0.5 * *usualS)
            rows.push_back(n);
    }
    keepOnly(rows, recording, stampsS);
    const double rateHz = parseNumber(toText(2 / *usualS, 2)).value_or(1);
    const auto count = static_cast<std::size_t>(stampsS.back() * rateHz) + 1;
    for (AnalogChannel& channel : recording.analog)
        channel.values = dsp::resample(stampsS, channel.values, 0, 1 / rateHz, count);
    recording.segments = {{0, count, 0, rateHz}};
    recording.warnings.push_back(msg(
        "The step varies, as a simulator's does, so the samples are resampled at %1 Hz. What lasts under %2 s is lost.",
        rateHz, toText(*usualS, 2)));
    return true;
}

} // namespace pb::io
