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

} // namespace pb::dsp
