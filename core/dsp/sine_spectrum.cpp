#include "core/dsp/sine_spectrum.h"

#include "core/dsp/folded_window.h"
#include "core/dsp/kernels.h"
#include "core/dsp/vectorised.h"

#include <algorithm>

namespace pb::dsp {

SineSpectrum::SineSpectrum(int halfWidth)
    : m_length(halfWidth + 1), m_termCount(std::min(2 * termsPerHalf, 2 * halfWidth)),
      m_rowWeights(ComplexWave(0, pi / (2 * m_length), m_length).cos), m_even(m_length, termsPerHalf),
      m_odd(m_length, termsPerHalf)
{
    m_rowWeights.front() /= 2;
    const double step = pi / (2 * m_length);
    for (int m = 1; m <= m_termCount; ++m) {
        const ComplexWave wave(m * pi / 2, m * step, m_length);
        std::ranges::transform(wave.sin, (m % 2 == 1 ? m_even : m_odd)[(m - 1) / 2].begin(),
                               [&](double value) { return 4 * value / m_length; });
    }
    for (int p = 0; p < gridSize; ++p)
        m_haversines[p] = std::pow(std::sin(p * step / 2), 2);
}

SineSpectrum::Terms SineSpectrum::of(std::span<const double> samples) const
{
    const FoldedWindow folded(samples, m_rowWeights);
    Terms terms;
    dotEach(m_even.values(), folded.even(), terms.even);
    dotEach(m_odd.values(), folded.odd(), terms.odd);
    return terms;
}

// With L = H + 1 and β = pπ/2L, the taper turns term m into the difference of two sums of cos β(n + L)·e^(jωn), at
// p = m ∓ 1. Each is sin ω/(cos β − cos ω) times sin ωL for even p, or j·cos ωL for odd p.
PB_VECTORISED SineSpectrum::Terms SineSpectrum::ofTone(double radPerSample) const
{
    const double step = pi / (2 * m_length);
    const int closest = nearest(radPerSample / step);
    const double apartRad = radPerSample - closest * step;
    constexpr std::array<Complex, 4> quarterTurns{Complex(1, 0), Complex(0, 1), Complex(-1, 0), Complex(0, -1)};
    const Complex beyond = rotation(apartRad * m_length);
    const Complex edge = beyond * quarterTurns[closest % 4];
    const Complex half = rotation(radPerSample / 2);
    const double scale = half.imag() * half.real() / m_length;

    std::array<double, gridSize> sums{};
    for (int p = 0; p < gridSize; p += 2) {
        sums[p] = scale * edge.imag() / (half.imag() * half.imag() - m_haversines[p]);
        sums[p + 1] = scale * edge.real() / (half.imag() * half.imag() - m_haversines[p + 1]);
    }
    // At the closest p that is 0/0, or nearly.
    if (closest < gridSize) {
        const double sign = closest % 4 == 0 || closest % 4 == 3 ? 1 : -1;
        const double ratio = apartRad == 0 ? 2.0 * m_length : beyond.imag() / std::sin(apartRad / 2);
        sums[closest] =
            sign * ratio * (radPerSample == 0 ? 1.0 / m_length : scale / std::sin(radPerSample - apartRad / 2));
    }

    Terms terms;
    for (int m = 1; m <= m_termCount; m += 2) {
        terms.even[m / 2] = sums[m - 1] - sums[m + 1];
        terms.odd[m / 2] = sums[m] - sums[m + 2];
    }
    return terms;
}

} // namespace pb::dsp
