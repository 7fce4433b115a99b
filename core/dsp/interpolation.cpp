#include "core/dsp/interpolation.h"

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
#pragma omp simd
        for (int n = 0; n < count; ++n) {
            const double position = first + n * step;
            const auto i = static_cast<int>(position);
            y[n] = valueAt(i, position - i);
        }
    };
    if (kind == Interpolation::Linear) {
        fill([x](int i, double u) { return x[i] + u * (x[i + 1] - x[i]); });
    } else {
        fill([x](int i, double u) {
            const double outer = u * (u - 1) * (1.0 / 6);
            const double inner = (u + 1) * (u - 2) / 2;
            return outer * ((u + 1) * x[i + 2] - (u - 2) * x[i - 1]) + inner * ((u - 1) * x[i] - u * x[i + 1]);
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

} // namespace pb::dsp
