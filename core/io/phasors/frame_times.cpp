#include "core/io/phasors/frame_times.h"

#include "core/io/text/date_time.h"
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

/// As std::remainder(value, 1 / perUnit), which takes ten times as long.
double offGrid(double value, double perUnit)
{
    return value - std::rint(value * perUnit) / perUnit;
}

/// The coarsest power of ten that every stamp is a multiple of, however many zeros the file prints.
std::optional<double> roundingOf(const FrameTimes& times)
{
    for (const double perSecond : {1e2, 1e3, 1e4, 1e5, 1e6}) {
        const auto isMultiple = [&](double timeS) {
            return std::abs(offGrid(times.first.fraction + timeS, perSecond)) < 1e-9;
        };
        if (std::ranges::all_of(times.sinceFirstS, isMultiple))
            return 1 / perSecond;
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

/// It stops once that is more than `enoughS`.
Scatter scatterAbout(std::span<const double> timesS, double rate, double enoughS)
{
    Scatter scatter{.rate = rate};
    for (std::size_t i = 0; i < timesS.size() && scatter.spreadS() <= enoughS; ++i) {
        const double offS = offGrid(timesS[i], rate);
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
std::optional<Scatter> gridOf(std::span<const double> timesS, double slackS)
{
    std::vector<double> rates(usualRates.begin(), usualRates.end());
    rates.push_back(std::max(std::round(1 / usualPeriodS(timesS)), 1.0));
    std::ranges::sort(rates);
    for (const double rate : rates) {
        const Scatter scatter = scatterAbout(timesS, rate, slackS);
        const auto shareAPlace = [=](double aS, double bS) { return std::rint(aS * rate) == std::rint(bS * rate); };
        if (scatter.spreadS() <= slackS && rate * slackS < 0.61 &&
            std::ranges::adjacent_find(timesS, shareAPlace) == timesS.end())
            return scatter;
    }
    return std::nullopt;
}

/// How far off that grid more than three in four of the stamps lie alike. Rounding would scatter them.
std::optional<double> commonOffsetS(std::span<const double> timesS, double rate)
{
    std::vector<double> offsetsS;
    for (const double timeS : timesS.first(std::min<std::size_t>(timesS.size(), 10'000)))
        offsetsS.push_back(offGrid(timeS, rate));
    const double medianS = metrics::quantile(offsetsS, 0.5);
    const auto alike = std::ranges::count_if(offsetsS, [=](double offS) { return std::abs(offS - medianS) < 1e-9; });
    return offsetsS.size() >= 10 && 4 * alike > 3 * std::ssize(offsetsS) ? std::optional(medianS) : std::nullopt;
}

} // namespace

double usualPeriodS(std::span<const double> timesS)
{
    // Runs of steps from all through a long record, since rounding cancels only within a run.
    constexpr std::size_t run = 600;
    const std::size_t skipped = timesS.size() < 100 * run ? 0 : timesS.size() / 100;
    std::vector<double> steps;
    for (std::size_t i = 1; i < timesS.size(); i += steps.size() % run == 0 ? 1 + skipped : 1)
        steps.push_back(timesS[i] - timesS[i - 1]);
    if (steps.empty())
        return 1;
    const double rate = 1 / usualStep(steps);
    return std::abs(rate - std::round(rate)) < 0.01 * rate ? 1 / std::round(rate) : 1 / rate;
}

double usualPeriodS(const DeviceFrames& device)
{
    std::vector<double> timesS;
    std::ranges::transform(device.frames, std::back_inserter(timesS), &DeviceFrames::Frame::sinceFirstS);
    return usualPeriodS(timesS);
}

void putOnReportingGrid(FrameTimes& times, std::vector<Message>& warnings)
{
    const std::optional<double> resolutionS = roundingOf(times);
    if (!resolutionS)
        return;
    const double slackS = *resolutionS * 1.001;
    const std::optional<Scatter> grid = gridOf(times.sinceFirstS, slackS);
    // A few hundredths of a second fit some grid by chance.
    const bool isEven = scatterAbout(times.sinceFirstS, 1 / usualPeriodS(times.sinceFirstS), 1e-9).spreadS() < 1e-9;
    if (isEven &&
        (!grid || grid->spreadS() < 1e-9 || grid->spreadS() > 0.99 * *resolutionS || times.sinceFirstS.size() < 10))
        return;
    if (!grid) {
        if (*resolutionS > harmlessS)
            warnings.push_back(msg("The device's time stamps are rounded to %1 ms and fit no even rate. They are "
                                   "used as they are, so each hertz off nominal may add %2° of error.",
                                   1000 * *resolutionS, toText(360 * *resolutionS, 2)));
        return;
    }

    const Scatter& scatter = *grid;
    // Times that count from a recording's first sample need not be in step with the second.
    const double inStepS = -std::remainder(times.first.fraction, 1 / scatter.rate);
    const bool isInStep = scatter.lowestS - inStepS > -slackS && scatter.highestS - inStepS < slackS / 2;
    // A few odd stamps must not move all the others.
    if (const std::optional<double> commonS = commonOffsetS(times.sinceFirstS, scatter.rate);
        commonS && !(isInStep && std::abs(*commonS - inStepS) < harmlessS))
        return;
    times.first = times.first.plus(isInStep ? inStepS : (scatter.lowestS + scatter.highestS) / 2);
    for (double& timeS : times.sinceFirstS)
        timeS = std::rint(timeS * scatter.rate) / scatter.rate;
    if (*resolutionS <= harmlessS)
        return;
    warnings.push_back(msg("The device's time stamps are rounded to %1 ms; they are put back on a grid of %2 a second.",
                           1000 * *resolutionS, scatter.rate));
    if (!isInStep)
        warnings.push_back(msg("That grid is not in step with the second, and may lie %1 ms off.",
                               toText(500 * (slackS - scatter.spreadS()), 2)));
}

void warnOfTheClock(std::size_t lostSync, std::size_t clockFaults, std::vector<Message>& warnings)
{
    if (lostSync > 0)
        warnings.push_back(msg(
            "Frames that the device marks as out of sync: %1. They count as valid, but their angles may have drifted.",
            lostSync));
    if (clockFaults > 0)
        warnings.push_back(msg("Frames that the device marks with a clock fault: %1. They count as valid, but "
                               "their times and angles cannot be trusted.",
                               clockFaults));
}

std::optional<double> numberIn(const PhasorMapping& mapping, PhasorMapping::Key key, double lowest, double highest)
{
    const std::optional<std::string> text = mapping.get(key);
    const std::optional<double> value = text ? parseNumber(*text) : std::nullopt;
    if (text && !(value >= lowest && value <= highest))
        throw InputError(msg("%1 must be %2, not %3.", PhasorMapping::nameOf(key),
                             msg("a number from %1 to %2", lowest, highest), inQuotes(*text)));
    return value;
}

void shiftClock(FrameTimes& times, const PhasorMapping& mapping, const QString& path)
{
    using Key = PhasorMapping::Key;
    times.first = times.first.plus(numberIn(mapping, Key::TimeOffset, -1e10, 1e10).value_or(0));
    const std::optional<std::string> text = mapping.get(Key::Start);
    if (!text)
        return;
    const std::optional<DateTime> start = parseDateTime(*text);
    const std::optional<double> seconds = parseNumber(*text);
    if (!start && !(seconds >= 0.0 && seconds < 1e12))
        throw InputError(msg("%1 must be %2, not %3.", PhasorMapping::nameOf(Key::Start),
                             msg("a date and time, or seconds since 1970"), inQuotes(*text)));
    signal::Instant origin = start ? start->instant : signal::Instant().plus(*seconds);
    origin.seconds -= start ? start->utcOffsetS.value_or(0) : 0;
    if (origin.fraction != 0)
        throw InputError(
            msg("The waveform must start on a whole second, or the device's angles cannot be compared with it."));
    if (times.clock == DeviceFrames::Clock::Relative && origin.seconds >= calendarSeconds)
        throw errorIn(path, msg("its times have no date, and already count from the waveform's first "
                                "sample. Leave out when the waveform starts (%1).",
                                PhasorMapping::nameOf(Key::Start)));
    times.first.seconds -= origin.seconds;
    times.clock = DeviceFrames::Clock::Relative;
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
