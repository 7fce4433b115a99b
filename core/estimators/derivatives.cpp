#include "core/estimators/derivatives.h"

#include "core/dsp/polar.h"

namespace pb::estimators {

Estimate estimateFromPolynomial(const dsp::PhasorPolynomial& polynomial)
{
    return {.phasor = polynomial.c[0] / dsp::sqrt2,
            .frequencyHz = polynomial.frequencyHz(),
            .rocofHzPerS = polynomial.rocofHzPerS(),
            .magnitudeRatePerS = polynomial.amplitudeRatePerS() / dsp::sqrt2};
}

Estimate estimateFromAngles(dsp::Complex earlier, dsp::Complex now, dsp::Complex later, double spacingS, double nearHz)
{
    const double turns = nearHz * spacingS;
    const dsp::Complex expected = turns == 0.5 ? -1 : dsp::rotation(dsp::twoPi * turns);
    const double leadBefore = dsp::smallAngleOf(now * std::conj(earlier * expected));
    const double leadAfter = dsp::smallAngleOf(later * std::conj(now * expected));
    return {.phasor = now,
            .frequencyHz = nearHz + (leadBefore + leadAfter) / (2 * dsp::twoPi * spacingS),
            .rocofHzPerS = (leadAfter - leadBefore) / (dsp::twoPi * spacingS * spacingS)};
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
