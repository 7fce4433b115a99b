#include "core/dsp/hann_response.h"

#include "core/dsp/vectorised.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstdint>

namespace pb::dsp {
namespace {

/// Enough for windows from about 370 samples.
constexpr std::size_t fewestAliasTerms = 3;

/// `a` if every bit of `mask` is set, and `b` if none is. A branch would keep the loop from being vectorised.
double chosen(std::uint64_t mask, double a, double b)
{
    return std::bit_cast<double>((std::bit_cast<std::uint64_t>(a) & mask) | (std::bit_cast<std::uint64_t>(b) & ~mask));
}

void interpolatePeaks(const BinsAbreast& bins, TonesAbreast& tones)
{
#pragma omp simd
    for (std::size_t i = 0; i < spectraAbreast; ++i) {
        double bin = 1;
        double real = bins.real[1][i];
        double imaginary = bins.imaginary[1][i];
        double below = bins.energy(0, i);
        double peak = bins.energy(1, i);
        double above = bins.energy(2, i);
#pragma GCC unroll 8
        for (int k = 2; k < BinsAbreast::count - 1; ++k) {
            const std::uint64_t isLarger = bins.energy(k, i) > peak ? UINT64_MAX : 0;
            bin = chosen(isLarger, k, bin);
            real = chosen(isLarger, bins.real[k][i], real);
            imaginary = chosen(isLarger, bins.imaginary[k][i], imaginary);
            below = chosen(isLarger, bins.energy(k - 1, i), below);
            peak = chosen(isLarger, bins.energy(k, i), peak);
            above = chosen(isLarger, bins.energy(k + 1, i), above);
        }
        tones.bin[i] = bin;
        tones.offset[i] =
            2 * (std::sqrt(above) - std::sqrt(below)) / (std::sqrt(below) + 2 * std::sqrt(peak) + std::sqrt(above));
        tones.real[i] = real;
        tones.imaginary[i] = imaginary;
    }
}

/// `bins` less the tones if `Side` is 1, and less their images if it is −1.
///
/// A tone δ bins from one that holds `value` puts value·δ(δ² − 1)·R(u) into a bin that it is u above. For an endless
/// window R(u) is 1/((u − 1)·u·(u + 1)); a window of N samples adds the same at every u + mN, its aliases.
template <int Side>
BinsAbreast lessOneSide(const BinsAbreast& bins, const TonesAbreast& tones, std::span<const double> aliases)
{
    // Exactly on a bin, the response is 0/0. This is lost in any other distance.
    constexpr double keepsZeroDefined = 1e-40;
    const auto distance = [&tones](int bin, std::size_t i) {
        return (Side * tones.bin[i] - bin) + Side * tones.offset[i] + keepsZeroDefined;
    };

    // Two neighbours share a division. These take longest, so they start first.
    std::array<Abreast, BinsAbreast::count / 2> shared;
#pragma GCC unroll 8
    for (int k = 0; k < BinsAbreast::count; k += 2) {
#pragma omp simd
        for (std::size_t i = 0; i < spectraAbreast; ++i)
            shared[k / 2][i] = 1 / ((distance(k - 1, i) * distance(k, i)) * (distance(k + 1, i) * distance(k + 2, i)));
    }

    // Horner's rule, up to the last terms, which are spelled out below.
    std::array<Abreast, BinsAbreast::count> leading;
#pragma GCC unroll 8
    for (int k = 0; k < BinsAbreast::count; ++k) {
#pragma omp simd
        for (std::size_t i = 0; i < spectraAbreast; ++i)
            leading[k][i] = aliases[0];
    }
    for (const double coefficient : aliases.subspan(1, aliases.size() - fewestAliasTerms)) {
#pragma GCC unroll 8
        for (int k = 0; k < BinsAbreast::count; ++k) {
#pragma omp simd
            for (std::size_t i = 0; i < spectraAbreast; ++i)
                leading[k][i] = leading[k][i] * (distance(k, i) * distance(k, i)) + coefficient;
        }
    }
    const double cubic = aliases[aliases.size() - 2];
    const double linear = aliases.back();

    BinsAbreast rest;
#pragma omp simd
    for (std::size_t i = 0; i < spectraAbreast; ++i) {
        const double offset = Side * tones.offset[i];
        const double factor =
            (offset - 1 + keepsZeroDefined) * (offset + keepsZeroDefined) * (offset + 1 + keepsZeroDefined);
        const double real = factor * tones.real[i];
        const double imaginary = factor * (Side * tones.imaginary[i]);
#pragma GCC unroll 8
        for (int k = 0; k < BinsAbreast::count; ++k) {
            const double u = distance(k, i);
            const double response = shared[k / 2][i] * distance(k % 2 == 0 ? k + 2 : k - 2, i) +
                                    ((leading[k][i] * (u * u) + cubic) * (u * u) + linear) * u;
            rest.real[k][i] = bins.real[k][i] - real * response;
            rest.imaginary[k][i] = bins.imaginary[k][i] - imaginary * response;
        }
    }
    return rest;
}

} // namespace

PB_VECTORISED TonesAbreast threePointTones(const BinsAbreast& bins)
{
    TonesAbreast tones;
    interpolatePeaks(bins, tones);
    return tones;
}

// With its aliases, 1/u becomes (π/N)·cot(πu/N) = 1/u − Σ 2ζ(2n)·u^(2n−1)/N^2n. R(u) is half the second difference of
// that, which leaves of each power the odd ones below it, with their binomial coefficients.
HannResponse::HannResponse(int length)
{
    constexpr double furthestBins = 2 * BinsAbreast::count + 2;
    constexpr double negligible = 1e-15;
    assert(length > furthestBins);
    const auto leftOutAfter = [=](int n) {
        return 2 * n * (2 * n + 1) * std::pow(furthestBins / length, 2 * n - 1) / std::pow(length, 3);
    };
    int terms = fewestAliasTerms + 1;
    while (leftOutAfter(terms) > negligible)
        ++terms;

    std::vector<double> zeta{0, pi * pi / 6}; // ζ(2n), by Euler's recurrence
    m_aliases.resize(terms - 1);
    for (int n = 2; n <= terms; ++n) {
        double products = 0;
        for (int k = 1; k < n; ++k)
            products += zeta[k] * zeta[n - k];
        zeta.push_back(products / (n + 0.5));
        double share = 2 * zeta[n] * std::pow(length, -2 * n) * (2 * n - 1);
        for (int power = 1; power < 2 * n - 1; power += 2) {
            m_aliases[power / 2] -= share;
            share *= (2.0 * n - 1 - power) * (2 * n - 2 - power) / ((power + 1) * (power + 2));
        }
    }
    std::ranges::reverse(m_aliases);
}

PB_VECTORISED BinsAbreast HannResponse::without(const BinsAbreast& bins, const TonesAbreast& tones) const
{
    return lessOneSide<-1>(lessOneSide<1>(bins, tones, m_aliases), tones, m_aliases);
}

PB_VECTORISED void HannResponse::refine(const BinsAbreast& bins, TonesAbreast& tones, int passes) const
{
    for (int pass = 0; pass < passes; ++pass)
        interpolatePeaks(lessOneSide<-1>(bins, tones, m_aliases), tones);
}

} // namespace pb::dsp
