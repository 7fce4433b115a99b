#include "core/dsp/periodogram.h"

#include "core/dsp/angles.h"

#include <unsupported/Eigen/FFT>

#include <bit>

namespace pb::dsp {

Periodogram::Periodogram(std::span<const double> x)
{
    std::vector<double> padded(x.begin(), x.end());
    padded.resize(std::bit_ceil((x.size() < 2000 ? 8 : 2) * x.size()));
    stepRad = twoPi / static_cast<double>(padded.size());
    std::vector<Complex> spectrum;
    Eigen::FFT<double>({}, Eigen::FFT<double>::HalfSpectrum).fwd(spectrum, padded);
    for (const Complex value : spectrum)
        power.push_back(value.real() * value.real() + value.imag() * value.imag());
}

} // namespace pb::dsp
