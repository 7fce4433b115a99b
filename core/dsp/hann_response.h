#pragma once

#include "core/dsp/hann_spectrum.h"

#include <array>
#include <vector>

/// Tones in the lowest bins of several Hann spectra, side by side. Each step of an interpolated DFT waits for the one
/// before, so four spectra take no longer than one.
namespace pb::dsp {

inline constexpr int spectraAbreast = 4;
using Abreast = std::array<double, spectraAbreast>;

/// A BinTone in each spectrum.
struct TonesAbreast {
    Abreast bin{};
    Abreast offset{};
    Abreast real{};
    Abreast imaginary{};

    [[nodiscard]] BinTone operator[](int i) const
    {
        return {.bin = static_cast<int>(bin[i]), .offset = offset[i], .value = {real[i], imaginary[i]}};
    }
};

/// The lowest bins of each spectrum.
struct BinsAbreast {
    static constexpr int count = 8;

    std::array<Abreast, count> real;
    std::array<Abreast, count> imaginary;

    [[nodiscard]] double energy(int bin, std::size_t spectrum) const
    {
        return real[bin][spectrum] * real[bin][spectrum] + imaginary[bin][spectrum] * imaginary[bin][spectrum];
    }
};

/// The three-point interpolation about the largest of the bins that have a neighbour on each side.
[[nodiscard]] TonesAbreast threePointTones(const BinsAbreast& bins);

/// What a tone puts into those bins, exactly for any length from 24.
class HannResponse {
public:
    explicit HannResponse(int length);

    /// `bins` less real tones, that is less the tones and their images. Their own bins are within ±count.
    [[nodiscard]] BinsAbreast without(const BinsAbreast& bins, const TonesAbreast& tones) const;

    /// Each pass finds the tones again, as threePointTones() does, with the images of the last ones out of `bins`.
    void refine(const BinsAbreast& bins, TonesAbreast& tones, int passes) const;

private:
    std::vector<double> m_aliases; ///< coefficients of the odd powers of u, the highest first
};

} // namespace pb::dsp
