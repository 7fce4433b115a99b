#include "core/analyses/phasors/quality.h"

#include "core/metrics/statistics.h"

#include <algorithm>

namespace pb::analyses {
namespace {

/// The standard's limit on the frequency error of a steady signal.
constexpr double agreementHz = 5e-3;
constexpr double farOffHz = 0.05;
constexpr double slopeSpanS = 0.5;

bool followsOn(const io::PhasorDevice& device, std::size_t frame)
{
    return frame > 0 && device.times.sinceFirstS[frame] - device.times.sinceFirstS[frame - 1] <= 1.5 * device.periodS;
}

template <typename Test>
FrameRuns runsOf(const io::PhasorDevice& device, Test holds, std::size_t fewest = 1)
{
    const std::vector<double>& timesS = device.times.sinceFirstS;
    FrameRuns runs;
    for (std::size_t first = 0, end = 0; first < device.frames(); first = std::max(end, first + 1)) {
        for (end = first; end < device.frames() && holds(end) && (end == first || followsOn(device, end));)
            ++end;
        if (end - first >= fewest) {
            runs.frames += end - first;
            runs.spans.push_back({timesS[first] - device.periodS / 2, timesS[end - 1] + device.periodS / 2});
        }
    }
    return runs;
}

FrameRuns gapsOf(const io::PhasorDevice& device)
{
    const std::vector<double>& timesS = device.times.sinceFirstS;
    FrameRuns gaps;
    for (std::size_t i = 1; i < device.frames(); ++i) {
        if (!followsOn(device, i)) {
            gaps.frames +=
                static_cast<std::size_t>(std::min(std::round((timesS[i] - timesS[i - 1]) / device.periodS) - 1, 1e15));
            gaps.spans.push_back({timesS[i - 1] + device.periodS / 2, timesS[i] - device.periodS / 2});
        }
    }
    return gaps;
}

/// A dead line's zeros repeat too, but rightly.
bool repeats(const io::PhasorDevice& device, std::size_t frame)
{
    if (frame == 0 || !device.isValid(frame))
        return false;
    const auto isSame = [=](const std::vector<double>& values) {
        return values.empty() || values[frame] == values[frame - 1] || std::isnan(values[frame]);
    };
    return isSame(device.frequencyHz) &&
           std::ranges::all_of(
               device.channels,
               [&](const io::PhasorChannel& each) { return isSame(each.magnitude) && isSame(each.angleRad); }) &&
           std::ranges::any_of(device.channels,
                               [=](const io::PhasorChannel& each) { return each.magnitude[frame] > 0; });
}

/// A current's angle moves with the load, and a spare channel's is noise, so the steadiest channel speaks for the
/// device.
const io::PhasorChannel& steadiestOf(const io::PhasorDevice& device)
{
    const auto roughness = [&](const io::PhasorChannel& channel) {
        std::vector<double> bends;
        for (std::size_t i = 2; i < device.frames(); i += 1 + device.frames() / 1000) {
            const double bend = channel.angleRad[i] - 2 * channel.angleRad[i - 1] + channel.angleRad[i - 2];
            if (!std::isnan(bend) && channel.magnitude[i] != 0)
                bends.push_back(std::abs(dsp::wrapRadians(bend)));
        }
        return bends.empty() ? HUGE_VAL : metrics::quantile(bends, 0.5);
    };
    return *std::ranges::min_element(device.channels, {}, roughness);
}

SlopeCheck checkSlope(const io::PhasorDevice& device, std::optional<double> nominalHz)
{
    if (device.frequencyHz.empty() || !(nominalHz || device.frequencyIsDeviation))
        return {};
    const double zeroHz = device.frequencyIsDeviation ? 0 : *nominalHz;
    const io::PhasorChannel& channel = steadiestOf(device);
    const auto isUsable = [&](std::size_t i) {
        return device.isValid(i, channel) && channel.magnitude[i] != 0 && !std::isnan(device.frequencyHz[i]);
    };
    std::array<std::vector<double>, 2> differencesHz; // as it is, and with the angle reversed
    std::array<double, 2> unexplainedRad{};
    double spanS = 0;
    for (std::size_t i = 1; i < device.frames(); ++i) {
        if (!isUsable(i) || !isUsable(i - 1) || !followsOn(device, i))
            continue;
        const double stepS = device.times.sinceFirstS[i] - device.times.sinceFirstS[i - 1];
        const double expectedRad = dsp::pi * (device.frequencyHz[i] + device.frequencyHz[i - 1] - 2 * zeroHz) * stepS;
        const double turnedRad = channel.angleRad[i] - channel.angleRad[i - 1];
        unexplainedRad[0] += dsp::wrapRadians(turnedRad - expectedRad);
        unexplainedRad[1] += dsp::wrapRadians(-turnedRad - expectedRad);
        if (spanS += stepS; spanS >= slopeSpanS - 1e-9) {
            for (std::size_t k = 0; k < 2; ++k)
                differencesHz[k].push_back(std::abs(std::exchange(unexplainedRad[k], 0)) / (dsp::twoPi * spanS));
            spanS = 0;
        }
    }
    if (differencesHz[0].empty())
        return {};
    using enum SlopeCheck::Outcome;
    const double usualHz = metrics::quantile(differencesHz[0], 0.5);
    const bool isReversed = usualHz > agreementHz / 5 && metrics::quantile(differencesHz[1], 0.5) < 0.2 * usualHz;
    const double shareFarOff =
        static_cast<double>(std::ranges::count_if(differencesHz[0], [](double hz) { return hz > farOffHz; })) /
        static_cast<double>(differencesHz[0].size());
    const SlopeCheck::Outcome ifUsuallyRight = shareFarOff > 0.05 ? PartlyDiffers : Agrees;
    return {.outcome = isReversed ? Reversed : (usualHz <= agreementHz ? ifUsuallyRight : Differs),
            .usualDifferenceHz = usualHz,
            .shareFarOff = shareFarOff};
}

} // namespace

double FrameRuns::longestS() const
{
    double longest = 0;
    for (const io::TimeSpan span : spans)
        longest = std::max(longest, span.toS - span.fromS);
    return longest;
}

bool DeviceQuality::hasFaults() const
{
    return missing.frames + invalid.frames + frozen.frames + outOfSync.frames + clockFault.frames > 0 ||
           slope.outcome > SlopeCheck::Outcome::Agrees;
}

DeviceQuality qualityOf(const io::PhasorDevice& device, std::optional<double> nominalHz)
{
    const std::vector<io::FrameStatus>& status = device.status;
    DeviceQuality quality{
        .missing = gapsOf(device),
        .invalid = runsOf(device, [&](std::size_t i) { return !device.isValid(i); }),
        .frozen = runsOf(
            device, [&](std::size_t i) { return repeats(device, i); }, fewestFrozen),
        .outOfSync = runsOf(device, [&](std::size_t i) { return status[i].lostSync && !status[i].flagged; }),
        .clockFault = runsOf(device, [&](std::size_t i) { return status[i].clockFault && !status[i].flagged; }),
        .slope = checkSlope(device, nominalHz ? nominalHz : device.nominalHz)};
    quality.expected = device.frames() + quality.missing.frames;
    return quality;
}

} // namespace pb::analyses
