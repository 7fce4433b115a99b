#include "ui/charts/edge_marks.h"

#include <algorithm>
#include <cmath>

namespace pb::ui::charts {
namespace {

/// What the points are drawn at: on a logarithmic axis, their sizes.
Extent drawnExtent(const Points& points, std::size_t first, std::size_t end, bool logarithmic)
{
    constexpr std::size_t fewPoints = 256;
    Extent extent;
    if (logarithmic && end - first <= fewPoints) {
        for (std::size_t i = first; i < end; ++i)
            extent.add(std::abs(points.y(i)));
        return extent;
    }
    extent = points.extent(first, end);
    if (!logarithmic || extent.empty())
        return extent;
    return {std::max({extent.lowest, -extent.highest, 0.0}), std::max(-extent.lowest, extent.highest)};
}

/// Neighbouring columns that are out on the same side.
struct Excursion {
    int first = 0;
    int last = 0;
};

} // namespace

std::vector<EdgeMark> edgeMarksOf(const Points& points, const Scale& x, const Scale& y, int columns, int turn,
                                  int turns)
{
    constexpr int leastPitch = 8;
    const int pitch = std::max(turns, leastPitch);
    const std::size_t begin = points.indexFrom(x.range.from);
    const std::size_t end = points.indexFrom(std::nextafter(x.range.to, HUGE_VAL));
    const Extent whole = drawnExtent(points, begin, end, y.logarithmic);

    std::vector<EdgeMark> marks;
    for (const bool isAbove : {false, true}) {
        const auto isOut = [&](const Extent& extent) {
            return isAbove ? extent.highest > y.range.to : extent.lowest < y.range.from;
        };
        if (!isOut(whole))
            continue;
        std::vector<Excursion> excursions;
        bool wasOut = false;
        std::size_t first = begin;
        for (int column = 0; column < columns; ++column) {
            const std::size_t next =
                column + 1 == columns ? end
                                      : std::clamp(points.indexFrom(x.valueAt((column + 1.0) / columns)), first, end);
            if (next == first)
                continue;
            const bool out = isOut(drawnExtent(points, std::exchange(first, next), next, y.logarithmic));
            if (out && wasOut)
                excursions.back().last = column;
            else if (out)
                excursions.push_back({.first = column, .last = column});
            wasOut = out;
        }
        for (const auto [from, to] : excursions) {
            const int length = to - from + 1;
            const int start = length < pitch ? from + turn % length : from + (turn + pitch - from % pitch) % pitch;
            for (int column = start; column <= to; column += pitch)
                marks.push_back({.shareX = (column + 0.5) / columns, .isAbove = isAbove});
        }
    }
    return marks;
}

} // namespace pb::ui::charts
