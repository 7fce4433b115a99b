#pragma once

#include "core/dsp/nested_fit.h"
#include "core/dsp/taylor_fit.h"

namespace pb::dsp {

/// A Hann-weighted Taylor fit of the fundamental, beside a model of what disturbs it: DC and steady harmonics.
class DisturbedTaylorFit {
public:
    using Terms = SineSpectrum::Terms;

    struct Result {
        explicit Result(const Terms& signal) : stages(signal) {}

        NestedFit stages;
        PhasorPolynomial quadratic; ///< the fundamental
        PhasorPolynomial linear;    ///< the same, from the fit that stops at order 1
        double acEnergy = 0;        ///< of all that is in the band but DC
        double residualEnergy = 0;
        double noiseVariance = 0; ///< of one term, were the residual noise
        double rocofGain = 0;     ///< Hz/s of ROCOF for a unit of noise in each term

        [[nodiscard]] double fundamentalEnergy() const { return 2 * std::norm(quadratic.c[0]); }
        [[nodiscard]] double residualShare() const { return residualEnergy / fundamentalEnergy(); }
    };

    /// Harmonics that reach the Nyquist frequency are left out.
    DisturbedTaylorFit(int halfWidth, int highestHarmonic, double sampleRateHz);

    [[nodiscard]] int halfWidth() const { return m_halfWidth; }
    [[nodiscard]] bool isBelowNyquist(double frequencyHz) const { return frequencyHz < 0.475 * m_sampleRateHz; }

    /// `samples` has 2·halfWidth + 1 values.
    [[nodiscard]] Terms termsOf(std::span<const double> samples) const { return m_spectrum.of(samples); }
    [[nodiscard]] Terms termsOfTone(double frequencyHz) const;
    [[nodiscard]] Terms termsOfDecay(double timeConstantS) const
    {
        return m_spectrum.ofDecay(1 / (timeConstantS * m_sampleRateHz));
    }

    /// The variance of one term, were all that passes a double notch at `carrierHz` white noise.
    [[nodiscard]] double roughness(std::span<const double> samples, double carrierHz) const;

    /// `signal` less a tone of up to order 2.
    [[nodiscard]] Terms without(Terms signal, const PhasorPolynomial& tone) const;

    [[nodiscard]] Result fit(const Terms& signal, double carrierHz) const;

private:
    [[nodiscard]] std::array<Terms, 3> taylorParts(double frequencyHz) const;
    [[nodiscard]] PhasorPolynomial polynomial(std::span<const NestedFit::Pair> coefficients, double carrierHz) const;
    [[nodiscard]] double halfWindowsPerS() const { return m_sampleRateHz / m_halfWidth; }

    int m_halfWidth;
    int m_highestHarmonic;
    double m_sampleRateHz;
    SineSpectrum m_spectrum;
    Terms m_dc;
};

} // namespace pb::dsp
