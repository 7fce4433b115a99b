#include "ui/charts/chart_export.h"

#include "core/io/text/csv_writer.h"
#include "ui/charts/format.h"
#include "ui/charts/line_chart.h"

#include <QBuffer>
#include <QFontMetricsF>
#include <QGraphicsScene>
#include <QGuiApplication>
#include <QImage>
#include <QPainter>
#include <QSvgGenerator>

#include <algorithm>
#include <cmath>

namespace pb::ui::charts {
namespace {

constexpr QSizeF savedSize{760, 400};

Frame::Look printLook()
{
    return {Theme::forPrint(), printFont(10), true};
}

void paintWithLegend(QPainter& painter, QSizeF size, const PlotPtr& plot, std::optional<Range> x)
{
    const std::vector<LegendEntry> entries = legendOf({plot});
    QRectF legend(12, 0, size.width() - 24, 0);
    legend.moveTop(size.height() - paintLegend(nullptr, legend, entries, printLook()) - 4);
    painter.fillRect(QRectF({}, size), Qt::white);
    paintChart(painter, {0, 0, size.width(), legend.top()}, plot, x);
    paintLegend(&painter, legend, entries, printLook());
}

template <typename Paint>
QByteArray svgOf(QSizeF size, const QString& title, Paint paint)
{
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(size.toSize());
    generator.setViewBox(QRectF({}, size));
    // This version of Qt writes the title without escaping it, and later ones escape it, so it is kept free of markup.
    generator.setTitle(QString(title).remove(u'<').remove(u'>').remove(u'&'));
    generator.setDescription("PhasorBench");
    QPainter painter(&generator);
    paint(painter);
    painter.end();
    return buffer.data();
}

} // namespace

QFont printFont(double pixels, bool bold)
{
    // Text copied from a PDF is worked back from its glyphs. Ligatures, which any letter spacing turns off, and Noto's
    // Chinese glyphs, which double as radicals, would come back as other characters.
    QFont font(QStringList{QFontInfo(QGuiApplication::font()).family(), "WenQuanYi Micro Hei"});
    font.setLetterSpacing(QFont::AbsoluteSpacing, 1.0 / 64);
    font.setPixelSize(static_cast<int>(std::lround(pixels)));
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

void paintChart(QPainter& painter, const QRectF& target, const PlotPtr& plot, std::optional<Range> x)
{
    paintChart(painter, target, plot, x, printLook());
}

void paintChart(QPainter& painter, const QRectF& target, const PlotPtr& plot, std::optional<Range> x,
                const Frame::Look& look)
{
    const Range shown = x.value_or(fittedX(*plot));
    const Frame frame(plot, target.size(), shown, fittedY(*plot, shown, {}), look);
    QGraphicsScene scene;
    LineChart(scene).show(frame);

    painter.save();
    painter.translate(target.topLeft());
    painter.setRenderHint(QPainter::Antialiasing);
    frame.paintBeneath(painter);
    scene.render(&painter, QRectF({}, target.size()), QRectF({}, target.size()));
    frame.paintAbove(painter);
    painter.restore();
}

std::vector<LegendEntry> legendOf(const std::vector<PlotPtr>& plots)
{
    std::vector<LegendEntry> entries;
    for (const PlotPtr& plot : plots) {
        for (const Curve& curve : plot->curves) {
            if (curve.shape != Curve::Shape::Band && curve.shape != Curve::Shape::Lane &&
                curve.ink.kind != Ink::Kind::Bound && std::ranges::count(entries, curve.name, &LegendEntry::name) == 0)
                entries.push_back({curve.name, curve.ink, curve.shape});
        }
    }
    return entries;
}

double paintLegend(QPainter* painter, const QRectF& target, const std::vector<LegendEntry>& entries,
                   const Frame::Look& look)
{
    constexpr double sample = 30;
    const QFontMetricsF metrics(look.font);
    const double height = metrics.ascent() * 1.7;
    QPointF at = target.topLeft();
    for (const LegendEntry& entry : entries) {
        const QString name = metrics.elidedText(entry.name, Qt::ElideMiddle, target.width() - sample - 6);
        const double width = sample + 5 + metrics.horizontalAdvance(name);
        if (at.x() > target.left() && at.x() + width > target.right())
            at = {target.left(), at.y() + height};
        if (painter != nullptr) {
            const QPointF middle = at + QPointF(sample / 2, height / 2);
            const QColor colour = look.theme.colour(entry.ink);
            painter->setBrush(Qt::NoBrush);
            painter->setPen(entry.shape == Curve::Shape::Dots ? QPen(colour, 1.2)
                                                              : look.theme.pen(entry.ink, look.theme.print ? 1.3 : 2));
            if (entry.shape == Curve::Shape::Bars || entry.shape == Curve::Shape::Markers)
                painter->fillRect(QRectF(middle - QPointF(-4, 5), QSizeF(10, 10)), colour);
            else if (entry.shape == Curve::Shape::Dots)
                painter->drawEllipse(middle + QPointF(9, 0), 3, 3);
            else
                painter->drawLine(middle - QPointF(sample / 2, 0), middle + QPointF(sample / 2, 0));
            painter->setFont(look.font);
            painter->setPen(look.theme.text());
            painter->drawText(QRectF(at.x() + sample + 5, at.y(), width, height), Qt::AlignVCenter, name);
        }
        at.rx() += width + 14;
    }
    return entries.empty() ? 0 : at.y() + height - target.top();
}

QImage chartImage(const PlotPtr& plot, Range x)
{
    constexpr int sharpness = 2;
    QImage image(savedSize.toSize() * sharpness, QImage::Format_RGB32);
    QPainter painter(&image);
    painter.scale(sharpness, sharpness);
    paintWithLegend(painter, savedSize, plot, x);
    painter.end();
    return image;
}

QByteArray chartSvg(const PlotPtr& plot, std::optional<Range> x, QSizeF size, bool withLegend)
{
    return svgOf(size, plot->title, [&](QPainter& painter) {
        if (withLegend)
            paintWithLegend(painter, size, plot, x);
        else
            paintChart(painter, {{}, size}, plot, x);
    });
}

QByteArray legendSvg(const std::vector<LegendEntry>& entries, double width)
{
    const QRectF target(0, 0, width, 0);
    return svgOf({width, paintLegend(nullptr, target, entries, printLook())}, tx("Legend"),
                 [&](QPainter& painter) { paintLegend(&painter, target, entries, printLook()); });
}

void writeChartCsv(const Plot& plot, Range x, const io::Sink& sink)
{
    io::CsvWriter csv(sink);
    const auto heading = [](const char* name, const QString& unit) { return withUnit(name, unit).toStdString(); };
    if (const std::optional<HeatMap>& heat = plot.heat) {
        csv.row({heading("x", plot.x.unit), heading("y", plot.y.unit), heading("value", heat->unit)});
        for (std::size_t i = 0; i < heat->values.size(); ++i)
            csv.number(heat->x[i % heat->x.size()])
                .number(heat->y[i / heat->x.size()])
                .number(heat->values[i])
                .endRow();
        return;
    }
    csv.row({"trace", heading("x", plot.x.unit), heading("y", plot.y.unit), heading("y_upper", plot.y.unit)});
    for (const Curve& curve : plot.curves) {
        const Points& points = *curve.points;
        const std::string name = curve.name.toStdString();
        for (std::size_t i = points.indexFrom(x.from); i < points.size() && points.x(i) <= x.to; ++i)
            csv.text(name)
                .number(points.x(i))
                .number(points.y(i))
                .number(curve.upper ? curve.upper->y(i) : gap)
                .endRow();
    }
}

void saveChart(const PlotPtr& plot, Range x, const QString& path)
{
    const QString extension = io::extensionOf(path);
    if (extension != u"png" && extension != u"svg" && extension != u"csv")
        throw io::errorIn(path, msg("the name must end in one of %1.", ".png, .svg, .csv"));
    io::AtomicFile file(path);
    if (extension == u"png") {
        QBuffer buffer;
        chartImage(plot, x).save(&buffer, "PNG");
        file.write(io::viewOf(buffer.data()));
    } else if (extension == u"svg") {
        file.write(io::viewOf(chartSvg(plot, x, savedSize, true)));
    } else {
        writeChartCsv(*plot, x, [&](std::string_view text) { file.write(text); });
    }
    file.commit();
}

} // namespace pb::ui::charts
