#include "core/analyses/grading/mismatch.h"

#include "core/dsp/kernels.h"
#include "core/metrics/statistics.h"

#include <algorithm>

namespace pb::analyses {
namespace {

using dsp::Complex;

constexpr double leastShiftS = 5e-4;
constexpr double leastShiftAtEdgesS = 0.025;
constexpr std::size_t fewestFrames = 10;

/// The scatter without a shift, on the part of the reference that frames with that shift would meet. A shift also moves
/// them away from the other part, which is a gain in itself if that is where the reference is disturbed.
double unshiftedScatter(TimedPhasors frames, const PhasorTrack& reference, double shiftS)
{
    const double fromS = frames.front().first + shiftS;
    const double toS = frames.back().first + shiftS;
    std::erase_if(frames, [=](const auto& frame) { return frame.first < fromS || frame.first > toS; });
    return mismatchAt(frames, reference, 0).scatter;
}

} // namespace

std::optional<Complex> PhasorTrack::at(double timeS) const
{
    constexpr double sameInstantS = 1e-9;
    const auto after = std::ranges::lower_bound(m_phasors, timeS - sameInstantS, {}, &TimedPhasors::value_type::first);
    if (after != m_phasors.end() && after->first <= timeS + sameInstantS)
        return after->second;
    if (after == m_phasors.begin() || after == m_phasors.end() || after->first - after[-1].first > 1.5 * m_periodS)
        return std::nullopt;
    const auto& [beforeS, before] = after[-1];
    return before * std::pow(after->second / before, (timeS - beforeS) / (after->first - beforeS));
}

Mismatch mismatchAt(const TimedPhasors& frames, const PhasorTrack& reference, double shiftS)
{
    std::vector<Complex> ratios;
    Complex direction;
    for (const auto& [timeS, phasor] : frames) {
        if (const std::optional<Complex> wanted = reference.at(timeS + shiftS)) {
            ratios.push_back(phasor / *wanted);
            direction += ratios.back() / std::abs(ratios.back());
        }
    }
    if (ratios.size() < std::max<std::size_t>(frames.size() / 2, fewestFrames))
        return {shiftS};
    // Angles are taken about their mean direction, so that an offset near 180° does not wrap.
    std::vector<double> gains;
    std::vector<double> angles;
    for (const Complex ratio : ratios) {
        gains.push_back(std::log(std::abs(ratio)));
        angles.push_back(std::arg(direction) + dsp::angleBetween(direction, ratio));
    }
    const Complex constant(metrics::quantile(gains, 0.5), metrics::quantile(angles, 0.5));
    std::vector<double> distances;
    for (std::size_t i = 0; i < gains.size(); ++i)
        distances.push_back(std::abs(Complex(gains[i], angles[i]) - constant));
    return {.shiftS = shiftS,
            .constant = constant,
            .scatter = metrics::quantile(distances, 0.75),
            .meanScatter = dsp::measureLevel(distances).mean};
}

Mismatch bestShift(const TimedPhasors& frames, const PhasorTrack& reference, engine::Progress& progress)
{
    constexpr double stepS = 0.01;
    const auto refined = [&](Mismatch best, double Mismatch::*measure) {
        for (int halvings = 1; halvings <= 10; ++halvings) {
            for (const double shiftS :
                 {best.shiftS - std::ldexp(stepS, -halvings), best.shiftS + std::ldexp(stepS, -halvings)})
                best = std::ranges::min(best, mismatchAt(frames, reference, shiftS), {}, measure);
        }
        return best;
    };
    const int steps = dsp::nearest(longestShiftS / stepS);
    std::vector<Mismatch> grid;
    for (int i = -steps; i <= steps; ++i) {
        progress.throwIfCancelled();
        grid.push_back(mismatchAt(frames, reference, i * stepS));
    }
    Mismatch best = grid[steps];
    for (int distance = 0; distance < steps; ++distance) {
        for (const int i : {steps - distance, steps + distance}) {
            const bool isValley = grid[i].scatter <= std::min(grid[i - 1].scatter, grid[i + 1].scatter);
            const bool isSharp = std::max(grid[i - 1].scatter, grid[i + 1].scatter) > 1.02 * grid[i].scatter;
            if (!isValley || !isSharp || best.scatter < 1e-4)
                continue;
            if (const Mismatch candidate = refined(grid[i], &Mismatch::scatter);
                candidate.scatter < 0.4 * best.scatter && candidate.meanScatter < best.meanScatter &&
                candidate.scatter < 0.4 * unshiftedScatter(frames, reference, candidate.shiftS))
                best = candidate;
        }
    }
    if (std::abs(best.shiftS) >= leastShiftS)
        return best;

    // On a signal that is steady but for a fault, only the few frames at its edges show a shift. Windows of different
    // lengths disagree there too, so it must be a large one.
    constexpr int edgeSteps = 25;
    const auto least = std::ranges::min_element(grid.begin() + steps - edgeSteps, grid.begin() + steps + edgeSteps + 1,
                                                {}, &Mismatch::meanScatter);
    const bool isClear = least->meanScatter < 0.4 * grid[steps].meanScatter &&
                         std::min(least[-3].meanScatter, least[3].meanScatter) > 1.5 * least->meanScatter;
    const Mismatch atEdges = isClear ? refined(*least, &Mismatch::meanScatter) : grid[steps];
    return std::abs(atEdges.shiftS) > leastShiftAtEdgesS ? atEdges : grid[steps];
}

} // namespace pb::analyses
