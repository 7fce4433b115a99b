#include "ui/charts/edge_marks.h"
#include "ui/charts/format.h"
#include "ui/charts/frame.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace pb::ui::charts {
namespace {

QColor faded(QColor colour, double opacity)
{
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

/// Calls `take` with each point that lies within `x` and is not a gap.
template <typename Take>
void forVisible(const Points& points, Range x, Take take)
{
    for (std::size_t i = points.indexFrom(x.from); i < points.size() && points.x(i) <= x.to; ++i) {
        if (!std::isnan(points.y(i)))
            take(i);
    }
}

} // namespace

void Frame::paintBeneath(QPainter& painter) const
{
    painter.save();
    painter.setFont(m_look.font);
    painter.setRenderHint(QPainter::Antialiasing, m_look.theme.print);
    for (const Range& shade : m_plot->shades) {
        const QRectF band(QPointF(pixelX(shade.from), m_area.top()), QPointF(pixelX(shade.to), m_area.bottom()));
        painter.fillRect(band & m_area, faded(m_look.theme.faintText(), 0.16));
    }
    if (hasAnythingToShow()) {
        paintAxes(painter);
        paintFootLine(painter);
        m_key.paint(painter, keyBox().topLeft(), m_look.theme);
    }
    if (m_plot->heat)
        paintHeatMap(painter);
    if (hasLanes())
        paintLanes(painter);
    paintBarsAndBands(painter);
    if (m_look.showsTitle) {
        QFont bold = m_look.font;
        bold.setBold(true);
        painter.setFont(bold);
        painter.setPen(m_look.theme.text());
        painter.drawText(QRectF(margin, 0, m_size.width(), titleHeight()), Qt::AlignVCenter,
                         QFontMetricsF(bold).elidedText(title(), Qt::ElideMiddle, m_size.width() - 8));
    }
    painter.restore();
}

void Frame::paintAxes(QPainter& painter) const
{
    const QPen gridPen(m_look.theme.grid(), m_look.theme.print ? 0.6 : 0);
    const auto text = [&](const QRectF& box, Qt::Alignment alignment, const QString& label) {
        painter.setPen(m_look.theme.faintText());
        painter.drawText(box, static_cast<int>(alignment) | Qt::TextDontClip, label);
    };
    for (const Tick& tick : m_ticksY) {
        const double y = pixelY(tick.value);
        painter.setPen(gridPen);
        painter.drawLine(QLineF(m_area.left(), y, m_area.right(), y));
        text({0, y - m_lineHeight, m_area.left() - 4, 2 * m_lineHeight}, Qt::AlignRight | Qt::AlignVCenter, tick.label);
    }
    for (const Tick& tick : m_ticksX) {
        const double x = pixelX(tick.value);
        const double half = QFontMetricsF(m_look.font).horizontalAdvance(tick.label) / 2;
        painter.setPen(gridPen);
        painter.drawLine(QLineF(x, m_area.top(), x, m_area.bottom()));
        text({std::min(x, m_size.width() - half) - 50, m_area.bottom() + 2, 100, m_lineHeight}, Qt::AlignCenter,
             tick.label);
    }
    if (m_plot->heat) {
        painter.rotate(-90);
        text({-m_area.bottom(), 2, m_area.height(), m_lineHeight}, Qt::AlignCenter, withUnit(m_plot->y.title, m_unitY));
        painter.rotate(90);
    }
    painter.setPen(QPen(faded(m_look.theme.faintText(), 0.5), gridPen.widthF()));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(m_area);
}

void Frame::paintFootLine(QPainter& painter) const
{
    const QFontMetricsF metrics(m_look.font);
    const QString title = withUnit(m_plot->x.title, m_plot->x.unit);
    const double width = metrics.horizontalAdvance(title);
    QRectF box(m_area.center().x() - width / 2, m_area.bottom() + m_lineHeight + 1, width, m_lineHeight);
    if (!m_plot->note.isEmpty()) {
        const QString note = metrics.elidedText(m_plot->note, Qt::ElideRight, m_size.width() - width - 4 * margin);
        const QRectF corner(margin, box.top(), metrics.horizontalAdvance(note), m_lineHeight);
        painter.setPen(m_look.theme.text());
        painter.drawText(corner, Qt::AlignVCenter | Qt::TextDontClip, note);
        box.moveLeft(std::max(box.left(), std::min(corner.right() + 5 * margin, m_size.width() - margin - width)));
    }
    painter.setPen(m_look.theme.faintText());
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, title);
}

void Frame::paintHeatMap(QPainter& painter) const
{
    const HeatMap& heat = *m_plot->heat;
    const Scale colours{heat.scale, true};
    const auto edge = [](const std::vector<double>& centres, std::size_t i, Range whole) {
        if (i == 0 || i == centres.size())
            return i == 0 ? whole.from : whole.to;
        return (centres[i - 1] + centres[i]) / 2;
    };
    const Range wholeX = fittedX(*m_plot);
    for (std::size_t row = 0; row < heat.y.size(); ++row) {
        for (std::size_t column = 0; column < heat.x.size(); ++column) {
            const double value = heat.values[row * heat.x.size() + column];
            const QRectF cell =
                QRectF(QPointF(pixelX(edge(heat.x, column, wholeX)), pixelY(edge(heat.y, row + 1, m_y.range))),
                       QPointF(pixelX(edge(heat.x, column + 1, wholeX)), pixelY(edge(heat.y, row, m_y.range)))) &
                m_area;
            if (std::isnan(value) || cell.isEmpty())
                continue;
            painter.fillRect(cell.adjusted(0, 0, 0.3, 0.3), Theme::heat(colours.share(value)));
            if (heat.limit && value > *heat.limit) {
                painter.setPen(QPen(colours.share(value) > 0.5 ? Qt::black : Qt::white, 0.7));
                painter.drawLine(cell.bottomLeft(), cell.topRight());
            }
        }
    }
    constexpr int bands = 48;
    const QRectF bar(m_area.right() + 8, m_area.top(), 10, m_area.height());
    for (int band = 0; band < bands; ++band) {
        painter.fillRect(QRectF(bar.left(), bar.bottom() - (band + 1) * bar.height() / bands, bar.width(),
                                bar.height() / bands + 0.5),
                         Theme::heat((band + 0.5) / bands));
    }
    painter.setPen(m_look.theme.faintText());
    for (const Tick& tick : ticksOf(colours, static_cast<int>(bar.height() / (1.5 * m_lineHeight)), 1.0, false)) {
        const double y = bar.bottom() - colours.share(tick.value) * bar.height();
        painter.drawText(QRectF(bar.right() + 4, y - m_lineHeight, 100, 2 * m_lineHeight), Qt::AlignVCenter,
                         tick.label);
    }
}

void Frame::paintBarsAndBands(QPainter& painter) const
{
    const auto barCount = static_cast<double>(std::ranges::count(m_plot->curves, Curve::Shape::Bars, &Curve::shape));
    int slot = 0;
    for (const Curve& curve : m_plot->curves) {
        const Points& points = *curve.points;
        const QColor colour = colourOf(curve.ink);
        if (curve.shape == Curve::Shape::Bars) {
            const double width = 0.84 / barCount;
            forVisible(points, m_x.range, [&](std::size_t i) {
                const double from = points.x(i) - 0.42 + slot * width;
                const QRectF bar(QPointF(pixelX(from), pixelY(points.y(i))), QPointF(pixelX(from + width), pixelY(0)));
                painter.fillRect(bar.normalized() & m_area, colour);
            });
            ++slot;
        } else if (curve.shape == Curve::Shape::Band) {
            QPolygonF outline;
            forVisible(points, m_x.range, [&](std::size_t i) {
                outline.append({pixelX(points.x(i)), pixelY(points.y(i))});
                outline.prepend({pixelX(points.x(i)), pixelY(curve.upper->y(i))});
            });
            painter.setPen(Qt::NoPen);
            painter.setBrush(faded(colour, 0.22));
            painter.drawPolygon(outline);
        }
    }
}

void Frame::paintLanes(QPainter& painter) const
{
    const QFontMetricsF metrics(m_look.font);
    const double height = m_area.height() / static_cast<double>(m_plot->curves.size());
    const double marginWidth = m_area.left() - 4;
    double top = m_area.top();
    for (const Curve& curve : m_plot->curves) {
        const Points& points = *curve.points;
        double lastEdge = m_area.left();
        Range quietest{lastEdge, lastEdge};
        const auto noteEdge = [&](double x) {
            const Range before{std::exchange(lastEdge, x), x};
            quietest = before.length() >= quietest.length() ? before : quietest;
        };
        for (std::size_t i = std::max<std::size_t>(points.indexFrom(m_x.range.from), 1);
             i < points.size() && points.x(i - 1) <= m_x.range.to; ++i) {
            const QRectF high(pixelX(points.x(i - 1)), top + 1,
                              std::max(pixelX(points.x(i)) - pixelX(points.x(i - 1)), 1.0), height - 2);
            if (points.y(i - 1) > 0 && points.y(i) > 0)
                painter.fillRect(high & m_area, faded(m_look.theme.colour(curve.ink), 0.5));
            else if ((points.y(i - 1) > 0) != (points.y(i) > 0))
                noteEdge(std::clamp(high.left(), m_area.left(), m_area.right()));
        }
        noteEdge(m_area.right());
        painter.setPen(m_look.theme.text());
        painter.drawText(QRectF(3, top, marginWidth, height), Qt::AlignVCenter | Qt::TextDontClip,
                         metrics.elidedText(curve.name, Qt::ElideRight, marginWidth));
        // A name too long for the margin stands whole in its lane, where it hides no edge.
        if (metrics.horizontalAdvance(curve.name) > marginWidth)
            painter.drawText(QRectF(quietest.from, top, quietest.length() - 4, height),
                             Qt::AlignVCenter | Qt::AlignRight | Qt::TextDontClip,
                             metrics.elidedText(curve.name, Qt::ElideMiddle, quietest.length() - 8));
        top += height;
    }
}

void Frame::paintAbove(QPainter& painter) const
{
    painter.save();
    painter.setFont(m_look.font);
    if (!hasAnythingToShow()) {
        painter.setPen(m_look.theme.faintText());
        painter.drawText(QRectF(12, m_area.top(), m_size.width() - 24, m_area.height()),
                         Qt::AlignCenter | Qt::TextWordWrap, m_plot->emptyText);
        painter.restore();
        return;
    }
    paintDots(painter);
    paintEdgeMarks(painter);
    painter.setRenderHint(QPainter::Antialiasing, m_look.theme.print);
    paintFills(painter);
    for (const Mark& mark : m_plot->marks) {
        if (!m_x.range.contains(mark.x))
            continue;
        const double x = pixelX(mark.x);
        const double width = QFontMetricsF(m_look.font).horizontalAdvance(mark.label) + 4;
        painter.setPen(QPen(m_look.theme.faintText(), 1, Qt::DashDotLine));
        painter.drawLine(QLineF(x, m_area.top(), x, m_area.bottom()));
        paintLabel(painter,
                   {x + 2 + width < m_area.right() ? x + 2 : x - 2 - width, m_area.bottom() - m_lineHeight - 1, width,
                    m_lineHeight},
                   mark.label, m_look.theme.faintText());
    }
    paintLevels(painter);
    painter.restore();
}

void Frame::paintFills(QPainter& painter) const
{
    // Three phases lie on one another, and together should be as light as one.
    const bool overlap =
        std::ranges::any_of(m_fills, [&](const Fill& fill) { return fill.ink != m_fills.front().ink; });
    painter.setPen(Qt::NoPen);
    for (const Fill& fill : m_fills) {
        painter.setBrush(faded(colourOf(fill.ink), overlap ? 0.05 : 0.14));
        painter.drawPolygon(fill.outline);
    }
}

void Frame::paintRings(QPainter& painter, const Curve& curve) const
{
    constexpr double radius = 3;
    std::optional<QPointF> last;
    for (const std::size_t i : curve.doubtful) {
        if (!m_x.range.contains(curve.points->x(i)) || !std::isfinite(curve.points->y(i)))
            continue;
        const QPointF centre(pixelX(curve.points->x(i)), pixelY(curve.points->y(i)));
        if (!last) {
            painter.setPen(QPen(colourOf(curve.ink), 1));
            painter.setBrush(Qt::NoBrush);
        }
        // Rings that overlap would only blot the curve out.
        if (!last || (centre - *last).manhattanLength() > 2 * radius)
            painter.drawEllipse(last.emplace(centre), radius, radius);
    }
}

void Frame::paintDots(QPainter& painter) const
{
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Curve& curve : m_plot->curves) {
        if (curve.shape == Curve::Shape::Markers && m_x.range.contains(curve.points->x(0))) {
            painter.setPen(m_look.theme.background());
            painter.setBrush(colourOf(curve.ink));
            painter.drawEllipse(QPointF(pixelX(curve.points->x(0)), pixelY(curve.points->y(0))), 5, 5);
        }
        paintRings(painter, curve);
        const bool alone = curve.shape == Curve::Shape::Dots;
        if (!alone && curve.shape != Curve::Shape::LineWithDots)
            continue;
        const QColor colour = colourOf(curve.ink);
        const double radius =
            alone ? 3 : std::clamp(m_area.width() / static_cast<double>(curve.points->size()) / 4, 1.0, 2.2);
        painter.setPen(alone ? QPen(colour, 1.2) : QPen(Qt::NoPen));
        painter.setBrush(alone ? QBrush() : QBrush(colour));
        forVisible(*curve.points, m_x.range, [&](std::size_t i) {
            painter.drawEllipse(QPointF(pixelX(curve.points->x(i)), pixelY(curve.points->y(i))), radius, radius);
        });
    }
}

void Frame::paintLevels(QPainter& painter) const
{
    for (const Level& level : m_plot->levels) {
        const auto line = [&](double y) {
            if (m_y.range.contains(y))
                painter.drawLine(QLineF(m_area.left(), pixelY(y), m_area.right(), pixelY(y)));
        };
        painter.setPen(levelPen(m_look.theme, level.secondary));
        line(level.y);
        if (level.mirrored)
            line(-level.y);
    }
}

void Frame::paintEdgeMarks(QPainter& painter) const
{
    constexpr double side = 8;
    const auto count = static_cast<int>(m_plot->curves.size());
    const int places = std::max(static_cast<int>(m_area.width() / side), 1);
    painter.setPen(Qt::NoPen);
    for (int i = 0; i < count; ++i) {
        const Curve& curve = m_plot->curves[i];
        if (curve.shape == Curve::Shape::Bars || curve.shape == Curve::Shape::Band || curve.shape == Curve::Shape::Lane)
            continue;
        for (const EdgeMark& mark : edgeMarksOf(*curve.points, m_x, m_y, places, i, count)) {
            const QPointF tip = pixelOf({mark.shareX, mark.isAbove ? 1.0 : 0.0});
            const double depth = (mark.isAbove ? 0.8 : -0.8) * side;
            const std::array corners{tip, tip + QPointF(-side / 2, depth), tip + QPointF(side / 2, depth)};
            painter.setBrush(colourOf(curve.ink));
            painter.drawConvexPolygon(corners.data(), static_cast<int>(corners.size()));
        }
    }
}

void Frame::paintLabel(QPainter& painter, const QRectF& box, const QString& text, const QColor& colour) const
{
    painter.fillRect(box, faded(m_look.theme.background(), 0.72));
    painter.setPen(colour);
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip,
                     QFontMetricsF(m_look.font).elidedText(text, Qt::ElideRight, box.width()));
}

} // namespace pb::ui::charts
