#include "core/dsp/mode_proposal.h"

#include "core/dsp/kernels.h"

#include <algorithm>

namespace pb::dsp {
namespace {

constexpr std::size_t mostModes = 8;

struct Candidates {
    Mode clearest; ///< against the noise beside it
    Mode strongest;
};

/// The peaks of the residual's spectrum under each of several decays.
Candidates candidatesIn(const ModalFitter& fitter, const ModalFit& fit)
{
    const std::vector<double> levels = fitter.noiseIn(fit).everywhere();
    Candidates best;
    double clarity = 0;
    double strength = 0;
    for (const double nepersInAll : {0, 2, 5, 12, 30, 80, 200, 600, -2, -5}) {
        const double decay = nepersInAll / fitter.size();
        if (decay > 0.2)
            continue;
        std::vector<double> weights = fitter.valuesOf({.decay = decay, .amplitude = 1});
        const double weightEnergy = dot(weights, weights);
        multiply(weights, fit.residual);
        const Periodogram spectrum(weights);
        for (std::size_t k = 0; spectrum.omegaOf(k) <= highestModeOmega; ++k) {
            const Mode mode{.omega = spectrum.omegaOf(k), .decay = decay};
            const double energy =
                mode.omega >= std::max(fitter.lowestOmega(), decay) ? spectrum.power[k] / weightEnergy : 0;
            if (energy > clarity * levels[k])
                std::tie(best.clearest, clarity) = std::pair(mode, energy / levels[k]);
            if (energy > strength)
                std::tie(best.strongest, strength) = std::pair(mode, energy);
        }
    }
    return best;
}

/// Each candidate beside the modes so far, and the mode nearest to the strongest split in two.
std::vector<std::vector<Mode>> startsAfter(const ModalFitter& fitter, const ModalFit& fit)
{
    const Candidates next = candidatesIn(fitter, fit);
    std::vector<std::vector<Mode>> starts{fit.modes};
    starts.back().push_back(next.clearest);
    if (next.strongest.omega != next.clearest.omega)
        starts.emplace_back(fit.modes).push_back(next.strongest);
    if (!fit.modes.empty()) {
        std::vector<Mode>& split = starts.emplace_back(fit.modes);
        Mode& nearest = *std::ranges::min_element(
            split, {}, [&](const Mode& mode) { return std::abs(mode.omega - next.strongest.omega); });
        const double apart = std::max(0.5 * nearest.decay, 1.5 / fitter.size());
        const Mode twin{.omega = nearest.omega + apart, .decay = nearest.decay};
        nearest.omega -= apart;
        split.push_back(twin);
    }
    return starts;
}

/// Such a pair can follow any envelope, and means nothing.
bool haveCancellingPair(const ModalFitter& fitter, const std::vector<Mode>& modes)
{
    std::vector<std::vector<double>> earlier;
    for (const Mode& mode : modes) {
        std::vector<double> own = fitter.valuesOf(mode);
        const auto cancels = [&](const std::vector<double>& other) {
            return -2 * dot(own, other) > 0.9 * (dot(own, own) + dot(other, other));
        };
        if (std::ranges::any_of(earlier, cancels))
            return true;
        earlier.push_back(std::move(own));
    }
    return false;
}

} // namespace

ModalFit proposeModes(const ModalFitter& fitter, const std::function<void()>& checkpoint)
{
    // Modes are noise to each other until all are in, so one that is unclear but explains much goes in too.
    constexpr double leastClarity = 16;
    constexpr double leastShare = 0.25;
    ModalFit fit = fitter.fit({});
    const double roundingEnergy = 1e-16 * fit.residualEnergy;
    while (fit.modes.size() < mostModes && 8.0 * static_cast<double>(fit.modes.size() + 2) < fitter.samples() &&
           fit.residualEnergy > roundingEnergy) {
        ModalFit best;
        double bestMerit = 1;
        for (const std::vector<Mode>& start : startsAfter(fitter, fit)) {
            checkpoint();
            ModalFit next = fitter.fit(start);
            const double gain = fit.residualEnergy - next.residualEnergy;
            if (!(gain > 0) || haveCancellingPair(fitter, next.modes))
                continue;
            const double clarity = gain / (2 * fitter.noiseIn(next).around(next.modes.back().omega));
            if (const double merit = std::max(clarity / leastClarity, gain / fit.residualEnergy / leastShare);
                merit > bestMerit)
                std::tie(best, bestMerit) = std::pair(std::move(next), merit);
        }
        if (best.modes.empty())
            break;
        fit = std::move(best);
    }
    return fit;
}

double clearestOmega(const ModalFitter& fitter)
{
    return candidatesIn(fitter, fitter.fit({})).clearest.omega;
}

} // namespace pb::dsp
