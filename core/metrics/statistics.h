#pragma once

#include <cstddef>
#include <optional>
#include <vector>

namespace pb::metrics {

/// Of the sizes of some errors, whatever their signs.
struct Summary {
    std::size_t count = 0;
    double worst = 0;
    double rms = 0;
    double mean = 0;
};

class Accumulator {
public:
    void add(double error);
    /// Empty until something is added.
    [[nodiscard]] std::optional<Summary> summary() const;

private:
    std::size_t m_count = 0;
    double m_worst = 0;
    double m_sum = 0;
    double m_sumOfSquares = 0;
};

/// The value that `share` (0 … 1) of `values` lie below, interpolated linearly between ranks. `values` is not empty.
[[nodiscard]] double quantile(std::vector<double> values, double share);

} // namespace pb::metrics
