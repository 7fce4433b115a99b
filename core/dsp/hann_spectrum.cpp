#include "core/dsp/hann_spectrum.h"

#include "core/dsp/folded_window.h"
#include "core/dsp/kernels.h"
#include "core/dsp/windows.h"

#include <cassert>

namespace pb::dsp {

// The window is zero at sample 0 and symmetric about N/2, so the other samples fold about that.
HannSpectrum::HannSpectrum(int length, int firstBin, int count)
    : m_firstBin(firstBin), m_rowWeights(length / 2), m_cosines(length / 2, count), m_sines(length / 2, count)
{
    assert(count <= mostBins);
    const std::vector<double> window = hann.samples(length);
    addScaled(m_rowWeights, 4.0 / length, std::span(window).last(m_rowWeights.size()));
    if (length % 2 == 0)
        m_rowWeights.front() /= 2;
    const double firstRow = (length % 2) / 2.0;
    for (int i = 0; i < count; ++i) {
        const double stepRad = twoPi * (firstBin + i) / length;
        fillWave(firstRow * stepRad, stepRad, m_cosines[i], m_sines[i]);
    }
}

void HannSpectrum::transform(std::span<const double> samples, std::span<Complex> bins) const
{
    const FoldedWindow folded(samples.subspan(1), m_rowWeights);
    std::array<double, mostBins> even{};
    std::array<double, mostBins> odd{};
    dotEach(m_cosines.values(), folded.even(), even);
    dotEach(m_sines.values(), folded.odd(), odd);
    for (int i = 0; i < m_cosines.count(); ++i)
        bins[i] = ((m_firstBin + i) % 2 == 0 ? 1.0 : -1.0) * Complex(even[i], -odd[i]);
}

Complex BinTone::amplitude() const
{
    const Complex turn = rotation(pi * offset);
    const double overSinc = offset == 0 ? 1 : pi * offset / turn.imag();
    const double correction = std::abs(std::abs(offset) - 1) < 1e-9 ? 2 : (1 - offset * offset) * overSinc;
    return value * correction * std::conj(turn);
}

} // namespace pb::dsp
