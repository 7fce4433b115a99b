#pragma once

#include "core/dsp/angles.h"

#include <span>
#include <vector>

namespace pb::dsp {

/// amplitude·e^(exponent·n), with n = 0 at the middle of the values.
struct Exponential {
    Complex amplitude;
    Complex exponent;
};

/// Those that make up a real series, by the matrix pencil. Its order is the number of singular values above `threshold`
/// times the largest, and well above the noise. There are at least twelve values.
[[nodiscard]] std::vector<Exponential> exponentialsIn(std::span<const double> values, double threshold);

} // namespace pb::dsp
