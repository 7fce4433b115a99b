#include "core/estimators/adaptive_taylor/tone_removal.h"

#include "core/estimators/adaptive_taylor/tone_search.h"

#include <algorithm>

namespace pb::estimators::adaptive {
namespace {

// The long window has six reporting periods, so that the nearest out-of-band tone is 2.7 bins away. In cycles:
constexpr double usualCycles = 12;
constexpr double longestCycles = 36;
constexpr double shortestCycles = 5;

/// Tones are believed only as a set that leaves this share of the long window's residual energy, and no more misfit.
constexpr double leftByTones = 1.0 / 3;
constexpr double mostLongMisfit = 0.004;
/// A tone fades out between this share of the band and the whole of it.
constexpr double fadeFrom = 0.8;

/// A step or a bend spreads this many bins to each side of the fundamental. Further out, a swing may be the beat of two
/// close tones, and is believed if taking them out leaves no more than this share of the short window's residual
/// energy.
constexpr double binsOfAStep = 4;
constexpr double leftByABeat = 0.5;

/// Tones that swing widely within `bins` of the fundamental, or that outweigh it, stand for a step.
bool areSteady(const LongFit& fit, double bins)
{
    double size = 0;
    double swing = 0;
    for (const LongPart& tone : fit.tones) {
        size += std::norm(tone.c[0]);
        if (std::abs(tone.carrier - fit.model.carrier) < bins)
            swing += std::norm(tone.c[1]);
    }
    return swing < size / 2 && size < std::norm(fit.fundamental.c[0]);
}

/// Real tones leave a short window no worse explained. A decay had a free hand in it, so they may do somewhat worse
/// than that.
bool isNoWorse(const ShortFit& cleaned, const ShortFit& before)
{
    return cleaned.residualEnergy < (before.hasDecay ? 8 : 2) * before.residualEnergy ||
           cleaned.residualShare() < negligibleShare;
}

} // namespace

ToneRemoval::ToneRemoval(const ShortWindow& shape)
    // Within 0.36 of the nominal frequency, even five cycles cannot tell a tone from modulation.
    : m_bandHz(std::min(0.44 * shape.sampling.reportRate, 0.36 * shape.sampling.nominalHz))
{
    const Sampling& sampling = shape.sampling;
    const double longest = std::clamp(6 * sampling.nominalHz / sampling.reportRate, usualCycles, longestCycles);
    for (int halvings = 0; std::ldexp(longest, -halvings) > 1.3 * shortestCycles; ++halvings)
        m_windows.emplace_back(
            sampling, static_cast<int>(std::ldexp(longest, -halvings) * sampling.samplesPerCycle() / 2), shape.ahead);
    m_windows.emplace_back(sampling, shape.model.halfWidth() + shape.cycle, shape.ahead);
}

Tones ToneRemoval::interferersIn(const LongWindow& window, const LongFit& fit) const
{
    Tones tones;
    for (LongPart part : fit.tones) {
        const double apartHz = std::abs(part.carrier - fit.model.carrier) * window.binHz();
        const double weight = std::min((apartHz / m_bandHz - fadeFrom) / (1 - fadeFrom), 1.0);
        for (dsp::Complex& coefficient : part.c)
            coefficient *= weight;
        if (weight > 0)
            tones.push_back(window.polynomialOf(part));
    }
    return tones;
}

Cleaned ToneRemoval::clean(ShortFits& fits, const ShortFit& plain) const
{
    constexpr int earlier = 3;
    Cleaned result{.now = fits.withDecay(plain)};
    // Within three cycles a decay can pass for a weak, slow tone, so it must explain far more to end the search.
    const double enough = (result.now.hasDecay ? 0.01 : 1) * negligibleShare;
    for (const LongWindow& window : m_windows) {
        if (window.samplesBefore() > fits.window().centre || result.now.residualShare() <= enough)
            continue;
        const ToneSearch found = searchTones(window, window.termsOf(fits.window()), &window == &m_windows.front());
        result.longMisfit = std::sqrt(found.fit.residualShare());
        const Tones tones = interferersIn(window, found.fit);
        // Noise may leave more than tones are allowed to.
        const bool fitsWell = found.isExplained || result.longMisfit < mostLongMisfit;
        if (tones.empty() && (found.isExplained || (fitsWell && found.fit.model.isWide)))
            break;
        if (tones.empty() || !fitsWell || !areSteady(found.fit, found.isExplained ? binsOfAStep : HUGE_VAL) ||
            (found.fit.residualEnergy > leftByTones * found.plainEnergy && !found.isExplained))
            continue;
        const double carrierHz = found.fit.model.carrier * window.binHz();
        const ShortFit cleaned = fits.withDecay(fits.track(0, carrierHz, tones), tones);
        if (!areSteady(found.fit, HUGE_VAL) && cleaned.residualEnergy > leftByABeat * plain.residualEnergy)
            continue;
        if (isNoWorse(cleaned, result.now) &&
            (found.isExplained || !fits.has(earlier) ||
             isNoWorse(fits.track(earlier, carrierHz, tones), fits.track(earlier, carrierHz))))
            return {.now = cleaned, .tones = tones, .longMisfit = result.longMisfit};
    }
    return result;
}

} // namespace pb::estimators::adaptive
