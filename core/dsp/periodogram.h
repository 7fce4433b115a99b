#pragma once

#include <span>
#include <vector>

namespace pb::dsp {

/// |Σ x[n]·e^(−jωn)|² from ω = 0 to π, without a taper, at two or more points for each bin of x's own length.
struct Periodogram {
    explicit Periodogram(std::span<const double> x);

    [[nodiscard]] double omegaOf(std::size_t point) const { return stepRad * static_cast<double>(point); }

    double stepRad = 0;
    std::vector<double> power;
};

} // namespace pb::dsp
