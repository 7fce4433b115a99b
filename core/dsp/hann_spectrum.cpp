#include "core/dsp/hann_spectrum.h"

#include "core/dsp/folded_window.h"
#include "core/dsp/kernels.h"
#include "core/dsp/vectorised.h"
#include "core/dsp/windows.h"

#include <cassert>

namespace pb::dsp {
namespace {

/// As rotation(), to the last digit up to 0.07 rad, and several times sooner.
Complex smallRotation(double radians)
{
    const double s = radians * radians;
    return {1 + s * (-1.0 / 2 + s * (1.0 / 24 + s * (-1.0 / 720 + s * (1.0 / 40'320)))),
            radians * (1 + s * (-1.0 / 6 + s * (1.0 / 120 + s * (-1.0 / 5040 + s * (1.0 / 362'880)))))};
}

} // namespace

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

HannResponse::HannResponse(int length) : m_radPerBin(pi / length)
{
    for (int i = 0; i < std::ssize(m_sines); ++i) {
        m_cosines[i] = std::cos((furthest - i) * m_radPerBin);
        m_sines[i] = std::sin((furthest - i) * m_radPerBin);
    }
}

// With h = π/N and x = h·(b − k), a tone at b bins puts amplitude·e^(jπb)·sin(πb)·(cot x − j)/N into bin k under a
// rectangular window. Hann takes half of each neighbour off, which turns the bracket into
// −sin²h·cos x/(sin(x − h)·sin x·sin(x + h)). What stands before it is value·πδ·(1 − δ²), for the offset δ.
PB_VECTORISED HannResponse::Bins HannResponse::of(const BinTone& tone) const
{
    const double size = std::abs(tone.offset);
    const int whole = (tone.offset < 0 ? -1 : 1) * (size > 1.5 ? 2 : (size > 0.5 ? 1 : 0));
    // Exactly on a bin, that is 0/0.
    const double offset = tone.offset == whole ? whole + 1e-15 : tone.offset;
    const Complex turn = smallRotation((offset - whole) * m_radPerBin);

    const int first = furthest - (tone.bin + whole);
    std::array<double, binCount> shape{};
#pragma omp simd
    for (int k = 0; k < binCount; ++k) {
        const auto sineAt = [&](int i) { return turn.imag() * m_cosines[i] + turn.real() * m_sines[i]; };
        const int i = first + k;
        shape[k] =
            (turn.real() * m_cosines[i] - turn.imag() * m_sines[i]) / (sineAt(i - 1) * sineAt(i) * sineAt(i + 1));
    }
    const double sineOfStep = m_sines[furthest - 1];
    const Complex factor = tone.value * (offset * (offset - 1) * (offset + 1) * m_radPerBin * sineOfStep * sineOfStep);
    Bins result;
    for (int k = 0; k < binCount; ++k)
        result[k] = factor * shape[k];
    return result;
}

} // namespace pb::dsp
