#include "ui/charts/readout.h"

#include "ui/charts/format.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace pb::ui::charts {
namespace {

using Line = ReadoutLine;

Line heatLine(const Frame& frame, double x, double pointerY)
{
    const HeatMap& heat = *frame.plot().heat;
    const auto nearest = [](const std::vector<double>& centres, double value) {
        return static_cast<std::size_t>(
            std::ranges::min_element(centres, {}, [&](double c) { return std::abs(c - value); }) - centres.begin());
    };
    const std::size_t column = nearest(heat.x, x);
    const std::size_t row = nearest(heat.y, frame.y().valueAt(frame.shareAtPixelY(pointerY)));
    return {{},
            {formatQuantity(heat.x[column], frame.plot().x.unit, 6) + ", " +
                 formatQuantity(heat.y[row], frame.plot().y.unit, 6),
             formatQuantity(heat.values[row * heat.x.size() + column], heat.unit, 4)}};
}

/// Markers share no x, so each gives its own.
std::vector<Line> markerLines(const Plot& plot, const std::vector<Reading>& readings)
{
    std::vector<Line> lines;
    for (const Reading& reading : readings)
        lines.push_back(
            {reading.ink,
             {reading.name, formatNumber(reading.x) + u' ' + plot.x.unit, formatQuantity(reading.value, plot.y.unit)}});
    return lines;
}

std::vector<Line> valueLines(const Plot& plot, const std::vector<Reading>& readings, std::optional<Range> cursors)
{
    if (plot.curves.front().shape == Curve::Shape::Markers)
        return markerLines(plot, readings);
    const int digits = plot.y.logarithmic ? 3 : 6;
    std::vector<Line> lines{
        {{}, {plot.title, formatNumber(readings.back().x, plot.x.isWhole ? 1 : 6) + u' ' + plot.x.unit}}};
    for (const Reading& reading : readings)
        lines.push_back(
            {reading.ink,
             {reading.name, reading.value ? formatQuantity(reading.value, plot.y.unit, digits) : tx("invalid")}});
    if (cursors) {
        const std::vector<Reading> a = readingsAt(plot, cursors->from);
        const std::vector<Reading> b = readingsAt(plot, cursors->to);
        lines.front().cells << "B − A";
        for (std::size_t i = 0; i < readings.size(); ++i) {
            const double change = b[i].value.value_or(gap) - a[i].value.value_or(gap);
            lines[i + 1].cells << (std::isnan(change)
                                       ? formatNumber({})
                                       : formatQuantity(plot.y.isAngle ? std::remainder(change, 360) : change,
                                                        plot.y.unit, 4));
        }
    }
    for (std::size_t i = 0; i < readings.size(); ++i) {
        if (readings[i].doubtful)
            lines[i + 1].cells << tx("doubtful");
    }
    return lines;
}

double distanceToSegment(QPointF point, QPointF from, QPointF to)
{
    const QPointF along = to - from;
    const double square = QPointF::dotProduct(along, along);
    const double share = square > 0 ? std::clamp(QPointF::dotProduct(point - from, along) / square, 0.0, 1.0) : 0;
    return QLineF(point, from + share * along).length();
}

} // namespace

std::vector<Reading> readingsAt(const Plot& plot, double x)
{
    std::vector<Reading> readings;
    for (const Curve& curve : plot.curves) {
        if (curve.points->size() == 0 || curve.shape == Curve::Shape::Band)
            continue;
        const std::size_t i = curve.points->nearest(x);
        const double y = curve.points->y(i);
        const Reading reading{.name = curve.name,
                              .ink = curve.ink,
                              .x = curve.points->x(i),
                              .value = std::isnan(y) ? std::nullopt : std::optional(y),
                              .doubtful = !std::isnan(y) && std::ranges::binary_search(curve.doubtful, i)};
        const auto other = std::ranges::find(readings, curve.name, &Reading::name);
        if (other == readings.end())
            readings.push_back(reading);
        else if (std::abs(reading.x - x) < std::abs(other->x - x))
            *other = reading;
    }
    return readings;
}

std::vector<ReadoutLine> readoutOf(const Frame& frame, double x, double pointerY, std::optional<Range> cursors)
{
    if (!frame.x().range.contains(x) || frame.hasLanes())
        return {};
    if (frame.plot().heat)
        return {heatLine(frame, x, pointerY)};
    const std::vector<Reading> readings = readingsAt(frame.plot(), x);
    return readings.empty() ? std::vector<Line>() : valueLines(frame.plot(), readings, cursors);
}

std::optional<int> traceNear(const Frame& frame, QPointF pixel)
{
    constexpr double reach = 6;
    constexpr double headStart = 2;
    std::optional<int> nearest;
    double least = reach;
    const auto consider = [&](Ink ink, QPointF from, QPointF to) {
        const double distance = distanceToSegment(pixel, from, to) - (frame.isForward(ink) ? headStart : 0);
        if (ink.isOfTrace() && distance <= least) {
            least = distance;
            nearest = ink.index;
        }
    };
    for (const Frame::Run& run : frame.runs()) {
        for (qsizetype i = 1; i < run.points.size(); ++i)
            consider(run.curve->ink, frame.pixelOf(run.points[i - 1]), frame.pixelOf(run.points[i]));
    }
    for (const Curve& curve : frame.plot().curves) {
        if ((curve.shape != Curve::Shape::Markers && curve.shape != Curve::Shape::Dots) || curve.points->size() == 0)
            continue;
        const std::size_t i = curve.points->nearest(frame.valueAtPixelX(pixel.x()));
        const QPointF dot(frame.pixelX(curve.points->x(i)), frame.pixelY(curve.points->y(i)));
        consider(curve.ink, dot, dot);
    }
    return nearest;
}

void paintCursors(QPainter& painter, const Frame& frame, Range cursors)
{
    const QRectF area = frame.area();
    const Theme& theme = frame.look().theme;
    QColor tint = theme.text();
    tint.setAlpha(18);
    painter.fillRect(
        QRectF(QPointF(frame.pixelX(cursors.from), area.top()), QPointF(frame.pixelX(cursors.to), area.bottom())) &
            area,
        tint);
    painter.setFont(frame.look().font);
    for (const auto& [x, name] : {std::pair{cursors.from, "A"}, std::pair{cursors.to, "B"}}) {
        if (!frame.x().range.contains(x))
            continue;
        const QRectF handle(frame.pixelX(x) - 6, area.bottom() - 13, 13, 13);
        painter.setPen(theme.text());
        painter.drawLine(QLineF(frame.pixelX(x), area.top(), frame.pixelX(x), area.bottom()));
        painter.fillRect(handle, theme.text());
        painter.setPen(theme.background());
        painter.drawText(handle, Qt::AlignCenter | Qt::TextDontClip, name);
    }
}

void paintTracker(QPainter& painter, const Frame& frame, double x)
{
    const std::vector<Reading> readings = readingsAt(frame.plot(), x);
    if (!frame.x().range.contains(x) || readings.empty())
        return;
    const double pixelX = frame.pixelX(x);
    painter.setPen(frame.look().theme.faintText());
    painter.drawLine(QLineF(pixelX, frame.area().top(), pixelX, frame.area().bottom()));
    if (frame.hasLanes())
        return;
    painter.setPen(Qt::NoPen);
    for (const Reading& reading : readings) {
        painter.setBrush(frame.colourOf(reading.ink));
        if (reading.value && frame.x().range.contains(reading.x))
            painter.drawEllipse(QPointF(frame.pixelX(reading.x), frame.pixelY(*reading.value)), 2.5, 2.5);
    }
}

} // namespace pb::ui::charts
