#pragma once

#include <algorithm>
#include <cmath>

namespace pb::dsp {

/// A mean over `length` samples about `centre`, neither of which need be whole: an end sample counts by its share.
struct Boxcar {
    double length = 1;
    double centre = 0;

    [[nodiscard]] int first() const { return static_cast<int>(std::floor(centre - length / 2 + 0.5)); }
    [[nodiscard]] int last() const { return static_cast<int>(std::ceil(centre + length / 2 - 0.5)); }
    [[nodiscard]] double weightAt(int n) const
    {
        return std::clamp(length / 2 + 0.5 - std::abs(n - centre), 0.0, 1.0) / length;
    }
};

} // namespace pb::dsp
