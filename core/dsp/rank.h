#pragma once

#include <algorithm>
#include <span>

namespace pb::dsp {

/// The one of `values` that `share` of them lie below, from 0 to under 1. It reorders them, and never interpolates.
[[nodiscard]] inline double valueAtRank(std::span<double> values, double share)
{
    const auto found = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size()));
    std::nth_element(values.begin(), found, values.end());
    return *found;
}

} // namespace pb::dsp
