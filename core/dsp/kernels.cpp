#include "core/dsp/kernels.h"

#include "core/dsp/eigen_views.h"

#include <algorithm>
#include <cassert>

namespace pb::dsp {

double dot(std::span<const double> a, std::span<const double> b)
{
    assert(b.size() >= a.size());
    return asVector(a).dot(asVector(b.first(a.size())));
}

ComplexWave::ComplexWave(double startRad, double stepRad, int count) : cos(count), sin(count)
{
    if (count == 0)
        return;
    cos[0] = std::cos(startRad);
    sin[0] = std::sin(startRad);
    // Doubling the filled part by an exact rotation keeps the rounding error logarithmic in the length.
    for (int filled = 1; filled < count; filled *= 2) {
        const Complex turn = rotation(stepRad * filled);
        const int added = std::min(filled, count - filled);
        for (int n = 0; n < added; ++n) {
            const double c = cos[n];
            const double s = sin[n];
            cos[filled + n] = c * turn.real() - s * turn.imag();
            sin[filled + n] = s * turn.real() + c * turn.imag();
        }
    }
}

void ComplexWave::taper(std::span<const double> weights)
{
    assert(weights.size() == cos.size());
    for (std::size_t n = 0; n < cos.size(); ++n) {
        cos[n] *= weights[n];
        sin[n] *= weights[n];
    }
}

Complex ComplexWave::correlate(std::span<const double> x) const
{
    return {dot(cos, x), -dot(sin, x)};
}

Level measureLevel(std::span<const double> x)
{
    const auto samples = asVector(x).array();
    const double mean = samples.mean();
    const double acRms = std::sqrt((samples - mean).square().mean());
    return {std::isfinite(acRms), mean, acRms};
}

} // namespace pb::dsp
