#include "core/dsp/quick_angle.h"

#include "core/dsp/angles.h"

#include <algorithm>
#include <array>

namespace pb::dsp {

double quickAngle(double x, double y)
{
    constexpr int steps = 128;
    static const std::array<double, steps + 1> atanOfStep = [] {
        std::array<double, steps + 1> angles{};
        for (int k = 0; k <= steps; ++k)
            angles[k] = std::atan(static_cast<double>(k) / steps);
        return angles;
    }();

    const double across = std::abs(x);
    const double up = std::abs(y);
    const double slope = std::min(across, up) / std::max(across, up);
    if (std::isnan(slope + x + y))
        return std::atan2(y, x);

    // atan s = atan c + atan u, with u = (s − c)/(1 + s·c). Three terms of the series do for |u| < 1/128.
    const auto step = static_cast<int>(slope * steps);
    const double below = static_cast<double>(step) / steps;
    const double u = (slope - below) / (1 + slope * below);
    const double inOctant = atanOfStep[step] + u * (1 + u * u * (u * u * (1.0 / 5) - 1.0 / 3));
    const double inQuadrant = up > across ? pi / 2 - inOctant : inOctant;
    return std::copysign(x < 0 ? pi - inQuadrant : inQuadrant, y);
}

} // namespace pb::dsp
