#include "core/dsp/windows.h"

#include "core/dsp/kernels.h"

namespace pb::dsp {

std::vector<double> halfWindow(Taper taper, int halfWidth)
{
    std::vector<double> weights(halfWidth + 1, 1.0);
    for (int n = 0; n <= halfWidth; ++n) {
        if (taper == Taper::Hann)
            weights[n] = 0.5 + 0.5 * std::cos(pi * n / (halfWidth + 1));
        else if (taper == Taper::Hamming)
            weights[n] = 0.54 + 0.46 * std::cos(pi * n / halfWidth);
    }
    return weights;
}

std::vector<double> CosineWindow::samples(int length) const
{
    std::vector<double> weights = ComplexWave(0, twoPi / length, length).cos;
    const auto [c0, c1, c2, c3] = coefficients;
    for (double& weight : weights) {
        const double c = weight;
        weight = c0 - c1 * c + c2 * (2 * c * c - 1) - c3 * c * (4 * c * c - 3);
    }
    return weights;
}

double CosineWindow::gain(double offsetBins) const
{
    double sum = 0;
    for (int i = 0; i < std::ssize(coefficients); ++i)
        sum += coefficients[i] * (sinc(offsetBins - i) + sinc(offsetBins + i)) / 2;
    return sum;
}

double CosineWindow::secondMoment() const
{
    double moment = coefficients[0] / 12;
    for (int i = 1; i < std::ssize(coefficients); ++i)
        moment += coefficients[i] * (i % 2 == 0 ? 1 : -1) / (2 * pi * pi * i * i);
    return moment / coefficients[0];
}

HannResponse::HannResponse(int length) : m_length(length)
{
    for (int i = 0; i < std::ssize(m_turns); ++i)
        m_turns[i] = rotation(-pi * (i - 1) / length);
}

// Under a rectangular window bin m holds sin(πb)·e^(jπb)·(cot(π(b − m)/N) − j)/N. Hann takes half of each neighbour
// off, which cancels the constant −j and leaves only cotangents.
HannResponse::Bins HannResponse::of(double bins, Complex amplitude) const
{
    const double whole = std::floor(bins + 0.5);
    const Complex turn = rotation(pi * (bins - whole));
    const Complex base = rotation(pi * bins / m_length);
    std::array<double, binCount + 2> rectangular{};
    for (int i = 0; i < std::ssize(rectangular); ++i) {
        const double sine = base.real() * m_turns[i].imag() + base.imag() * m_turns[i].real();
        const double cosine = base.real() * m_turns[i].real() - base.imag() * m_turns[i].imag();
        rectangular[i] = turn.imag() * cosine / (sine * m_length);
    }
    // On the tone's own bin that is 0/0, and near it, rounding.
    if (std::abs(bins - whole) < 1e-4 && whole >= -1 && whole <= binCount)
        rectangular[static_cast<std::size_t>(whole + 1)] = sinc(bins - whole);

    const Complex factor = amplitude * turn;
    Bins result;
    for (int k = 0; k < binCount; ++k)
        result[k] = factor * (rectangular[k + 1] - (rectangular[k] + rectangular[k + 2]) / 2);
    return result;
}

} // namespace pb::dsp
