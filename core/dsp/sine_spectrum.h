#pragma once

#include "core/dsp/angles.h"
#include "core/dsp/least_squares.h"

#include <array>

namespace pb::dsp {

/// The lowest terms of the sine transform of samples −H … H, each multiplied by cos(πn/(2H + 2)).
///
/// The transform is orthogonal, so a plain fit to these few terms is a Hann-weighted fit to the samples that ignores
/// what lies above the band. Term m has m half waves in the window: odd m see the even half of a signal, even m the
/// odd half. Terms at or above the Nyquist frequency are zero.
class SineBand {
public:
    static constexpr int mostTermsPerHalf = 192;

    /// `termsPerHalf` is a multiple of 16.
    SineBand(int halfWidth, int termsPerHalf);

    [[nodiscard]] int halfWidth() const { return m_length - 1; }
    [[nodiscard]] int termsPerHalf() const { return static_cast<int>(m_haversines[1].size()) - 1; }
    /// How many of the terms lie below the Nyquist frequency.
    [[nodiscard]] int termCount() const { return m_termCount; }
    /// Between one term's frequency and the next's: half a bin.
    [[nodiscard]] double stepRad() const { return pi / (2 * m_length); }

    /// Of 2H + 1 samples.
    void transform(std::span<const double> samples, std::span<double> even, std::span<double> odd) const;
    /// The terms of cos(ωn) + sin(ωn), in closed form, for 0 ≤ ω < π.
    void tone(double radPerSample, std::span<double> even, std::span<double> odd) const;
    /// Those of e^(−σ·(n + H + 1)), for σ > 0.
    void decay(double nepersPerSample, std::span<double> even, std::span<double> odd) const;

protected:
    [[nodiscard]] std::span<const double> rowWeights() const { return m_rowWeights; }

private:
    using Sums = std::array<std::array<double, mostTermsPerHalf + 1>, 2>;
    void fillSums(Sums& sums, double haversine, std::array<double, 2> scales) const;
    void takeDifferences(const Sums& sums, std::span<double> even, std::span<double> odd) const;

    int m_length; ///< H + 1
    int m_termCount;
    std::vector<double> m_rowWeights;
    std::array<std::vector<double>, 2> m_haversines; ///< of p·π/(2H + 2), for even p and for odd p
};

/// A band of 32 terms, few enough for the stack and for a table of the transform.
class SineSpectrum : public SineBand {
public:
    static constexpr int termsPerHalf = 16;
    using Half = std::array<double, termsPerHalf>;
    struct Terms {
        Half even{};
        Half odd{};
    };

    explicit SineSpectrum(int halfWidth);

    [[nodiscard]] Terms of(std::span<const double> samples) const;
    [[nodiscard]] Terms ofTone(double radPerSample) const;
    [[nodiscard]] Terms ofDecay(double nepersPerSample) const;

private:
    Columns m_even;
    Columns m_odd;
};

} // namespace pb::dsp
