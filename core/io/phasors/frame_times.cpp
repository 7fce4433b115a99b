#include "core/io/phasors/frame_times.h"

#include "core/metrics/statistics.h"
#include "core/text.h"

#include <algorithm>
#include <array>

namespace pb::io {
namespace {

/// Stamps in microseconds are as good as exact.
constexpr double harmlessS = 2e-6;

/// The mean of the steps that skip no frame.
double usualStep(const std::vector<double>& steps)
{
    const double shortest = metrics::quantile(steps, 0.25);
    metrics::Accumulator usual;
    for (const double step : steps) {
        if (step < 1.5 * shortest)
            usual.add(step);
    }
    return usual.summary().value_or(metrics::Summary()).mean;
}

/// The coarsest power of ten that every stamp is a multiple of, however many zeros the file prints.
std::optional<double> roundingOf(const DeviceFrames& device)
{
    for (const double resolutionS : {1e-2, 1e-3, 1e-4, 1e-5, 1e-6}) {
        const auto isMultiple = [&](const DeviceFrames::Frame& frame) {
            return std::abs(std::remainder(device.first.fraction + frame.sinceFirstS, resolutionS)) < 1e-9;
        };
        if (std::ranges::all_of(device.frames, isMultiple))
            return resolutionS;
    }
    return std::nullopt;
}

/// How the stamps lie about a grid through the first of them.
struct Scatter {
    double rate = 0;
    double lowestS = 0;
    double highestS = 0;

    [[nodiscard]] double spreadS() const { return highestS - lowestS; }
};

Scatter scatterAbout(const DeviceFrames& device, double rate)
{
    Scatter scatter{rate};
    for (const DeviceFrames::Frame& frame : device.frames) {
        const double offS = std::remainder(frame.sinceFirstS, 1 / rate);
        scatter.lowestS = std::min(scatter.lowestS, offS);
        scatter.highestS = std::max(scatter.highestS, offS);
    }
    return scatter;
}

constexpr std::array usualRates{2, 4, 5, 6, 10, 12, 15, 20, 25, 30, 50, 60, 100, 120, 200, 240};

bool isUsualRate(double rate)
{
    return std::ranges::any_of(usualRates, [=](int usual) { return std::abs(rate - usual) < 0.1; });
}

/// The slowest grid that has a place of its own for every frame, within the stamps' rounding.
std::optional<Scatter> gridOf(const DeviceFrames& device, double slackS)
{
    std::vector<double> rates(usualRates.begin(), usualRates.end());
    rates.push_back(std::max(std::round(1 / usualPeriodS(device)), 1.0));
    std::ranges::sort(rates);
    for (const double rate : rates) {
        const Scatter scatter = scatterAbout(device, rate);
        const auto shareAPlace = [=](const DeviceFrames::Frame& a, const DeviceFrames::Frame& b) {
            return std::round(a.sinceFirstS * rate) == std::round(b.sinceFirstS * rate);
        };
        if (scatter.spreadS() <= slackS && rate * slackS < 0.61 &&
            std::ranges::adjacent_find(device.frames, shareAPlace) == device.frames.end())
            return scatter;
    }
    return std::nullopt;
}

} // namespace

double usualPeriodS(const DeviceFrames& device)
{
    std::vector<double> steps;
    for (std::size_t i = 1; i < device.frames.size(); ++i)
        steps.push_back(device.frames[i].sinceFirstS - device.frames[i - 1].sinceFirstS);
    if (steps.empty())
        return 1;
    const double rate = 1 / usualStep(steps);
    return std::abs(rate - std::round(rate)) < 0.01 * rate ? 1 / std::round(rate) : 1 / rate;
}

void putOnReportingGrid(DeviceFrames& device)
{
    const std::optional<double> resolutionS = roundingOf(device);
    if (!resolutionS)
        return;
    const double slackS = *resolutionS * 1.001;
    const std::optional<Scatter> grid = gridOf(device, slackS);
    // A few hundredths of a second fit some grid by chance.
    const bool isEven = scatterAbout(device, 1 / usualPeriodS(device)).spreadS() < 1e-9;
    if (isEven &&
        (!grid || grid->spreadS() < 1e-9 || grid->spreadS() > 0.99 * *resolutionS || device.frames.size() < 10))
        return;
    if (!grid) {
        if (*resolutionS > harmlessS)
            device.warnings.push_back(
                msg("The device's time stamps are rounded to %1 ms and fit no even rate. They are "
                    "used as they are, so each hertz off nominal may add %2° of error.",
                    1000 * *resolutionS, toText(360 * *resolutionS, 2)));
        return;
    }

    const Scatter& scatter = *grid;
    // Times that count from a recording's first sample need not be in step with the second.
    const double inStepS = -std::remainder(device.first.fraction, 1 / scatter.rate);
    const bool isInStep = scatter.lowestS - inStepS > -slackS && scatter.highestS - inStepS < slackS / 2;
    device.first = device.first.plus(isInStep ? inStepS : (scatter.lowestS + scatter.highestS) / 2);
    for (DeviceFrames::Frame& frame : device.frames)
        frame.sinceFirstS = std::round(frame.sinceFirstS * scatter.rate) / scatter.rate;
    if (*resolutionS <= harmlessS)
        return;
    device.warnings.push_back(
        msg("The device's time stamps are rounded to %1 ms; they are put back on a grid of %2 a second.",
            1000 * *resolutionS, scatter.rate));
    if (!isInStep)
        device.warnings.push_back(msg("That grid is not in step with the second, and may lie %1 ms off.",
                                      toText(500 * (slackS - scatter.spreadS()), 2)));
}

std::optional<double> timeBaseShownBy(std::span<const SocStamp> stamps)
{
    std::vector<double> steps;
    std::vector<double> drops;
    for (std::size_t i = 1; i < stamps.size(); ++i) {
        const double step = stamps[i].count - stamps[i - 1].count;
        if (stamps[i].second == stamps[i - 1].second && step > 0)
            steps.push_back(step);
        else if (stamps[i].second == stamps[i - 1].second + 1)
            drops.push_back(-step);
    }
    const bool fitsUsual = std::ranges::all_of(stamps, [](SocStamp stamp) { return stamp.count < usualTimeBase; });
    if (steps.empty())
        return fitsUsual ? std::optional(usualTimeBase) : std::nullopt;

    // A frame that is missing where the second turns makes the drop there smaller.
    const double step = usualStep(steps);
    const double rate = drops.empty() ? 0 : std::ranges::max(drops) / step + 1;
    const double rateIfUsual = usualTimeBase / step;
    const bool couldBeUsual = fitsUsual && std::abs(std::remainder(rateIfUsual, 1)) < 0.002 * rateIfUsual;
    if ((fitsUsual && std::abs(rate - rateIfUsual) < 0.25) || (couldBeUsual && !isUsualRate(rate)))
        return usualTimeBase;
    if (isUsualRate(rate) && (drops.size() > 1 || !couldBeUsual || !isUsualRate(rateIfUsual)))
        return std::round(std::round(rate) * step);
    return std::nullopt;
}

} // namespace pb::io
