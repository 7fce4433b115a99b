#include "ui/charts/scale.h"

#include "core/metrics/statistics.h"

#include <QList>

#include <algorithm>
#include <cmath>

namespace pb::ui::charts {
namespace {

constexpr int mostDecades = 7;

double roundStep(double least)
{
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    for (const double multiple : {1.0, 2.0, 5.0}) {
        if (multiple * decade >= least)
            return multiple * decade;
    }
    return 10 * decade;
}

QString decadeLabel(double value)
{
    const auto exponent = static_cast<int>(std::floor(std::log10(value) + 1e-9));
    return exponent >= -3 && exponent <= 4
               ? QString::number(value, 'f', std::max(0, -exponent))
               : QString::number(std::round(value / std::pow(10.0, exponent))) + u'e' + QString::number(exponent);
}

std::vector<Tick> logTicks(Range range, int most)
{
    const auto first = static_cast<int>(std::floor(std::log10(range.from)));
    const auto last = static_cast<int>(std::floor(std::log10(range.to) + 1e-9));
    const int stride = (last - first) / std::max(most, 1) + 1;
    const bool subdivided = 3 * std::log10(range.to / range.from) <= most;
    std::vector<Tick> ticks;
    for (int exponent = first; exponent <= last; ++exponent) {
        for (const double multiple : {1.0, 2.0, 5.0}) {
            const double value = multiple * std::pow(10.0, exponent);
            if (exponent % stride == 0 && (multiple == 1 || subdivided) && value >= range.from * 0.999 &&
                value <= range.to * 1.001)
                ticks.push_back({value, decadeLabel(value)});
        }
    }
    return ticks;
}

/// The extent of what a curve shows within `x`; on a logarithmic axis, of its sizes.
Extent visibleExtent(const Points& points, Range x, bool logarithmic)
{
    const std::size_t first = std::max<std::size_t>(points.indexFrom(x.from), 1) - 1;
    const std::size_t end = std::min(points.indexFrom(x.to) + 1, points.size());
    if (points.size() == 0 || points.x(first) > x.to || points.x(end - 1) < x.from)
        return {};
    const Extent signedExtent = points.extent(first, end);
    if (!logarithmic || signedExtent.empty())
        return signedExtent;
    const double largest = std::max(-signedExtent.lowest, signedExtent.highest);
    // The dips of an error that passes through zero say nothing, so the axis reaches a little below its usual size.
    constexpr std::size_t looks = 64;
    std::vector<double> sizes;
    for (std::size_t i = first; i < end; i += (end - first) / looks + 1) {
        if (!std::isnan(points.y(i)))
            sizes.push_back(std::abs(points.y(i)));
    }
    const double least = std::max(signedExtent.lowest, -signedExtent.highest);
    const double usual = sizes.empty() ? largest : metrics::quantile(std::move(sizes), 0.2);
    return {end - first < looks && least > 0 ? least : std::max(least, usual / 2), largest};
}

Range logRange(const Extent& extent)
{
    if (extent.empty() || extent.highest <= 0)
        return {1e-3, 1};
    const double top = std::ceil(std::log10(extent.highest) + 0.25);
    const double bottom = std::floor(std::log10(std::max(extent.lowest, 1e-300)) - 0.05);
    return {std::pow(10.0, std::clamp(bottom, top - mostDecades, top - 1)), std::pow(10.0, top)};
}

Range linearRange(const Extent& extent, double leastLength)
{
    if (extent.empty())
        return {0, 1};
    const double middle = (extent.lowest + extent.highest) / 2;
    const double length = std::max({1.2 * (extent.highest - extent.lowest), leastLength, 1e-9 * std::abs(middle)});
    const double half = length > 0 ? length / 2 : 1;
    return {extent.lowest >= 0 ? std::max(0.0, middle - half) : middle - half, middle + half};
}

Range cellRange(const std::vector<double>& centres)
{
    const double half =
        centres.size() > 1 ? (centres.back() - centres.front()) / static_cast<double>(centres.size() - 1) / 2 : 0.5;
    return {centres.front() - half, centres.back() + half};
}

/// A line meets the top or the bottom where it really crosses it, so that what is left inside keeps its slope.
QList<QPointF> keptWithinHeight(const QList<QPointF>& run)
{
    if (std::ranges::all_of(run, [](QPointF point) { return point.y() >= 0 && point.y() <= 1; }))
        return run;
    QList<QPointF> kept;
    QPointF last = run.front();
    for (const QPointF point : run) {
        const double nearer = point.y() > last.y() ? 0 : 1;
        for (const double edge : {nearer, 1 - nearer}) {
            if ((last.y() - edge) * (point.y() - edge) < 0)
                kept.append({std::lerp(last.x(), point.x(), (edge - last.y()) / (point.y() - last.y())), edge});
        }
        kept.append({point.x(), std::clamp(point.y(), 0.0, 1.0)});
        last = point;
    }
    return kept;
}

/// Collects runs of points, cutting them at the sides of the unit square.
class RunBuilder {
public:
    RunBuilder(const Scale& y, bool isAngle) : m_y(y), m_isAngle(isAngle) {}

    void add(double shareX, double value)
    {
        if (std::isnan(value) || (m_isAngle && std::abs(value - m_lastValue) > 180))
            endRun();
        m_lastValue = value;
        constexpr double farAway = 1e9;
        if (!std::isnan(value))
            m_run.append({shareX, std::clamp(m_y.share(value), -farAway, farAway)});
    }

    /// One pixel column, entered at the end nearer to where the line already is.
    void add(double shareX, const Extent& extent)
    {
        if (!extent.empty()) {
            const bool crossesZero = m_y.logarithmic && extent.lowest < 0 && extent.highest > 0;
            const double low = crossesZero ? 0 : extent.lowest;
            const double high = crossesZero ? std::max(-extent.lowest, extent.highest) : extent.highest;
            const bool lowFirst = !(std::abs(m_lastValue - high) < std::abs(m_lastValue - low));
            add(shareX, lowFirst ? low : high);
            if (high != low)
                add(shareX, lowFirst ? high : low);
        }
        if (extent.hasGap)
            endRun();
    }

    std::vector<QList<QPointF>> finish()
    {
        endRun();
        return std::move(m_runs);
    }

private:
    void endRun()
    {
        const auto cut = [](QPointF& outside, QPointF inside, double edge) {
            outside = {edge, std::lerp(inside.y(), outside.y(), (edge - inside.x()) / (outside.x() - inside.x()))};
        };
        if (!m_run.isEmpty() && m_run.back().x() >= 0 && m_run.front().x() <= 1) {
            if (m_run.front().x() < 0)
                cut(m_run.front(), m_run[1], 0);
            if (m_run.back().x() > 1)
                cut(m_run.back(), m_run[m_run.size() - 2], 1);
            m_runs.push_back(keptWithinHeight(m_run));
        }
        m_run.clear();
    }

    const Scale& m_y;
    bool m_isAngle;
    double m_lastValue = gap;
    QList<QPointF> m_run;
    std::vector<QList<QPointF>> m_runs;
};

} // namespace

double Scale::share(double value) const
{
    if (!logarithmic)
        return (value - range.from) / range.length();
    return value == 0 ? 0 : std::log(std::abs(value) / range.from) / std::log(range.to / range.from);
}

bool Scale::isDrawable() const
{
    constexpr double largest = 1e18;
    const double size = std::max(std::abs(range.from), std::abs(range.to));
    return size <= largest && range.length() > std::max(1e-12 * size, 1 / largest) &&
           (!logarithmic || range.from >= 1 / largest);
}

double Scale::valueAt(double share) const
{
    return logarithmic ? range.from * std::pow(range.to / range.from, share) : std::lerp(range.from, range.to, share);
}

std::vector<Tick> ticksOf(const Scale& scale, int most, double factor, bool whole)
{
    if (!std::isfinite(scale.range.length()) || scale.range.length() <= 0)
        return {};
    // A shorter logarithmic axis might hold no 1, 2 or 5.
    if (scale.logarithmic && scale.range.to >= 5 * scale.range.from)
        return logTicks(scale.range, most);
    double step = roundStep(scale.range.length() / std::max(most, 2));
    // One label alone gives no scale.
    if (std::floor(scale.range.to / step + 1e-9) <= std::ceil(scale.range.from / step - 1e-9))
        step = roundStep(0.39 * step);
    step = std::max(step, whole ? 1.0 : 0.0);
    const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(step / factor) + 1e-9)));
    const double first = std::ceil(scale.range.from / step - 1e-9);
    const double largest = std::max(-scale.range.from, scale.range.to) / factor;
    std::vector<Tick> ticks;
    for (int i = 0; i <= 2 * most + 2 && (first + i) * step <= scale.range.to + 1e-9 * step; ++i) {
        const double value = (first + i) * step + 0.0;
        const bool extreme = largest < 1e-4 || largest > 1e9;
        ticks.push_back({value, extreme ? QString::number(value / factor, 'g', 4)
                                        : QString::number(value / factor, 'f', decimals)});
    }
    return ticks;
}

Range fittedX(const Plot& plot)
{
    if (plot.x.range)
        return *plot.x.range;
    if (plot.heat)
        return cellRange(plot.heat->x);
    Extent extent;
    double padding = 0;
    for (const Curve& curve : plot.curves) {
        if (curve.points->size() > 0)
            extent.add({curve.points->x(0), curve.points->x(curve.points->size() - 1)});
        if (curve.shape == Curve::Shape::Bars)
            padding = 0.6;
        else if (curve.shape != Curve::Shape::Line && !plot.x.logarithmic && !extent.empty())
            padding = std::max(padding, 0.015 * (extent.highest - extent.lowest));
    }
    if (extent.empty())
        return {plot.x.logarithmic ? 1.0 : 0.0, plot.x.logarithmic ? 10.0 : 1.0};
    if (extent.lowest == extent.highest && padding == 0)
        padding = extent.lowest == 0 ? 1 : std::abs(extent.lowest) / 10;
    return {extent.lowest - padding, extent.highest + padding};
}

Range fittedY(const Plot& plot, Range x, std::optional<Range> current)
{
    if (plot.y.range)
        return *plot.y.range;
    if (plot.heat)
        return cellRange(plot.heat->y);
    const bool logarithmic = plot.y.logarithmic;
    Extent extent;
    for (const Curve& curve : plot.curves) {
        extent.add(visibleExtent(*curve.points, x, logarithmic));
        if (curve.upper)
            extent.add(visibleExtent(*curve.upper, x, logarithmic));
        if (curve.shape == Curve::Shape::Bars && !logarithmic)
            extent.add(0.0);
    }
    for (const Level& level : plot.levels)
        extent.add({level.mirrored && !logarithmic ? -level.y : level.y, level.y});

    const Range fitted = logarithmic ? logRange(extent) : linearRange(extent, plot.y.leastLength);
    if (!current || extent.empty())
        return fitted;
    if (logarithmic) {
        const bool close = current->to >= fitted.to && current->to < 50 * fitted.to &&
                           std::abs(std::log10(current->from / fitted.from)) < 1.5;
        return close ? *current : fitted;
    }
    const bool holds = current->contains(extent.lowest) && current->contains(extent.highest);
    return holds && current->length() < 1.6 * fitted.length() ? *current : fitted;
}

std::vector<QList<QPointF>> traceRuns(const Points& points, const Scale& x, const Scale& y, int columns, bool isAngle)
{
    RunBuilder runs(y, isAngle);
    const auto addPoint = [&](std::size_t i) { runs.add(x.share(points.x(i)), points.y(i)); };
    std::size_t first = points.indexFrom(x.range.from);
    const std::size_t end = points.indexFrom(std::nextafter(x.range.to, HUGE_VAL));
    if (first > 0)
        addPoint(first - 1);
    const bool dense = end - first > 2 * static_cast<std::size_t>(columns);
    for (int column = 0; dense && column < columns; ++column) {
        const std::size_t next =
            column + 1 == columns ? end : std::clamp(points.indexFrom(x.valueAt((column + 1.0) / columns)), first, end);
        runs.add((column + 0.5) / columns, points.extent(first, next));
        first = next;
    }
    for (; first < std::min(end + 1, points.size()); ++first)
        addPoint(first);
    return runs.finish();
}

} // namespace pb::ui::charts
