#include "core/dsp/swinging_part.h"

#include "core/dsp/modal_fit.h"
#include "core/dsp/rank.h"

#include <algorithm>
#include <numeric>

namespace pb::dsp {
namespace {

constexpr int stepsPerPeriod = 8;
constexpr int windowPeriods = 2;
/// As shares of the largest amplitude.
constexpr double quiet = 0.25;
constexpr double loud = 0.5;

/// The amplitude at that frequency in the samples around `centre`, beside a parabola. NaN if many are missing.
double amplitudeAround(std::span<const double> series, double omega, std::ptrdiff_t centre, int halfWidth)
{
    Columns basis(2 * halfWidth + 1, 5);
    std::vector<double> values(basis.rows());
    int present = 0;
    for (int n = -halfWidth; n <= halfWidth; ++n) {
        if (std::isnan(series[centre + n]))
            continue;
        ++present;
        const double x = static_cast<double>(n) / halfWidth;
        const std::array row{std::cos(omega * n), std::sin(omega * n), 1.0, x, x * x};
        for (int k = 0; k < basis.count(); ++k)
            basis[k][n + halfWidth] = row[k];
        values[n + halfWidth] = series[centre + n];
    }
    const std::vector<double> fitted = solveLeastSquares(basis, values);
    return 4 * present < 3 * basis.rows() ? std::nan("") : std::hypot(fitted[0], fitted[1]);
}

/// Where a swing has started that was still for the first half period, which is too soon for the envelope to show; or
/// 0.
std::ptrdiff_t pastQuietStart(std::span<const double> series, int period)
{
    const std::vector<double> swing =
        ModalFitter(series.first(3 * static_cast<std::size_t>(period)), 1).fit({}).residual;
    const auto [lowest, highest] = std::ranges::minmax(swing);
    const auto [earlyLowest, earlyHighest] = std::ranges::minmax(std::span(swing).first(period / 2));
    const double range = highest - lowest;
    if (!(earlyHighest - earlyLowest < quiet * range))
        return 0;
    const auto start =
        std::ranges::find_if(swing, [&](double value) { return std::abs(value - swing.front()) > 0.3 * range; });
    return start - swing.begin();
}

/// The sample after the last jump within `reach` of `first`: a fault or a switching, which sets the modes off.
std::ptrdiff_t pastJumps(std::span<const double> series, std::ptrdiff_t first, std::ptrdiff_t reach)
{
    constexpr std::ptrdiff_t fewestCompared = 40;
    std::vector<double> bends;
    for (std::ptrdiff_t n = first + 1; n <= first + std::max(2 * reach, fewestCompared) && n + 1 < std::ssize(series);
         ++n) {
        const double bend = std::abs(series[n - 1] - 2 * series[n] + series[n + 1]);
        bends.push_back(std::isnan(bend) ? 0 : bend);
    }
    if (std::ssize(bends) < fewestCompared)
        return first;
    std::vector<double> reordered = bends;
    const double usual = valueAtRank(reordered, 0.75);
    const auto last = std::find_if(bends.rend() - std::min(reach, std::ssize(bends)), bends.rend(),
                                   [=](double bend) { return usual > 0 && bend > 8 * usual; });
    return last == bends.rend() ? first : first + (bends.rend() - last) + 1;
}

} // namespace

SampleRange partBetweenJumps(std::span<const double> series)
{
    std::vector<double> steps(series.size());
    double lowest = series.front();
    double highest = lowest;
    for (std::size_t n = 1; n < series.size(); ++n) {
        steps[n] = std::isnan(series[n] - series[n - 1]) ? 0 : std::abs(series[n] - series[n - 1]);
        lowest = std::fmin(lowest, series[n]);
        highest = std::fmax(highest, series[n]);
    }
    // A jump is large beside the whole movement, and beside the steps that follow it or else lead up to it.
    const auto isJump = [&](std::size_t n) {
        constexpr std::size_t compared = 40;
        if (steps[n] <= 0.1 * (highest - lowest) || steps.size() < compared)
            return false;
        const std::span near = std::span(steps).subspan(std::min(n, steps.size() - compared), compared);
        return 4 * std::ranges::count_if(near, [&](double step) { return 8 * step > steps[n]; }) < std::ssize(near);
    };
    SampleRange best{.first = 0, .count = series.size()};
    double most = -1;
    int jumps = 0;
    for (std::size_t first = 0, end = 1; end <= series.size(); ++end) {
        if (end < series.size() && !isJump(end))
            continue;
        const SampleRange part{first, end - first};
        first = end;
        jumps += part.count > 2 ? 1 : 0;
        if (part.count < fewestModeSamples)
            continue;
        if (const double energy = ModalFitter(series.subspan(part.first, part.count), 2).fit({}).residualEnergy;
            energy > most)
            std::tie(best, most) = std::pair(part, energy);
    }
    return jumps > 5 && 3 * best.count < series.size() ? SampleRange{.first = 0, .count = series.size()} : best;
}

SampleRange swingingPartOf(std::span<const double> series, double omega)
{
    const SampleRange whole{.first = 0, .count = series.size()};
    const double period = std::max(twoPi / omega, 2.0 * stepsPerPeriod);
    if (!(2 * windowPeriods * period < static_cast<double>(series.size())))
        return whole;
    const int halfWidth = nearest(windowPeriods * period / 2);
    const auto sampleAt = [&](std::ptrdiff_t step) {
        return halfWidth + static_cast<std::ptrdiff_t>(static_cast<double>(step) * period / stepsPerPeriod);
    };
    std::vector<double> envelope;
    for (std::ptrdiff_t step = 0; sampleAt(step) + halfWidth < std::ssize(series); ++step) {
        const double amplitude = amplitudeAround(series, omega, sampleAt(step), halfWidth);
        envelope.push_back(std::isnan(amplitude) ? (envelope.empty() ? 0 : envelope.back()) : amplitude);
    }
    const double largest = std::ranges::max(envelope);
    const auto isAbove = [=](double share) { return [=](double amplitude) { return amplitude >= share * largest; }; };
    const auto firstAbove = [&](double share) {
        return std::ranges::find_if(envelope, isAbove(share)) - envelope.begin();
    };
    const auto lastAbove = [&](double share) {
        return envelope.rend() - std::find_if(envelope.rbegin(), envelope.rend(), isAbove(share)) - 1;
    };
    const auto isMostlyQuiet = [&](std::ptrdiff_t from, std::ptrdiff_t to) {
        return to > from &&
               10 * std::count_if(envelope.begin() + from, envelope.begin() + to, isAbove(quiet)) < to - from;
    };

    std::ptrdiff_t first = 0;
    std::ptrdiff_t end = std::ssize(series);
    const std::ptrdiff_t onset = firstAbove(loud);
    const std::ptrdiff_t stop = lastAbove(loud);
    // A growing mode takes as long to double from quiet to loud as from loud to the end.
    const std::ptrdiff_t rise = std::max<std::ptrdiff_t>(stepsPerPeriod * 3 / 4, (stop - onset) / 8);
    if (isMostlyQuiet(0, std::max<std::ptrdiff_t>(onset - rise, 1)) && onset > 0) {
        const auto soon = envelope.begin() + std::min(onset + 3 * rise, std::ssize(envelope));
        const double crest = *std::max_element(envelope.begin() + onset, soon);
        first =
            sampleAt(std::find_if(envelope.begin() + onset, soon, isAbove(0.9 * crest / largest)) - envelope.begin());
    }
    if (first == 0)
        first = pastQuietStart(series, nearest(period));
    first = pastJumps(series, first, nearest(1.5 * period));
    // A mode that dies is weaker at its end than at its start.
    const std::ptrdiff_t third = (stop - onset) / 3;
    const auto sumFrom = [&](std::ptrdiff_t step) {
        return std::accumulate(envelope.begin() + step, envelope.begin() + step + third, 0.0);
    };
    if (third >= 3 * stepsPerPeriod && sumFrom(stop - third) > 0.8 * sumFrom(onset) &&
        isMostlyQuiet(stop + rise, std::ssize(envelope)) && envelope[stop + rise] < quiet * largest)
        end = sampleAt(lastAbove(0.85)) - halfWidth / 2;
    return static_cast<double>(end - first) >= 2 * period
               ? SampleRange{static_cast<std::size_t>(first), static_cast<std::size_t>(end - first)}
               : whole;
}

} // namespace pb::dsp
