#pragma once

#include <complex>
#include <span>

namespace pb::dsp {

/// Turns the real parts in `first` into magnitudes, and the imaginary parts in `second` into angles. Within a float's
/// range the angles are std::atan2's to 10⁻¹⁵ rad, in a fraction of its time. The magnitude is NaN if either part is.
void toPolar(std::span<double> first, std::span<double> second);

/// std::arg, to its last digit or so, and several times sooner within π/8 of zero.
[[nodiscard]] double smallAngleOf(std::complex<double> value);

} // namespace pb::dsp
