#include "ui/charts/envelope.h"

#include <algorithm>
#include <cmath>

namespace pb::ui::charts {
namespace {

constexpr double leastPixelsPerCycle = 8;
/// Enough to hold both peaks of a signal that is a fifth slower than its nominal period says.
constexpr double cyclesPerStep = 1.25;

} // namespace

std::optional<Envelope> envelopeOf(const Curve& curve, Range x, double width)
{
    const Points& points = *curve.points;
    const double pixel = x.length() / width;
    if (curve.period <= 0 || curve.period >= leastPixelsPerCycle * pixel || points.size() == 0)
        return std::nullopt;
    const Range held{points.x(0), points.x(points.size() - 1)};
    const double step = std::max(cyclesPerStep * curve.period, pixel);
    if (held.length() < step)
        return std::nullopt;

    std::vector<double> centres;
    std::vector<double> lower;
    std::vector<double> upper;
    const auto add = [&](double centre, double low, double high) {
        centres.push_back(centre);
        lower.push_back(low);
        upper.push_back(high);
    };
    // Steps are counted from x = 0, so that the outline keeps its shape while it is panned.
    const auto last = static_cast<std::int64_t>(std::ceil(std::min(x.to, held.to) / step));
    for (auto k = static_cast<std::int64_t>(std::floor(std::max(x.from, held.from) / step)); k <= last; ++k) {
        const double centre = std::clamp(static_cast<double>(k) * step, held.from, held.to);
        const double from = std::max(held.from, std::min(centre - step / 2, held.to - step));
        const Extent extent = points.extent(points.indexFrom(from), points.indexFrom(from + step + step * 1e-9));
        if (!extent.empty())
            add(centre, extent.lowest, extent.highest);
        if (extent.empty() || extent.hasGap)
            add(centre, gap, gap);
    }
    return Envelope{{centres, std::move(lower)}, {centres, std::move(upper)}};
}

} // namespace pb::ui::charts
