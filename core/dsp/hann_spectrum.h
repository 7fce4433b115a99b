#pragma once

#include "core/dsp/angles.h"
#include "core/dsp/least_squares.h"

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

/// A complex tone as the spectrum shows it: `offset` bins, at most 2, from a bin that holds `value`.
struct BinTone {
    int bin = 0;
    double offset = 0;
    Complex value;

    [[nodiscard]] double positionBins() const { return bin + offset; }
    /// At the window's first sample, by the response of a long window.
    [[nodiscard]] Complex amplitude() const;
    /// The other half of a real tone.
    [[nodiscard]] BinTone image() const { return {-bin, -offset, std::conj(value)}; }
};

/// What a tone puts into the lowest bins, exactly for any length from 24.
class HannResponse {
public:
    static constexpr int binCount = 8;
    using Bins = std::array<Complex, binCount>;

    explicit HannResponse(int length);

    /// The tone's `bin` is within ±binCount.
    [[nodiscard]] Bins of(const BinTone& tone) const;

private:
    static constexpr int furthest = 2 * binCount + 2; ///< from a tone to a bin

    double m_radPerBin; ///< π/N
    std::array<double, 2 * furthest + 1> m_cosines{};
    std::array<double, 2 * furthest + 1> m_sines{}; ///< of m·π/N, for m = furthest … −furthest
};

} // namespace pb::dsp
