#include "core/estimators/adaptive_taylor/judgement.h"

#include "core/estimators/adaptive_taylor/edges.h"

#include <algorithm>

namespace pb::estimators::adaptive {
namespace {

// Misfits, as RMS over the fundamental's. Modulation within the standard stays under 0.15 %, while real disturbances
// sit between 0.2 and 1 % for long stretches.
constexpr double mostEver = 0.05;
constexpr double mostLasting = 0.01;
constexpr double doubtfulFrom = 0.004;
constexpr double mostAmongTones = 0.02;
constexpr double mostBesideEdge = 0.03;
/// A window this clean needs no others to speak for it.
constexpr double beyondDoubt = 5e-4;
/// Tones too close together to be told apart leave this much in the long window, and little in a short one.
constexpr double crowdedFrom = 0.01;
constexpr double leastOfACrowd = 2e-4;

/// The terms that a short fit leaves to the noise.
constexpr double freeTerms = 15;

} // namespace

Standing judge(ShortFits& fits, const Cleaned& cleaned)
{
    const ShortFit& now = cleaned.now;
    if (!(now.misfit() <= mostEver))
        return Standing::Invalid;
    if (now.misfit() < beyondDoubt && !now.hasDecay && cleaned.longMisfit < crowdedFrom)
        return Standing::Good;

    // One step spoils one window only, so the median lets it through.
    std::vector misfits{now.misfit()};
    for (int back = 3; back <= 6 && fits.has(back); back += 3)
        misfits.push_back(
            fits.withDecay(fits.track(back, now.quadratic.carrierHz, cleaned.tones), cleaned.tones).misfit());
    std::ranges::sort(misfits);
    double lasting = misfits[(misfits.size() - 1) / 2];
    // A fault's two edges spoil two.
    const bool isAfterEdges = lasting > std::max(doubtfulFrom, 3 * now.misfit()) || cleaned.longMisfit > crowdedFrom
                                  ? findDisturbance(fits, now, std::pow(misfits.back(), 2)).has_value()
                                  : false;
    if (isAfterEdges)
        lasting = now.misfit();

    // White noise averages out, and is no fault of the model's.
    const double noise = std::sqrt(freeTerms * fits.roughness(now) / now.fundamentalEnergy());
    // With no edge to start it, a decay only hides some of the tones.
    const double mostNow = now.hasDecay ? doubtfulFrom : mostAmongTones;
    if (lasting > std::hypot(mostLasting, 2 * noise) ||
        (!isAfterEdges && lasting > std::hypot(doubtfulFrom, 2 * noise) && now.misfit() > mostNow))
        return Standing::Invalid;
    const bool isCrowded =
        !isAfterEdges && cleaned.longMisfit > crowdedFrom && lasting > std::max(3 * noise, leastOfACrowd);
    return lasting > doubtfulFrom || now.misfit() > mostLasting || isCrowded ? Standing::Doubtful : Standing::Good;
}

Standing judgeBesideEdge(double misfit)
{
    return !(misfit <= mostBesideEdge) ? Standing::Invalid
                                       : (misfit > doubtfulFrom ? Standing::Doubtful : Standing::Good);
}

} // namespace pb::estimators::adaptive
