#include "core/estimators/adaptive_taylor/edges.h"

#include "core/dsp/interpolation.h"
#include "core/dsp/kernels.h"

#include <algorithm>

namespace pb::estimators::adaptive {
namespace {

/// An edge changes the signal by this share of its peak, and by so many times the RMS of the changes a little earlier.
constexpr double leastChange = 0.005;
constexpr double overEarlierChanges = 7;
/// A window is clean if the worst has this many times its residual energy.
constexpr double cleanBy = 9;
constexpr double mostMisfitOfACarrier = 0.02;

/// How each sample differs from the one a period earlier, with what is slow in that taken out by a second difference:
/// a decaying offset does not repeat either. Zero where there is too little before it.
std::vector<double> changesIn(std::span<const double> x, int from, double period, int lag)
{
    const int first = std::max(from - 2 * lag, static_cast<int>(period) + 3);
    std::vector<double> changes(x.size());
    if (first >= std::ssize(x))
        return changes;
    std::vector<double> differences =
        dsp::interpolate(x, first - period, 1, static_cast<int>(x.size()) - first, dsp::Interpolation::Cubic);
    dsp::addScaled(differences, -1, x.subspan(first));
    for (int n = 2 * lag; n < std::ssize(differences); ++n)
        changes[first + n] = std::abs(differences[n] - 2 * differences[n - lag] + differences[n - 2 * lag]);
    return changes;
}

} // namespace

std::vector<Edge> edgesIn(std::span<const double> samples, int from, double period, double peak)
{
    const int lag = std::max(dsp::nearest(period / 8), 1);
    const int compared = dsp::nearest(period);
    const int first = std::max(from, static_cast<int>(period) + 3 + 3 * lag + compared);
    const std::vector<double> changes = changesIn(samples, first - lag - compared, period, lag);
    std::vector<double> energies{0};
    for (const double change : changes)
        energies.push_back(energies.back() + change * change);

    std::vector<Edge> edges;
    for (int n = first; n < std::ssize(changes); ++n) {
        const double earlierEnergy = (energies[n - lag] - energies[n - lag - compared]) / compared;
        if (changes[n] <= leastChange * peak ||
            changes[n] * changes[n] <= overEarlierChanges * overEarlierChanges * earlierEnergy)
            continue;
        const double quiet =
            std::max(1.5 * std::ranges::max(std::span(changes).subspan(n - lag - compared / 4, compared / 4)),
                     1e-3 * leastChange * peak);
        Edge edge{.first = n, .certain = n};
        while (edge.first > n - lag && changes[edge.first - 1] > quiet)
            --edge.first;
        edges.push_back(edge);
        // The edge shows until the samples of a period earlier are past it too.
        n += compared + 3 * lag;
    }
    return edges;
}

std::optional<Disturbance> findDisturbance(ShortFits& fits, const ShortFit& now, double worstShare)
{
    const ShortWindow& shape = fits.shape();
    // An edge can throw a window's frequency anywhere.
    const double carrierHz = now.misfit() < mostMisfitOfACarrier ? now.quadratic.carrierHz : shape.sampling.nominalHz;
    int back = 3;
    while (back <= furthestCyclesBack && fits.has(back) &&
           !(cleanBy * fits.glance(back, carrierHz).residualShare() < worstShare))
        back += 3;
    // Near a record's start there is only the shortest reach.
    if (back == 3 && !fits.has(back))
        back = 2;
    if (back > furthestCyclesBack || !fits.has(back))
        return std::nullopt;
    Disturbance found{.before = fits.track(back, carrierHz)};
    // A window can pass for clean with an edge at its very end, or with a fault that fills it.
    for (back += 3; back <= furthestCyclesBack && fits.has(back); back += 3) {
        if (ShortFit earlier = fits.track(back, found.before.quadratic.carrierHz);
            cleanBy * earlier.residualShare() < found.before.residualShare() &&
            found.before.residualShare() > negligibleShare)
            found.before = earlier;
    }
    if (!(cleanBy * found.before.residualShare() < worstShare))
        return std::nullopt;
    found.edges = edgesIn(fits.window().samples, fits.window().centre + found.before.middle,
                          shape.sampling.sampleRateHz / shape.nextCarrierHz(found.before.quadratic),
                          std::abs(found.before.quadratic.c[0]));
    return found.edges.empty() ? std::nullopt : std::optional(std::move(found));
}

} // namespace pb::estimators::adaptive
