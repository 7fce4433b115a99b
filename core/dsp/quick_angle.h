#pragma once

namespace pb::dsp {

/// As std::atan2(y, x) for finite values, to within 10⁻¹⁵ rad, in a fraction of its time. NaN if either is.
[[nodiscard]] double quickAngle(double x, double y);

} // namespace pb::dsp
