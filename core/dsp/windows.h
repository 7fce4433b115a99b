#pragma once

#include "core/dsp/angles.h"

#include <array>
#include <vector>

namespace pb::dsp {

enum class Taper { Rectangular, Hann, Hamming };

/// Weights for samples 0 … halfWidth of a symmetric window. Hann has no zero ends: it vanishes one sample further out.
[[nodiscard]] std::vector<double> halfWindow(Taper taper, int halfWidth);

/// A periodic cosine-sum window, w[n] = Σ (−1)^i·c[i]·cos(2π·i·n/N) for n = 0 … N − 1, centred on sample N/2.
struct CosineWindow {
    std::array<double, 4> coefficients{};

    [[nodiscard]] std::vector<double> samples(int length) const;

    /// A long window's response to a tone `offsetBins` away, per sample of its length.
    [[nodiscard]] double gain(double offsetBins) const;

    /// The second moment about the centre, over the length squared.
    [[nodiscard]] double secondMoment() const;
};

inline constexpr CosineWindow hann{{0.5, 0.5, 0, 0}};
inline constexpr CosineWindow blackman{{0.42, 0.5, 0.08, 0}};
/// Blackman × (1 − cos)/6: the time-domain form of Ma and Chen's polynomial transform of the Blackman spectrum.
inline constexpr CosineWindow blackmanPolynomial{{0.67 / 6, 0.96 / 6, 0.33 / 6, 0.04 / 6}};

} // namespace pb::dsp
