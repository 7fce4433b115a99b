#include "core/dsp/taylor_fit.h"

#include "core/dsp/folded_window.h"
#include "core/dsp/kernels.h"

namespace pb::dsp {
namespace {

/// Without the library's care for infinities, which takes longer than a whole filter.
Complex quotient(Complex a, Complex b)
{
    const double scale = 1 / std::norm(b);
    return {(a.real() * b.real() + a.imag() * b.imag()) * scale, (a.imag() * b.real() - a.real() * b.imag()) * scale};
}

Columns unfolded(const Columns& filters, std::span<const double> rowWeights, double parity)
{
    const int centre = filters.rows() - 1;
    Columns whole(2 * centre + 1, filters.count());
    for (int k = 0; k < filters.count(); ++k) {
        for (int n = 0; n <= centre; ++n) {
            whole[k][centre + n] += filters[k][n] * rowWeights[n] / 2;
            whole[k][centre - n] += parity * filters[k][n] * rowWeights[n] / 2;
        }
    }
    return whole;
}

} // namespace

PhasorPolynomial PhasorPolynomial::movedBy(double seconds) const
{
    PhasorPolynomial moved = *this;
    if (seconds == 0)
        return moved;
    for (int k = 0; k < highestTaylorOrder; ++k) {
        for (int i = highestTaylorOrder - 1; i >= k; --i)
            moved.c[i] += seconds * moved.c[i + 1];
    }
    const Complex carrier = rotation(twoPi * carrierHz * seconds);
    for (Complex& coefficient : moved.c)
        coefficient *= carrier;
    return moved;
}

double PhasorPolynomial::amplitudeRatePerS() const
{
    return std::sqrt(std::norm(c[0])) * quotient(c[1], c[0]).real();
}

double PhasorPolynomial::frequencyHz() const
{
    return carrierHz + quotient(c[1], c[0]).imag() / twoPi;
}

double PhasorPolynomial::rocofHzPerS() const
{
    const Complex slope = quotient(c[1], c[0]);
    return (quotient(c[2], c[0]).imag() - slope.real() * slope.imag()) / pi;
}

TaylorFit::TaylorFit(int halfWidth, int order, Taper taper, double sampleRateHz)
    : m_halfWidth(halfWidth), m_order(order), m_sampleRateHz(sampleRateHz),
      m_rowWeights(foldedWeights(halfWindow(taper, halfWidth)))
{
}

// Re c_k multiplies u^k·cos and Im c_k multiplies −u^k·sin, with u = n/halfWidth. For even k the first is an even
// function and the second an odd one; for odd k it is the other way round.
TaylorFit::Basis TaylorFit::basis(double carrierHz) const
{
    const int rows = m_halfWidth + 1;
    ComplexWave wave(0, -twoPi * carrierHz / m_sampleRateHz, rows);
    wave.taper(m_rowWeights);
    Basis result{{rows, m_order + 1}, {rows, m_order + 1}};
    const double perSample = 1.0 / m_halfWidth;
    for (int k = 0; k <= m_order; ++k) {
        const std::span<double> real = k % 2 == 0 ? result.even[k] : result.odd[k];
        const std::span<double> imaginary = k % 2 == 0 ? result.odd[k] : result.even[k];
        for (int n = 0; n < rows; ++n) {
            real[n] = wave.cos[n];
            imaginary[n] = wave.sin[n];
            wave.cos[n] *= n * perSample;
            wave.sin[n] *= n * perSample;
        }
    }
    return result;
}

PhasorPolynomial TaylorFit::assemble(std::span<const double> even, std::span<const double> odd, double carrierHz) const
{
    PhasorPolynomial polynomial{.carrierHz = carrierHz};
    double perSecond = 1;
    for (int k = 0; k <= m_order; ++k) {
        polynomial.c[k] = perSecond * (k % 2 == 0 ? Complex(even[k], odd[k]) : Complex(odd[k], even[k]));
        perSecond *= m_sampleRateHz / m_halfWidth;
    }
    return polynomial;
}

PhasorPolynomial TaylorFit::fit(std::span<const double> samples, double carrierHz) const
{
    const Basis columns = basis(carrierHz);
    const FoldedWindow folded(samples, m_rowWeights);
    return assemble(solveLeastSquares(columns.even, folded.even()), solveLeastSquares(columns.odd, folded.odd()),
                    carrierHz);
}

TaylorFilter::TaylorFilter(TaylorFit fit, double carrierHz, const Columns& even, const Columns& odd)
    : m_fit(std::move(fit)), m_carrierHz(carrierHz), m_even(unfolded(even, m_fit.m_rowWeights, 1)),
      m_odd(unfolded(odd, m_fit.m_rowWeights, -1))
{
}

std::optional<TaylorFilter> TaylorFilter::design(const TaylorFit& fit, double carrierHz)
{
    const TaylorFit::Basis columns = fit.basis(carrierHz);
    std::optional<Columns> even = leastSquaresFilters(columns.even);
    std::optional<Columns> odd = leastSquaresFilters(columns.odd);
    if (!even || !odd)
        return std::nullopt;
    return TaylorFilter(fit, carrierHz, *even, *odd);
}

PhasorPolynomial TaylorFilter::apply(std::span<const double> samples) const
{
    std::array<double, highestTaylorOrder + 1> even{};
    std::array<double, highestTaylorOrder + 1> odd{};
    for (int k = 0; k < m_even.count(); ++k) {
        const Complex both = dotPair(m_even[k], m_odd[k], samples);
        even[k] = both.real();
        odd[k] = both.imag();
    }
    return m_fit.assemble(even, odd, m_carrierHz);
}

} // namespace pb::dsp
