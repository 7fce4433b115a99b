#pragma once

#include "core/io/files.h"
#include "ui/charts/frame.h"

class QImage;

/// Charts off screen: in reports, in files and on the clipboard. Drawing is for the GUI thread only.
namespace pb::ui::charts {

/// A font of that many pixels at 96 to the inch, whose metrics hold at any resolution.
[[nodiscard]] QFont printFont(double pixels, bool bold = false);

/// As vectors, in print colours, over `x` or else all of it.
void paintChart(QPainter& painter, const QRectF& target, const PlotPtr& plot, std::optional<Range> x = {});

void paintChart(QPainter& painter, const QRectF& target, const PlotPtr& plot, std::optional<Range> x,
                const Frame::Look& look);

struct LegendEntry {
    QString name;
    Ink ink;
    Curve::Shape shape = Curve::Shape::Line;
};

/// Each trace once.
[[nodiscard]] std::vector<LegendEntry> legendOf(const std::vector<PlotPtr>& plots);

/// Flows the entries over as many lines as `target`'s width needs, and returns their height. Without a painter it
/// only measures.
double paintLegend(QPainter* painter, const QRectF& target, const std::vector<LegendEntry>& entries,
                   const Frame::Look& look);

/// A chart with its legend.
[[nodiscard]] QImage chartImage(const PlotPtr& plot, Range x);
[[nodiscard]] QByteArray chartSvg(const PlotPtr& plot, std::optional<Range> x, QSizeF size, bool withLegend);
[[nodiscard]] QByteArray legendSvg(const std::vector<LegendEntry>& entries, double width);

/// One row for each point within `x`: trace, x, y.
void writeChartCsv(const Plot& plot, Range x, const io::Sink& sink);

/// As PNG, SVG or CSV, by the extension. Throws InputError.
void saveChart(const PlotPtr& plot, Range x, const QString& path);

} // namespace pb::ui::charts
