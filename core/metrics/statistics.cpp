#include "core/metrics/statistics.h"

#include <algorithm>
#include <cmath>

namespace pb::metrics {

void Accumulator::add(double error)
{
    ++m_count;
    m_worst = std::max(m_worst, std::abs(error));
    m_sum += std::abs(error);
    m_sumOfSquares += error * error;
}

std::optional<Summary> Accumulator::summary() const
{
    if (m_count == 0)
        return std::nullopt;
    const auto count = static_cast<double>(m_count);
    return Summary{.count = m_count, .worst = m_worst, .rms = std::sqrt(m_sumOfSquares / count), .mean = m_sum / count};
}

double quantile(std::vector<double> values, double share)
{
    const double rank = share * static_cast<double>(values.size() - 1);
    const auto below = values.begin() + static_cast<std::ptrdiff_t>(rank);
    std::nth_element(values.begin(), below, values.end());
    if (below + 1 == values.end())
        return *below;
    return std::lerp(*below, *std::min_element(below + 1, values.end()), rank - std::floor(rank));
}

} // namespace pb::metrics
