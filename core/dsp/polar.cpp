#include "core/dsp/polar.h"

#include "core/dsp/angles.h"
#include "core/dsp/vectorised.h"

#include <algorithm>

namespace pb::dsp {
namespace {

/// Every fourth coefficient of the series below, from that one on, as a polynomial in w.
template <int Term>
double everyFourthTerm(double w)
{
    if constexpr (Term >= 16)
        return 1.0 / (2 * Term + 1);
    else
        return 1.0 / (2 * Term + 1) + w * everyFourthTerm<Term + 4>(w);
}

/// 1 − z/3 + z²/5 − …, as far as matters for z ≤ tan²(π/8), in four sums that need not wait for each other.
double atanSeries(double z)
{
    const double w = (z * z) * (z * z);
    return everyFourthTerm<0>(w) -
           z * (everyFourthTerm<1>(w) - z * (everyFourthTerm<2>(w) - z * everyFourthTerm<3>(w)));
}

/// Signs stand in for branches, so that several angles are taken at once.
double angleOf(double x, double y)
{
    constexpr double keepsZeroDefined = 1e-100;
    const double across = std::abs(x) + keepsZeroDefined;
    const double up = std::abs(y);
    const double low = std::min(across, up);
    const double high = std::max(across, up);
    const double turns = 0.5 + std::copysign(0.5, low - (sqrt2 - 1) * high); // back by π/4, if that is nearer
    const double slope = (low - turns * high) / (high + turns * low);
    const double inOctant = turns * (pi / 4) + slope * atanSeries(slope * slope);
    const double isFlat = std::copysign(1.0, across - up);
    const double inQuadrant = (1 - isFlat) * (pi / 4) + isFlat * inOctant;
    const double isRight = std::copysign(1.0, x);
    return std::copysign((1 - isRight) * (pi / 2) + isRight * inQuadrant, y);
}

} // namespace

PB_VECTORISED void toPolar(std::span<double> first, std::span<double> second)
{
#pragma omp simd
    for (std::size_t n = 0; n < first.size(); ++n) {
        const double x = first[n];
        const double y = second[n];
        first[n] = x * x + y * y;
        second[n] = angleOf(x, y);
    }
    for (double& square : first)
        square = std::sqrt(square);
}

double smallAngleOf(Complex value)
{
    const double slope = value.imag() / value.real();
    return value.real() > 0 && std::abs(slope) <= sqrt2 - 1 ? slope * atanSeries(slope * slope) : std::arg(value);
}

} // namespace pb::dsp
