#pragma once

#include <limits>
#include <memory>
#include <span>
#include <vector>

namespace pb::ui::charts {

struct Range {
    double from = 0;
    double to = 1;

    [[nodiscard]] double length() const { return to - from; }
    [[nodiscard]] bool contains(double value) const { return value >= from && value <= to; }
    bool operator==(const Range&) const = default;
};

/// The lowest and highest of some values.
struct Extent {
    double lowest = std::numeric_limits<double>::infinity();
    double highest = -std::numeric_limits<double>::infinity();
    bool hasGap = false;

    void add(double value);
    void add(const Extent& other);
    [[nodiscard]] bool empty() const { return lowest > highest; }
};

/// The points of a curve, by rising x; a y of NaN is a gap. A min/max pyramid gives the extent of any run of them in
/// logarithmic time, which keeps every zoom level equally fast.
class Points {
public:
    Points(std::vector<double> x, std::vector<double> y);
    /// Evenly spaced values that `owner` keeps alive.
    Points(double firstX, double stepX, std::span<const double> y, std::shared_ptr<const void> owner);

    /// The same points, `byX` further along. They share the values and the pyramid.
    [[nodiscard]] Points shifted(double byX) const;

    [[nodiscard]] std::size_t size() const { return m_y.size(); }
    [[nodiscard]] double x(std::size_t i) const
    {
        return m_x.empty() ? m_firstX + static_cast<double>(i) * m_stepX : m_x[i];
    }
    [[nodiscard]] double y(std::size_t i) const { return m_y[i]; }

    /// The first point at or after `atX`, or size().
    [[nodiscard]] std::size_t indexFrom(double atX) const;
    /// There is at least one point.
    [[nodiscard]] std::size_t nearest(double atX) const;
    [[nodiscard]] Extent extent(std::size_t first, std::size_t end) const;

private:
    using Pyramid = std::vector<std::vector<Extent>>;

    void buildPyramid();

    std::vector<double> m_x;
    double m_firstX = 0;
    double m_stepX = 1;
    std::shared_ptr<const void> m_owner;
    std::span<const double> m_y;
    std::shared_ptr<const Pyramid> m_pyramid;
};

using PointsPtr = std::shared_ptr<const Points>;

[[nodiscard]] inline PointsPtr makePoints(std::vector<double> x, std::vector<double> y)
{
    return std::make_shared<const Points>(std::move(x), std::move(y));
}

inline constexpr double gap = std::numeric_limits<double>::quiet_NaN();

} // namespace pb::ui::charts
