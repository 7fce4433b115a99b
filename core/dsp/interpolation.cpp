#include "core/dsp/interpolation.h"

#include "core/dsp/angles.h"
#include "core/dsp/vectorised.h"

#include <algorithm>
#include <cmath>

namespace pb::dsp {

PB_VECTORISED std::vector<double> interpolate(std::span<const double> x, double first, double step, int count,
                                              Interpolation kind)
{
    const int margin = kind == Interpolation::Cubic ? 1 : 0;
    const double last = first + (count - 1) * step;
    if (first < margin || std::floor(last) + 1 + margin >= static_cast<double>(x.size()))
        return {};

    std::vector<double> y(count);
    const auto fill = [&](auto valueAt) {
        constexpr int block = 16;
        const auto indexOf = [=](int n) { return static_cast<int>(first + n * step); };
        for (int from = 0; from < count; from += block) {
            const int start = indexOf(from);
            // With a step near 1, most blocks read samples that stand in a row, which is several times quicker.
            if (from + block <= count && indexOf(from + block - 1) == start + block - 1) {
#pragma omp simd
                for (int k = 0; k < block; ++k)
                    y[from + k] = valueAt(&x[start] + k, first + (from + k) * step - (start + k));
            } else {
                for (int n = from; n < std::min(from + block, count); ++n)
                    y[n] = valueAt(&x[indexOf(n)], first + n * step - indexOf(n));
            }
        }
    };
    if (kind == Interpolation::Linear) {
        fill([](const double* at, double u) { return at[0] + u * (at[1] - at[0]); });
    } else {
        fill([](const double* at, double u) {
            const double outer = u * (u - 1) * (1.0 / 6);
            const double inner = (u + 1) * (u - 2) / 2;
            return outer * ((u + 1) * at[2] - (u - 2) * at[-1]) + inner * ((u - 1) * at[0] - u * at[1]);
        });
    }
    return y;
}

std::vector<double> resample(std::span<const double> timesS, std::span<const double> x, double firstS, double stepS,
                             std::size_t count)
{
    const std::size_t points = std::min<std::size_t>(10, x.size());
    std::vector<double> y(count);
    std::size_t next = 0;
    for (std::size_t n = 0; n < count; ++n) {
        const double t = firstS + static_cast<double>(n) * stepS;
        while (next < timesS.size() && timesS[next] <= t)
            ++next;
        const std::size_t begin = std::min(next - std::min(next, points / 2), x.size() - points);
        for (std::size_t i = begin; i < begin + points; ++i) {
            double numerator = 1;
            double denominator = 1;
            for (std::size_t j = begin; j < begin + points; ++j) {
                if (j != i) {
                    numerator *= t - timesS[j];
                    denominator *= timesS[i] - timesS[j];
                }
            }
            y[n] += x[i] * numerator / denominator;
        }
    }
    return y;
}

// The taper exp(β·(√(1 − u²) − 1)) is all but Kaiser's. It leaks about e^−β, and blurs the band's edge by
// β/(π·halfWidth).
SincKernel::SincKernel(double band, int mostHalfWidth)
    : m_halfWidth(static_cast<int>(std::min<double>(std::ceil(14 / (pi * (1 - band))), mostHalfWidth))),
      m_steepness(pi * m_halfWidth * (1 - band))
{
}

double SincKernel::widestBand(int halfWidth)
{
    return 1 - 7 / (pi * halfWidth);
}

std::vector<double> SincKernel::interpolate(std::span<const double> x, double first, double step, int count) const
{
    std::vector<double> y(count);
    for (int n = 0; n < count; ++n) {
        const double position = first + n * step;
        const int centre = nearest(position);
        const double sine = std::sin(pi * (position - centre)) / pi;
        for (int k = -m_halfWidth; k <= m_halfWidth; ++k) {
            const double distance = position - centre - k;
            const double inside = 1 - std::pow(distance / m_halfWidth, 2);
            if (inside > 0)
                y[n] += x[centre + k] * std::exp(m_steepness * (std::sqrt(inside) - 1)) *
                        (distance == 0 ? 1 : (k % 2 == 0 ? sine : -sine) / distance);
        }
    }
    return y;
}

} // namespace pb::dsp
