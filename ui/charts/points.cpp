#include "ui/charts/points.h"

#include <algorithm>
#include <cmath>

namespace pb::ui::charts {
namespace {

constexpr std::size_t branching = 32;

} // namespace

void Extent::add(double value)
{
    if (std::isnan(value)) {
        hasGap = true;
    } else {
        lowest = std::min(lowest, value);
        highest = std::max(highest, value);
    }
}

void Extent::add(const Extent& other)
{
    lowest = std::min(lowest, other.lowest);
    highest = std::max(highest, other.highest);
    hasGap = hasGap || other.hasGap;
}

Points::Points(std::vector<double> x, std::vector<double> y) : m_x(std::move(x))
{
    const auto owned = std::make_shared<const std::vector<double>>(std::move(y));
    m_y = *owned;
    m_owner = owned;
    buildPyramid();
}

Points::Points(double firstX, double stepX, std::span<const double> y, std::shared_ptr<const void> owner)
    : m_firstX(firstX), m_stepX(stepX), m_owner(std::move(owner)), m_y(y)
{
    buildPyramid();
}

void Points::buildPyramid()
{
    const auto summarise = [](const auto& below) {
        std::vector<Extent> level(below.size() / branching);
        for (std::size_t block = 0; block < level.size(); ++block) {
            Extent extent;
            for (std::size_t i = 0; i < branching; ++i)
                extent.add(below[block * branching + i]);
            level[block] = extent;
        }
        return level;
    };
    Pyramid levels;
    levels.push_back(summarise(m_y));
    while (levels.back().size() >= branching)
        levels.push_back(summarise(levels.back()));
    m_pyramid = std::make_shared<const Pyramid>(std::move(levels));
}

Points Points::shifted(double byX) const
{
    Points points = *this;
    points.m_firstX += byX;
    for (double& x : points.m_x)
        x += byX;
    return points;
}

std::size_t Points::indexFrom(double atX) const
{
    if (!m_x.empty())
        return std::ranges::lower_bound(m_x, atX) - m_x.begin();
    return static_cast<std::size_t>(
        std::clamp(std::ceil((atX - m_firstX) / m_stepX), 0.0, static_cast<double>(size())));
}

std::size_t Points::nearest(double atX) const
{
    const std::size_t after = std::min(indexFrom(atX), size() - 1);
    return after > 0 && atX - x(after - 1) < x(after) - atX ? after - 1 : after;
}

Extent Points::extent(std::size_t first, std::size_t end) const
{
    Extent result;
    const auto takeRaggedEnds = [&](const auto& values) {
        while (first < end && first % branching != 0)
            result.add(values[first++]);
        while (first < end && end % branching != 0)
            result.add(values[--end]);
        first /= branching;
        end /= branching;
    };
    takeRaggedEnds(m_y);
    for (const std::vector<Extent>& level : *m_pyramid)
        takeRaggedEnds(level);
    return result;
}

} // namespace pb::ui::charts
