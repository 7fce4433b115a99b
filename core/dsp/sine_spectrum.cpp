#include "core/dsp/sine_spectrum.h"

#include "core/dsp/folded_window.h"
#include "core/dsp/kernels.h"
#include "core/dsp/vectorised.h"

#include <algorithm>

namespace pb::dsp {
namespace {

/// As many frequencies as the vector registers hold.
constexpr int clenshawBlock = 16;

/// Clenshaw's recurrence, run from the last of `values` down to the second, at a block of frequencies.
struct Clenshaw {
    Clenshaw(std::span<const double> values, const double* haversines)
    {
        for (int k = 0; k < clenshawBlock; ++k)
            twoCos[k] = 2 - 4 * std::min(haversines[k], 1.0);
        std::size_t n = values.size() - 1;
        if (n % 2 == 1)
            last.fill(values[n--]);
        // Two steps at a time bring each array back to its role, so nothing is copied.
        for (; n > 0; n -= 2) {
#pragma omp simd
            for (int k = 0; k < clenshawBlock; ++k) {
                before[k] = (values[n] - before[k]) + twoCos[k] * last[k];
                last[k] = (values[n - 1] - last[k]) + twoCos[k] * before[k];
            }
        }
    }

    std::array<double, clenshawBlock> twoCos{};
    std::array<double, clenshawBlock> last{};
    std::array<double, clenshawBlock> before{};
};

} // namespace

SineBand::SineBand(int halfWidth, int termsPerHalf)
    : m_length(halfWidth + 1), m_termCount(std::min(2 * termsPerHalf, 2 * halfWidth)),
      m_rowWeights(ComplexWave(0, stepRad(), m_length).cos)
{
    m_rowWeights.front() /= 2;
    for (int p = 0; p < 2 * termsPerHalf + 2; ++p)
        m_haversines[p % 2].push_back(p <= m_termCount + 1 ? std::pow(std::sin(p * stepRad() / 2), 2) : HUGE_VAL);
}

// Clenshaw's recurrence needs no table, which for a long window would not fit the cache.
PB_VECTORISED void SineBand::transform(std::span<const double> samples, std::span<double> even,
                                       std::span<double> odd) const
{
    const FoldedWindow folded(samples, m_rowWeights);
    for (int first = 0; first < termsPerHalf(); first += clenshawBlock) {
        const Clenshaw cosines(folded.even(), &m_haversines[1][first]);
        const Clenshaw sines(folded.odd(), &m_haversines[0][first + 1]);
        for (int k = 0; k < clenshawBlock; ++k) {
            const int m = 2 * (first + k) + 1;
            const double scale = m < m_termCount ? (k % 2 == 0 ? 4.0 : -4.0) / m_length : 0;
            const double haversine = std::min(m_haversines[0][first + k + 1], 1.0);
            even[first + k] = scale * (folded.even()[0] + cosines.twoCos[k] / 2 * cosines.last[k] - cosines.before[k]);
            odd[first + k] = -scale * sines.last[k] * 2 * std::sqrt(haversine * (1 - haversine));
        }
    }
}

PB_VECTORISED void SineBand::fillSums(Sums& sums, double haversine, std::array<double, 2> scales) const
{
    const int count = termsPerHalf() + 1;
    for (int parity = 0; parity < 2; ++parity) {
        const double* const own = m_haversines[parity].data();
#pragma omp simd
        for (int k = 0; k < count; ++k)
            sums[parity][k] = scales[parity] / (haversine - own[k]);
    }
}

PB_VECTORISED void SineBand::takeDifferences(const Sums& sums, std::span<double> even, std::span<double> odd) const
{
    const int count = m_termCount / 2;
#pragma omp simd
    for (int k = 0; k < count; ++k) {
        even[k] = sums[0][k] - sums[0][k + 1];
        odd[k] = sums[1][k] - sums[1][k + 1];
    }
    std::ranges::fill(even.subspan(count), 0);
    std::ranges::fill(odd.subspan(count), 0);
}

// With L = H + 1 and β = pπ/2L, the taper turns term m into the difference of two sums of cos β(n + L)·e^(jωn), at
// p = m ∓ 1. Each is sin ω/(cos β − cos ω) times sin ωL for even p, or j·cos ωL for odd p.
void SineBand::tone(double radPerSample, std::span<double> even, std::span<double> odd) const
{
    const int closest = nearest(radPerSample / stepRad());
    const double apartRad = radPerSample - closest * stepRad();
    constexpr std::array<Complex, 4> quarterTurns{Complex(1, 0), Complex(0, 1), Complex(-1, 0), Complex(0, -1)};
    const Complex beyond = rotation(apartRad * m_length);
    const Complex edge = beyond * quarterTurns[closest % 4];
    const Complex half = rotation(radPerSample / 2);
    const double scale = half.imag() * half.real() / m_length;

    Sums sums;
    fillSums(sums, half.imag() * half.imag(), {scale * edge.imag(), scale * edge.real()});
    // At the closest p that is 0/0, or nearly.
    if (closest <= m_termCount + 1) {
        const double sign = closest % 4 == 0 || closest % 4 == 3 ? 1 : -1;
        const double ratio = apartRad == 0 ? 2.0 * m_length : beyond.imag() / std::sin(apartRad / 2);
        sums[closest % 2][closest / 2] =
            sign * ratio * (radPerSample == 0 ? 1.0 / m_length : scale / std::sin(radPerSample - apartRad / 2));
    }
    takeDifferences(sums, even, odd);
}

// The same with ω = jσ.
void SineBand::decay(double nepersPerSample, std::span<double> even, std::span<double> odd) const
{
    const double scale = -std::sinh(nepersPerSample) / (4 * m_length);
    const double lost = -std::expm1(-2 * nepersPerSample * m_length);
    Sums sums;
    fillSums(sums, -std::pow(std::sinh(nepersPerSample / 2), 2), {scale * lost, scale * (2 - lost)});
    takeDifferences(sums, even, odd);
}

SineSpectrum::SineSpectrum(int halfWidth)
    : SineBand(halfWidth, termsPerHalf), m_even(halfWidth + 1, termsPerHalf), m_odd(halfWidth + 1, termsPerHalf)
{
    for (int m = 1; m <= termCount(); ++m) {
        const ComplexWave wave(m * pi / 2, m * stepRad(), halfWidth + 1);
        std::ranges::transform(wave.sin, (m % 2 == 1 ? m_even : m_odd)[(m - 1) / 2].begin(),
                               [&](double value) { return 4 * value / (halfWidth + 1); });
    }
}

SineSpectrum::Terms SineSpectrum::of(std::span<const double> samples) const
{
    const FoldedWindow folded(samples, rowWeights());
    Terms terms;
    dotEach(m_even.values(), folded.even(), terms.even);
    dotEach(m_odd.values(), folded.odd(), terms.odd);
    return terms;
}

SineSpectrum::Terms SineSpectrum::ofTone(double radPerSample) const
{
    Terms terms;
    tone(radPerSample, terms.even, terms.odd);
    return terms;
}

SineSpectrum::Terms SineSpectrum::ofDecay(double nepersPerSample) const
{
    Terms terms;
    decay(nepersPerSample, terms.even, terms.odd);
    return terms;
}

} // namespace pb::dsp
