#include "core/io/time_base.h"

#include "core/dsp/kernels.h"
#include "core/dsp/least_squares.h"
#include "core/metrics/statistics.h"
#include "core/text.h"

#include <algorithm>
#include <array>

namespace pb::io {
namespace {

/// A step this many times its neighbours is a gap or a new rate, not drift.
constexpr double breakRatio = 1.5;

struct Line {
    double startS = 0;
    double stepS = 0;
    double lowestS = 0; ///< of the stamps about the line
    double highestS = 0;

    [[nodiscard]] double spreadS() const { return highestS - lowestS; }
};

Line lineThrough(std::span<const double> stamps, double stepS)
{
    Line line{.startS = stamps.front(), .stepS = stepS};
    for (std::size_t n = 0; n < stamps.size(); ++n) {
        const double off = stamps[n] - stamps.front() - static_cast<double>(n) * stepS;
        line.lowestS = std::min(line.lowestS, off);
        line.highestS = std::max(line.highestS, off);
    }
    return line;
}

double leastSquaresStep(std::span<const double> stamps)
{
    const auto count = static_cast<double>(stamps.size());
    const double chord = (stamps.back() - stamps.front()) / (count - 1);
    double moment = 0;
    for (std::size_t n = 0; n < stamps.size(); ++n) {
        const auto index = static_cast<double>(n);
        moment += (index - (count - 1) / 2) * (stamps[n] - stamps.front() - index * chord);
    }
    return chord + moment / (count * (count * count - 1) / 12);
}

/// The roundest rate that explains the stamps to within their rounding, if any even rate does.
std::optional<Line> evenLine(std::span<const double> stamps, double resolutionS)
{
    const Line fitted = lineThrough(stamps, leastSquaresStep(stamps));
    if (fitted.spreadS() > 2 * resolutionS)
        return std::nullopt;
    for (int digits = 1; digits <= 9; ++digits) {
        const Line round = lineThrough(stamps, 1 / parseNumber(toText(1 / fitted.stepS, digits)).value_or(1));
        const double driftS = std::abs(round.stepS - fitted.stepS) * static_cast<double>(stamps.size());
        if (round.spreadS() <= std::max(fitted.spreadS(), resolutionS) * (1 + 1e-6) && driftS < 0.75 * resolutionS)
            return round;
    }
    return fitted;
}

/// Fits a parabola to the stamps around any one of them.
class LocalParabola {
public:
    explicit LocalParabola(int halfWidth) : m_halfWidth(halfWidth), m_filters(2 * halfWidth + 1, 3)
    {
        for (int n = 0; n < m_filters.rows(); ++n) {
            m_filters[0][n] = 1;
            m_filters[1][n] = n - halfWidth;
            m_filters[2][n] = m_filters[1][n] * m_filters[1][n];
        }
        m_filters = dsp::leastSquaresFilters(m_filters).value();
    }

    /// Its value at stamp `n`, if it explains that stamp and those at the window's ends to within `toleranceS`.
    [[nodiscard]] std::optional<double> at(std::span<const double> stamps, std::ptrdiff_t n, double toleranceS) const
    {
        const int width = m_filters.rows();
        if (std::ssize(stamps) < width)
            return std::nullopt;
        const std::ptrdiff_t first = std::clamp<std::ptrdiff_t>(n - m_halfWidth, 0, std::ssize(stamps) - width);
        const std::span<const double> near = stamps.subspan(first, width);
        const std::array c{dsp::dot(m_filters[0], near), dsp::dot(m_filters[1], near), dsp::dot(m_filters[2], near)};
        const auto fitted = [&](std::ptrdiff_t i) {
            const auto u = static_cast<double>(i - first - m_halfWidth);
            return c[0] + u * (c[1] + u * c[2]);
        };
        for (const std::ptrdiff_t i : {first, n, first + width - 1}) {
            if (std::abs(fitted(i) - stamps[i]) > toleranceS)
                return std::nullopt;
        }
        return fitted(n);
    }

private:
    int m_halfWidth;
    dsp::Columns m_filters;
};

/// Averages the rounding away over as many neighbours as still fit a parabola, so that a real change of rate survives.
std::vector<double> smoothed(std::span<const double> stamps, double resolutionS)
{
    const std::array parabolas{LocalParabola(48), LocalParabola(20), LocalParabola(8)};
    std::vector<double> times(stamps.begin(), stamps.end());
    for (std::ptrdiff_t n = 0; n < std::ssize(stamps); ++n) {
        for (const LocalParabola& parabola : parabolas) {
            if (const std::optional<double> fitted = parabola.at(stamps, n, 0.8 * resolutionS)) {
                times[n] = *fitted;
                break;
            }
        }
    }
    return times;
}

void setDriftingRate(Segment& segment)
{
    segment.startS = segment.timesS.front();
    segment.rateHz = static_cast<double>(segment.count - 1) / (segment.timesS.back() - segment.startS);
}

Segment segmentOf(std::span<const double> stamps, std::size_t first, double resolutionS, double usualStepS)
{
    Segment segment{.first = first, .count = stamps.size(), .startS = stamps.front(), .rateHz = 1 / usualStepS};
    if (stamps.back() == stamps.front())
        return segment;
    if (const std::optional<Line> line = evenLine(stamps, resolutionS)) {
        segment.rateHz = 1 / line->stepS;
        return segment;
    }
    segment.timesS = smoothed(stamps, resolutionS);
    setDriftingRate(segment);
    return segment;
}

/// The samples that start a new segment when stamps are far finer than a step: each step is held against the last.
std::vector<std::size_t> fineBreaks(std::span<const double> steps)
{
    std::vector<std::size_t> breaks;
    const auto alike = [&](std::size_t i) {
        return std::max(steps[i], steps[i - 1]) < breakRatio * std::min(steps[i], steps[i - 1]);
    };
    for (std::size_t i = 1; i < steps.size(); ++i) {
        if (alike(i))
            continue;
        // A lone odd step is a gap between two segments. A lasting change starts a new rate at this very sample.
        const bool lone = i + 1 == steps.size() || !alike(i + 1);
        breaks.push_back(lone ? ++i : i);
    }
    if (steps.size() > 2 && !alike(1) && alike(2) && breaks.front() != 1)
        breaks.insert(breaks.begin(), 1);
    return breaks;
}

/// The same when rounding makes steps uneven. A longer step is then a gap only if rounding cannot explain it, or if
/// such steps are too rare to be the pattern of rounding.
std::vector<std::size_t> coarseBreaks(std::span<const double> steps, double resolutionS, double medianS)
{
    const auto longer = std::ranges::count_if(steps, [&](double step) { return step >= breakRatio * medianS * 0.999; });
    const bool rare = medianS > 0 && 50 * longer < std::ssize(steps);
    const double longestS = rare ? breakRatio * medianS * 0.999 : medianS + breakRatio * resolutionS;
    std::vector<std::size_t> breaks;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (steps[i] > longestS)
            breaks.push_back(i + 1);
    }
    return breaks;
}

/// The shifts of an even segment that leave each sample within rounding of its stamp.
struct Leeway {
    double lowestS = 0;
    double highestS = 0;
    bool stampsAreExact = false;
    bool couldBeCutOff = false; ///< no stamp is later than its sample
    double leastDoubtS = 0;
    double driftS = 0; ///< of the round rate from the one that fits best

    Leeway(const Segment& segment, std::span<const double> stampsS, double resolutionS)
    {
        const Line line = lineThrough(stampsS.subspan(segment.first, segment.count), 1 / segment.rateHz);
        const double hairS = 1e-3 * resolutionS;
        std::tie(lowestS, highestS) = std::minmax({line.startS - segment.startS + line.highestS - resolutionS / 2,
                                                   line.startS - segment.startS + line.lowestS + resolutionS / 2});
        stampsAreExact = line.spreadS() < hairS;
        couldBeCutOff = line.highestS < hairS;
        if (segment.count > 2)
            driftS = std::abs(leastSquaresStep(stampsS.subspan(segment.first, segment.count)) - line.stepS) *
                     static_cast<double>(segment.count);
        // Where a step is all but a multiple of the rounding, a few slips are all that the stamps say of the rate.
        if (std::abs(std::remainder(line.stepS, resolutionS)) * static_cast<double>(segment.count) < 6 * resolutionS)
            leastDoubtS = resolutionS;
        lowestS -= hairS;
        highestS += hairS;
    }

    [[nodiscard]] double firstThatFits(std::initializer_list<double> shiftsS) const
    {
        const auto* found = std::ranges::find_if(shiftsS, [&](double s) { return s >= lowestS && s <= highestS; });
        return found != shiftsS.end() ? *found : (lowestS + highestS) / 2;
    }

    [[nodiscard]] double doubtOf(double shiftS) const
    {
        return stampsAreExact ? 0 : std::max(std::max(shiftS - lowestS, highestS - shiftS) + driftS, leastDoubtS);
    }
};

void append(std::vector<Segment>& segments, Segment next, bool afterGap)
{
    constexpr double driftRatio = 1.1;
    if (segments.empty() || afterGap ||
        std::max(next.rateHz, segments.back().rateHz) > driftRatio * std::min(next.rateHz, segments.back().rateHz)) {
        segments.push_back(std::move(next));
        return;
    }
    Segment& last = segments.back();
    if (last.timesS.empty() && last.rateHz == next.rateHz) {
        last.count += next.count;
        return;
    }
    for (std::size_t n = last.timesS.size(); n < last.count; ++n)
        last.timesS.push_back(last.startS + static_cast<double>(n) / last.rateHz);
    for (std::size_t n = 0; n < next.count; ++n)
        last.timesS.push_back(next.timeS(n));
    last.count += next.count;
    setDriftingRate(last);
}

} // namespace

std::vector<Segment> segmentsFromStamps(std::span<const double> stampsS, double resolutionS)
{
    std::vector<double> steps(stampsS.size() - 1);
    for (std::size_t i = 0; i < steps.size(); ++i)
        steps[i] = stampsS[i + 1] - stampsS[i];
    const double medianS = metrics::quantile(steps, 0.5);
    const double usualStepS = medianS > 0 ? medianS : stampsS.back() / static_cast<double>(steps.size());
    std::vector<std::size_t> ends =
        medianS > 4 * resolutionS ? fineBreaks(steps) : coarseBreaks(steps, resolutionS, medianS);
    ends.push_back(stampsS.size());

    std::vector<Segment> segments;
    std::size_t first = 0;
    for (const std::size_t end : ends) {
        segments.push_back(segmentOf(stampsS.subspan(first, end - first), first, resolutionS, usualStepS));
        // After a gap a stamp is known only to its rounding. If the first segment's grid passes within that, the
        // recorder kept its sampling clock, and the grid is the better time.
        Segment& segment = segments.back();
        if (segment.timesS.empty() && segment.rateHz == segments.front().rateHz) {
            const double onGrid = std::round(segment.startS * segment.rateHz) / segment.rateHz;
            if (std::abs(onGrid - segment.startS) <= resolutionS)
                segment.startS = onGrid;
        }
        first = end;
    }
    return segments;
}

PlacedStart placeOnStamps(std::vector<Segment>& segments, std::span<const double> stampsS, double resolutionS,
                          signal::Instant first)
{
    PlacedStart placed;
    for (Segment& segment : segments) {
        double shiftS = 0;
        if (segment.timesS.empty()) {
            const Leeway leeway(segment, stampsS, resolutionS);
            // A recorder most likely starts at a round time or samples in step with the second, and keeps its clock.
            const double inStepS = -std::remainder(first.fraction, 1 / segment.rateHz);
            if (segment.first > 0)
                shiftS = leeway.firstThatFits({placed.shiftS});
            else if (std::abs(inStepS) > 1e-9 || !leeway.couldBeCutOff)
                shiftS = placed.shiftS = leeway.firstThatFits({0, inStepS});
            placed.doubtS = std::max(placed.doubtS, leeway.doubtOf(shiftS));
        } else {
            placed.doubtS = std::max(placed.doubtS, resolutionS / 2);
        }
        segment.startS += shiftS - placed.shiftS;
        for (double& timeS : segment.timesS)
            timeS -= placed.shiftS;
    }
    return placed;
}

std::vector<Segment> segmentsFromRates(std::span<const DeclaredRate> rates, std::span<const Gap> gaps,
                                       std::size_t samples)
{
    std::vector<Segment> segments;
    Segment piece;
    bool afterGap = false;
    while (piece.first < samples) {
        while (rates.size() > 1 && rates.front().endSample <= piece.first)
            rates = rates.subspan(1);
        const std::size_t rateEnd = rates.size() > 1 ? std::min(rates.front().endSample, samples) : samples;
        const bool gapFollows = !gaps.empty() && gaps.front().sample <= rateEnd;
        piece.count = (gapFollows ? gaps.front().sample : rateEnd) - piece.first;
        piece.rateHz = rates.front().rateHz;
        append(segments, piece, afterGap);

        const std::optional<double> stepS = gapFollows ? gaps.front().stepS : rates.front().leavingStepS;
        piece.startS = stepS ? piece.endS() + *stepS : piece.timeS(piece.count);
        piece.first += piece.count;
        afterGap = gapFollows;
        gaps = gaps.subspan(gapFollows ? 1 : 0);
    }
    return segments;
}

std::vector<TimeSpan> gapsIn(std::span<const Segment> segments)
{
    std::vector<TimeSpan> gaps;
    for (std::size_t i = 1; i < segments.size(); ++i) {
        const double periodS = 1 / std::min(segments[i - 1].rateHz, segments[i].rateHz);
        if (segments[i].startS - segments[i - 1].endS() > 1.25 * periodS)
            gaps.push_back({segments[i - 1].endS(), segments[i].startS});
    }
    return gaps;
}

std::vector<Message> describeTiming(std::span<const Segment> segments)
{
    std::vector<Message> warnings;
    if (const std::vector<TimeSpan> gaps = gapsIn(segments); !gaps.empty()) {
        warnings.push_back(msg("Gaps without samples: %1, the first from %2 s to %3 s. No estimate is made across one.",
                               gaps.size(), toText(gaps.front().fromS, 7), toText(gaps.front().toS, 7)));
    }
    const auto drifting =
        std::ranges::find_if(segments, [](const Segment& segment) { return !segment.timesS.empty(); });
    if (drifting != segments.end()) {
        warnings.push_back(
            msg("The sampling is uneven, at about %1 Hz; it is resampled to an even rate for estimation.",
                toText(drifting->rateHz, 6)));
    }
    return warnings;
}

} // namespace pb::io
