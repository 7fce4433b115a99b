#include "ui/charts/readout.h"

#include "ui/charts/format.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace pb::ui::charts {
namespace {

struct Line {
    std::optional<Ink> ink;
    QStringList cells;
};

Line heatLine(const Frame& frame, double x, double pointerY)
{
    const HeatMap& heat = *frame.plot().heat;
    const auto nearest = [](const std::vector<double>& centres, double value) {
        return static_cast<std::size_t>(
            std::ranges::min_element(centres, {}, [&](double c) { return std::abs(c - value); }) - centres.begin());
    };
    const std::size_t column = nearest(heat.x, x);
    const std::size_t row =
        nearest(heat.y, frame.y().valueAt((frame.area().bottom() - pointerY) / frame.area().height()));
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
    std::vector<Line> lines{{{}, {formatNumber(readings.back().x, plot.x.isWhole ? 1 : 6) + u' ' + plot.x.unit, ""}}};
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
    return lines;
}

void paintBox(QPainter& painter, const Frame& frame, double pixelX, const std::vector<Line>& lines)
{
    constexpr double swatch = 14;
    constexpr double spacing = 8;
    const Theme& theme = frame.look().theme;
    const QFontMetricsF metrics(frame.look().font);
    std::vector<double> widths(lines.front().cells.size());
    for (const Line& line : lines) {
        for (int i = 0; i < line.cells.size(); ++i)
            widths[i] = std::max(widths[i], metrics.horizontalAdvance(line.cells[i]) + spacing);
    }
    const double valuesWidth = std::accumulate(widths.begin() + 1, widths.end(), swatch + spacing);
    widths[0] = std::min(widths[0], std::max(frame.size().width() - valuesWidth - 4, 30.0));
    const double height =
        std::min(metrics.ascent() * 1.3, (frame.size().height() - 8) / static_cast<double>(lines.size()));

    QRectF box(0, 2, valuesWidth + widths[0], height * static_cast<double>(lines.size()) + 4);
    const double beside = pixelX > frame.area().center().x() ? pixelX - box.width() - spacing : pixelX + spacing;
    box.moveLeft(std::max(1.0, std::min(beside, frame.size().width() - box.width() - 1)));
    QColor fill = theme.background();
    fill.setAlpha(235);
    painter.setPen(theme.faintText());
    painter.setBrush(fill);
    painter.drawRoundedRect(box, 3, 3);

    double top = box.top() + 2;
    for (const Line& line : lines) {
        if (line.ink)
            painter.fillRect(QRectF(box.left() + 5, top + height / 2 - 4, 8, 8), theme.colour(*line.ink));
        painter.setPen(line.ink ? theme.text() : theme.faintText());
        double left = box.left() + swatch + 3;
        for (int i = 0; i < line.cells.size(); left += widths[i++]) {
            painter.drawText(QRectF(left, top, widths[i], height),
                             (i == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter | Qt::TextDontClip,
                             metrics.elidedText(line.cells[i], Qt::ElideMiddle, widths[i]));
        }
        top += height;
    }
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
        const Reading reading{curve.name, curve.ink, curve.points->x(i),
                              std::isnan(y) ? std::nullopt : std::optional(y)};
        const auto other = std::ranges::find(readings, curve.name, &Reading::name);
        if (other == readings.end())
            readings.push_back(reading);
        else if (std::abs(reading.x - x) < std::abs(other->x - x))
            *other = reading;
    }
    return readings;
}

void paintCursors(QPainter& painter, const Frame& frame, Range cursors)
{
    const QRectF area = frame.area();
    const Theme& theme = frame.look().theme;
    QColor veil = theme.background();
    veil.setAlpha(140);
    painter.fillRect(QRectF(area.topLeft(), QPointF(frame.pixelX(cursors.from), area.bottom())).normalized() & area,
                     veil);
    painter.fillRect(QRectF(QPointF(frame.pixelX(cursors.to), area.top()), area.bottomRight()).normalized() & area,
                     veil);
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

void paintTracker(QPainter& painter, const Frame& frame, double x, std::optional<double> pointerY,
                  std::optional<Range> cursors)
{
    if (!frame.x().range.contains(x))
        return;
    const double pixelX = frame.pixelX(x);
    const std::vector<Reading> readings = readingsAt(frame.plot(), x);
    painter.setFont(frame.look().font);
    if (frame.plot().heat && pointerY)
        paintBox(painter, frame, pixelX, {heatLine(frame, x, *pointerY)});
    if (readings.empty())
        return;

    painter.setPen(frame.look().theme.faintText());
    painter.drawLine(QLineF(pixelX, frame.area().top(), pixelX, frame.area().bottom()));
    if (frame.hasLanes())
        return;
    painter.setPen(Qt::NoPen);
    for (const Reading& reading : readings) {
        painter.setBrush(frame.look().theme.colour(reading.ink));
        if (reading.value && frame.x().range.contains(reading.x))
            painter.drawEllipse(QPointF(frame.pixelX(reading.x), frame.pixelY(*reading.value)), 2.5, 2.5);
    }
    if (pointerY)
        paintBox(painter, frame, pixelX, valueLines(frame.plot(), readings, cursors));
}

} // namespace pb::ui::charts
