#pragma once

#include <cmath>
#include <complex>
#include <numbers>

namespace pb::dsp {

using Complex = std::complex<double>;

inline constexpr double pi = std::numbers::pi;
inline constexpr double twoPi = 2 * pi;
inline constexpr double sqrt2 = std::numbers::sqrt2;

[[nodiscard]] constexpr double toRadians(double degrees)
{
    return degrees * (pi / 180);
}

[[nodiscard]] constexpr double toDegrees(double radians)
{
    return radians * (180 / pi);
}

/// The same angle in (−π, π].
[[nodiscard]] inline double wrapRadians(double radians)
{
    const double wrapped = std::remainder(radians, twoPi);
    return wrapped <= -pi ? pi : wrapped;
}

/// Degrees in (−180, 180], also once printed: what would round to −180 at twelve digits becomes 180.
[[nodiscard]] inline double toWrappedDegrees(double radians)
{
    const double degrees = toDegrees(wrapRadians(radians));
    return degrees < -180 + 1e-9 ? 180 : degrees;
}

/// e^(j·radians)
[[nodiscard]] inline Complex rotation(double radians)
{
    return {std::cos(radians), std::sin(radians)};
}

/// The angle from `from` to `to`, in [−π, π].
[[nodiscard]] inline double angleBetween(Complex from, Complex to)
{
    return std::arg(to * std::conj(from));
}

/// α^k, where α = e^(j·120°) turns one phase of a three-phase system into the previous one.
[[nodiscard]] inline Complex alphaPower(int k)
{
    constexpr double height = std::numbers::sqrt3 / 2;
    const int turn = (k % 3 + 3) % 3;
    return turn == 0 ? Complex(1, 0) : Complex(-0.5, turn == 1 ? height : -height);
}

/// sin(πv)/(πv)
[[nodiscard]] inline double sinc(double v)
{
    return v == 0 ? 1 : std::sin(pi * v) / (pi * v);
}

/// floor(v + ½)
[[nodiscard]] inline int nearest(double v)
{
    return static_cast<int>(std::floor(v + 0.5));
}

} // namespace pb::dsp
