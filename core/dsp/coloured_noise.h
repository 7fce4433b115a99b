#pragma once

#include "core/dsp/angles.h"
#include "core/dsp/periodogram.h"

/// Noise that is not white, as that of a grid's frequency or angle is not.
namespace pb::dsp {

/// The variance of the white noise that would give a residual's spectrum near some frequency.
class NoiseLevel {
public:
    /// `samples` of the residual are there, and the rest are 0. Below `lowestOmega` a trend has been taken out.
    NoiseLevel(std::span<const double> residual, double samples, double lowestOmega);

    /// A median over some twenty bins, so that other modes do not count.
    [[nodiscard]] double around(double omega) const;
    /// The mean within `reach`, of which a fit has taken out `fittedBins`. A resonance that noise drives shows here.
    [[nodiscard]] double closeTo(double omega, double reach, double fittedBins) const;
    /// around() for each point of a Periodogram of that length.
    [[nodiscard]] std::vector<double> everywhere() const;

    [[nodiscard]] double binRad() const { return m_binRad; }

private:
    /// The first point, and the one after the last.
    [[nodiscard]] std::pair<std::size_t, std::size_t> pointsWithin(double omega, double reach) const;

    Periodogram m_spectrum;
    double m_samples;
    double m_binRad;
    double m_lowestOmega;
};

/// The short filter that best predicts a residual. It turns a drift into white noise and a step into a spike, while a
/// damped sinusoid stays one, with the same frequency and decay.
class Whitening {
public:
    /// NaN is a gap.
    explicit Whitening(std::span<const double> residual);

    /// NaN where the filter reaches a gap, or beyond the start.
    [[nodiscard]] std::vector<double> applyTo(std::span<const double> series) const;
    /// What it multiplies e^(exponent·n) by.
    [[nodiscard]] Complex gainAt(Complex exponent) const;

private:
    std::vector<double> m_taps{1};
};

} // namespace pb::dsp
