#pragma once

#include "core/dsp/angles.h"
#include "core/dsp/least_squares.h"

#include <algorithm>
#include <array>

/// The DFT of N samples under the periodic Hann window, with each bin divided by the window's sum.
namespace pb::dsp {

/// A few neighbouring bins of it.
class HannSpectrum {
public:
    static constexpr int mostBins = 12;

    HannSpectrum(int length, int firstBin, int count);

    /// `samples` has N values, and `bins` has `count`.
    void transform(std::span<const double> samples, std::span<Complex> bins) const;

private:
    int m_firstBin;
    std::vector<double> m_rowWeights;
    Columns m_cosines;
    Columns m_sines;
};

/// Of the bins that have a neighbour on each side.
[[nodiscard]] inline int largestInnerBin(std::span<const Complex> bins)
{
    const auto less = [](Complex a, Complex b) { return std::norm(a) < std::norm(b); };
    return static_cast<int>(std::max_element(bins.begin() + 1, bins.end() - 1, less) - bins.begin());
}

/// A complex tone as the spectrum shows it: `offset` bins, at most 2, from a bin that holds `value`.
struct BinTone {
    int bin = 0;
    double offset = 0;
    Complex value;

    [[nodiscard]] double positionBins() const { return bin + offset; }
    /// At the window's first sample, by the response of a long window.
    [[nodiscard]] Complex amplitude() const;
};

} // namespace pb::dsp
