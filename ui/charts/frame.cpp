#include "ui/charts/frame.h"

#include "ui/charts/envelope.h"
#include "ui/charts/format.h"

#include <QFontMetricsF>

#include <algorithm>
#include <cmath>

namespace pb::ui::charts {

Frame::Frame(PlotPtr plot, QSizeF size, Range x, Range y, Look look)
    : m_plot(std::move(plot)), m_size(size), m_x{x, m_plot->x.logarithmic}, m_y{y, m_plot->y.logarithmic},
      m_look(std::move(look)), m_lineHeight(QFontMetricsF(m_look.font).ascent() * 1.3)
{
    const QFontMetricsF metrics(m_look.font);
    const double digit = metrics.horizontalAdvance(u'0');
    m_key = LevelKey(m_plot->levels, m_y, metrics, size.width() - 2 * margin, m_lineHeight);
    // The highest tick's label reaches above the area.
    const double top =
        m_key.entries().empty() ? std::max(titleHeight(), 0.5 * m_lineHeight) : keyBox().bottom() + 0.4 * m_lineHeight;
    const double height = std::max(size.height() - top - 2.2 * m_lineHeight, 10.0);

    const Prefixed prefixed =
        m_y.logarithmic ? Prefixed{1, m_plot->y.unit} : prefixFor(std::max(-y.from, y.to), m_plot->y.unit);
    m_unitY = prefixed.unit;
    m_factorY = prefixed.factor;
    m_ticksY = ticksOf(m_y, static_cast<int>(height / (m_lineHeight * (m_y.logarithmic ? 1.25 : 1.7))), prefixed.factor,
                       m_plot->y.isWhole);
    if (hasLanes())
        m_ticksY.clear();
    // The margin has a least width so that charts one above another line up.
    double left = 5.6 * digit;
    for (const Tick& tick : m_ticksY)
        left = std::max(left, metrics.horizontalAdvance(tick.label));
    left += 8 + (m_plot->heat ? m_lineHeight : 0);

    const double right = m_plot->heat ? 8 * digit + 24 : 2 * digit;
    m_area = {left, top, std::max(size.width() - left - right, 10.0), height};
    const double longestLabel = 3 + std::max(2.0, std::log10(std::max(-x.from, x.to) / x.length()) + 2.5);
    m_ticksX = ticksOf(m_x, static_cast<int>(m_area.width() / (longestLabel * digit)), 1.0, m_plot->x.isWhole);

    if (std::ranges::none_of(m_plot->curves, [&](const Curve& curve) { return isForward(curve.ink); }))
        m_look.forward.reset();
    traceLines();
}

void Frame::traceLines()
{
    for (const Curve& curve : m_plot->curves) {
        if (curve.shape == Curve::Shape::Line || curve.shape == Curve::Shape::LineWithDots)
            traceLine(curve);
    }
    if (m_look.forward)
        std::stable_partition(m_runs.begin(), m_runs.end(), [&](const Run& run) { return !isForward(run.curve->ink); });
}

void Frame::traceLine(const Curve& curve)
{
    const auto add = [&](const Points& points) {
        for (QList<QPointF>& run : traceRuns(points, m_x, m_y, columns(), m_plot->y.isAngle)) {
            if (run.size() == 1)
                run.append(run.front() + QPointF((run.front().x() < 0.5 ? 1.5 : -1.5) / m_area.width(), 0));
            m_runs.push_back({.curve = &curve, .points = std::move(run)});
        }
    };
    const std::optional<Envelope> envelope = envelopeOf(curve, m_x.range, m_area.width());
    if (!envelope) {
        add(*curve.points);
        return;
    }
    const std::size_t first = m_runs.size();
    add(envelope->lower);
    const std::size_t count = m_runs.size() - first;
    add(envelope->upper);
    // The insides of several estimators' envelopes would only muddy one another.
    for (std::size_t i = first; !curve.ink.isOfTrace() && i < first + count && i + count < m_runs.size(); ++i) {
        QPolygonF outline;
        for (const QPointF point : m_runs[i].points)
            outline.append(pixelOf(point));
        for (const QPointF point : m_runs[i + count].points)
            outline.prepend(pixelOf(point));
        m_fills.push_back({.ink = curve.ink, .outline = std::move(outline)});
    }
}

QRectF Frame::keyBox() const
{
    // It starts above the area's left edge if it has the room.
    const double left = std::max(margin, std::min(m_area.left(), m_size.width() - margin - m_key.size().width()));
    return {QPointF(left, 0.85 * titleHeight()), m_key.size()};
}

QColor Frame::colourOf(Ink ink) const
{
    const QColor colour = m_look.theme.colour(ink);
    if (!m_look.forward || !ink.isOfTrace() || isForward(ink))
        return colour;
    // Mixed and not translucent, which would be slower to draw, and dark again where curves overlap.
    const QColor ground = m_look.theme.background();
    const auto mix = [](int own, int other) { return (own + 3 * other) / 4; };
    return {mix(colour.red(), ground.red()), mix(colour.green(), ground.green()), mix(colour.blue(), ground.blue())};
}

QString Frame::title() const
{
    return withUnit(m_plot->title, m_plot->heat ? m_plot->heat->unit : m_unitY);
}

double Frame::pixelY(double value) const
{
    return m_area.bottom() - std::clamp(m_y.share(value), 0.0, 1.0) * m_area.height();
}

bool Frame::hasAnythingToShow() const
{
    return m_plot->heat || std::ranges::any_of(m_plot->curves, [](const Curve& curve) {
               return !curve.points->extent(0, curve.points->size()).empty();
           });
}

bool Frame::hasBackdropOf(const Frame& other) const
{
    const auto isOnlyAxes = [](const Frame& frame) {
        const Plot& plot = frame.plot();
        return frame.hasAnythingToShow() && !plot.heat &&
               std::ranges::count(plot.curves, Curve::Shape::Line, &Curve::shape) == std::ssize(plot.curves);
    };
    const auto backdrop = [](const Frame& frame) {
        const Plot& plot = frame.plot();
        return std::tie(frame.m_size, frame.m_look, frame.m_x.range, frame.m_y.range, plot.title, plot.x, plot.y,
                        plot.shades, plot.levels, plot.note);
    };
    return isOnlyAxes(*this) && isOnlyAxes(other) && backdrop(*this) == backdrop(other);
}

} // namespace pb::ui::charts
