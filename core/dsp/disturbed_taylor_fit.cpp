#include "core/dsp/disturbed_taylor_fit.h"

#include "core/dsp/kernels.h"
#include "core/dsp/vectorised.h"

#include <algorithm>

namespace pb::dsp {

DisturbedTaylorFit::DisturbedTaylorFit(int halfWidth, int highestHarmonic, double sampleRateHz)
    : m_halfWidth(halfWidth), m_highestHarmonic(highestHarmonic), m_sampleRateHz(sampleRateHz), m_spectrum(halfWidth),
      m_dc(m_spectrum.ofTone(0))
{
}

DisturbedTaylorFit::Terms DisturbedTaylorFit::termsOfTone(double frequencyHz) const
{
    return m_spectrum.ofTone(twoPi * frequencyHz / m_sampleRateHz);
}

PB_VECTORISED double DisturbedTaylorFit::roughness(std::span<const double> samples, double carrierHz) const
{
    const double outer = -4 * std::cos(twoPi * carrierHz / m_sampleRateHz);
    const double inner = 2 + outer * outer / 4;
    std::vector<double> passed(samples.size() - 4);
    for (std::size_t n = 0; n < passed.size(); ++n)
        passed[n] = samples[n] + samples[n + 4] + outer * (samples[n + 1] + samples[n + 3]) + inner * samples[n + 2];
    const double sampleVariance =
        dot(passed, passed) / (static_cast<double>(passed.size()) * (2 + 2 * outer * outer + inner * inner));
    return 2 * sampleVariance / m_halfWidth;
}

// Part k is the kth derivative of a tone by ν, the angle that it turns through in half the window. That is
// (ju)^k·e^(jνu), with u = n/halfWidth. Differences over so short a span of ν give it to five digits, and the steady
// tone stays exact.
std::array<DisturbedTaylorFit::Terms, 3> DisturbedTaylorFit::taylorParts(double frequencyHz) const
{
    constexpr double spanRad = 0.01;
    const double spanHz = spanRad * halfWindowsPerS() / twoPi;
    const Terms below = termsOfTone(frequencyHz - spanHz);
    const Terms above = termsOfTone(frequencyHz + spanHz);
    std::array<Terms, 3> parts{termsOfTone(frequencyHz)};
    for (const auto half : {&Terms::even, &Terms::odd}) {
        for (int k = 0; k < SineSpectrum::termsPerHalf; ++k) {
            const double centre = (parts[0].*half)[k];
            (parts[1].*half)[k] = ((above.*half)[k] - (below.*half)[k]) * (0.5 / spanRad);
            (parts[2].*half)[k] = ((above.*half)[k] + (below.*half)[k] - 2 * centre) * (1 / (spanRad * spanRad));
        }
    }
    return parts;
}

PhasorPolynomial DisturbedTaylorFit::polynomial(std::span<const NestedFit::Pair> coefficients, double carrierHz) const
{
    PhasorPolynomial result{.carrierHz = carrierHz};
    Complex factor = 1;
    for (std::size_t k = 0; k < coefficients.size(); ++k) {
        result.c[k] = factor * Complex(coefficients[k].even, -coefficients[k].odd);
        factor *= Complex(0, halfWindowsPerS());
    }
    return result;
}

DisturbedTaylorFit::Terms DisturbedTaylorFit::without(Terms signal, const PhasorPolynomial& tone) const
{
    const std::array<Terms, 3> parts = taylorParts(tone.carrierHz);
    Complex factor = 1;
    for (std::size_t order = 0; order < parts.size(); ++order) {
        const Complex weight = tone.c[order] * factor;
        for (int k = 0; k < SineSpectrum::termsPerHalf; ++k) {
            signal.even[k] -= weight.real() * parts[order].even[k];
            signal.odd[k] += weight.imag() * parts[order].odd[k];
        }
        factor *= Complex(0, -1 / halfWindowsPerS());
    }
    return signal;
}

DisturbedTaylorFit::Result DisturbedTaylorFit::fit(const Terms& signal, double carrierHz) const
{
    Result result(signal);
    NestedFit& stages = result.stages;
    stages.add(m_dc);
    result.acEnergy = stages.residualEnergy();
    for (int order = 2; order <= m_highestHarmonic && isBelowNyquist(order * carrierHz); ++order)
        stages.add(termsOfTone(order * carrierHz));
    const int fundamentalAt = stages.size();
    for (const Terms& part : taylorParts(carrierHz))
        stages.add(part);

    const auto toOrder1 = stages.coefficients(fundamentalAt, fundamentalAt + 2);
    const auto toOrder2 = stages.coefficients(fundamentalAt, stages.size());
    result.linear = polynomial(std::span(toOrder1).subspan(fundamentalAt, 2), carrierHz);
    result.quadratic = polynomial(std::span(toOrder2).subspan(fundamentalAt, 3), carrierHz);
    result.residualEnergy = stages.residualEnergy();
    result.noiseVariance = result.residualEnergy / std::max(m_spectrum.termCount() - 2 * stages.size() + 1, 1);
    result.rocofGain = std::max(stages.noiseGain().even, stages.noiseGain().odd) * std::pow(halfWindowsPerS(), 2) /
                       (pi * std::sqrt(std::norm(result.quadratic.c[0])));
    return result;
}

} // namespace pb::dsp
