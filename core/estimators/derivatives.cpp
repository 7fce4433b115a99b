#include "core/estimators/derivatives.h"

namespace pb::estimators {

Estimate estimateFromPolynomial(const dsp::PhasorPolynomial& polynomial)
{
    return {polynomial.c[0] / dsp::sqrt2, polynomial.frequencyHz(), polynomial.rocofHzPerS(),
            polynomial.amplitudeRatePerS() / dsp::sqrt2};
}

Estimate estimateFromAngles(dsp::Complex earlier, dsp::Complex now, dsp::Complex later, double spacingS, double nearHz)
{
    const dsp::Complex expected = dsp::rotation(dsp::twoPi * nearHz * spacingS);
    const double leadBefore = dsp::angleBetween(earlier * expected, now);
    const double leadAfter = dsp::angleBetween(now * expected, later);
    return {now, nearHz + (leadBefore + leadAfter) / (2 * dsp::twoPi * spacingS),
            (leadAfter - leadBefore) / (dsp::twoPi * spacingS * spacingS)};
}

Outcome estimateFromSides(const std::function<Estimate(int shift)>& at, int side, const Window& window,
                          const Sampling& sampling)
{
    Estimate estimate = at(0);
    estimate.rocofHzPerS = (at(side).frequencyHz - at(-side).frequencyHz) * sampling.sampleRateHz / (2 * side);
    if (!std::isfinite(estimate.frequencyHz + estimate.rocofHzPerS))
        return Failure::NoFundamental;
    return advanced(estimate, window.offset / sampling.sampleRateHz);
}

Estimate advanced(Estimate estimate, double seconds)
{
    if (seconds == 0)
        return estimate;
    const double growth = 1 + estimate.magnitudeRatePerS.value_or(0) * seconds / std::abs(estimate.phasor);
    const double meanHz = estimate.frequencyHz + estimate.rocofHzPerS * seconds / 2;
    estimate.phasor *= growth * dsp::rotation(dsp::twoPi * meanHz * seconds);
    estimate.frequencyHz += estimate.rocofHzPerS * seconds;
    return estimate;
}

} // namespace pb::estimators
