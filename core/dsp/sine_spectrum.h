#pragma once

#include "core/dsp/least_squares.h"

#include <array>

namespace pb::dsp {

/// The lowest terms of the sine transform of samples −H … H, each multiplied by cos(πn/(2H + 2)).
///
/// The transform is orthogonal, so a plain fit to these few terms is a Hann-weighted fit to the samples that ignores
/// what lies above the band. Term m has m half waves in the window: odd m see the even half of a signal, even m the
/// odd half.
class SineSpectrum {
public:
    static constexpr int termsPerHalf = 16;
    using Half = std::array<double, termsPerHalf>;
    struct Terms {
        Half even{};
        Half odd{};
    };

    explicit SineSpectrum(int halfWidth);

    /// How many of the terms lie below the Nyquist frequency. The rest are zero.
    [[nodiscard]] int termCount() const { return m_termCount; }

    /// `samples` has 2H + 1 values.
    [[nodiscard]] Terms of(std::span<const double> samples) const;

    /// The terms of cos(ωn) + sin(ωn), in closed form, for 0 ≤ ω < π.
    [[nodiscard]] Terms ofTone(double radPerSample) const;

private:
    static constexpr int gridSize = 2 * termsPerHalf + 2;

    int m_length; ///< H + 1
    int m_termCount;
    std::vector<double> m_rowWeights;
    Columns m_even;
    Columns m_odd;
    std::array<double, gridSize> m_haversines{}; ///< of p·π/(2H + 2)
};

} // namespace pb::dsp
