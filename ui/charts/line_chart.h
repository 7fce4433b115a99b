#pragma once

#include "ui/charts/frame.h"

class QChart;
class QGraphicsScene;
class QLineSeries;
class QValueAxis;

namespace pb::ui::charts {

/// The lines of a Frame, drawn by Qt Charts. Its axes span the unit square and never move, which is where Qt Charts
/// is fastest, and no zero or NaN ever reaches it.
class LineChart {
public:
    /// Adds a chart to `scene`, which owns it.
    explicit LineChart(QGraphicsScene& scene);

    /// Lines wider than a pixel take several times as long to draw, so a `moving` chart does without them.
    void show(const Frame& frame, bool moving = false);

    /// The points that Qt Charts holds for the curves of that name, in the unit square.
    [[nodiscard]] QList<QPointF> pointsOf(const QString& name) const;

private:
    QLineSeries& series(std::size_t index);

    QChart* m_chart;
    QValueAxis* m_x;
    QValueAxis* m_y;
    std::vector<QLineSeries*> m_series;
    std::vector<QString> m_names;
};

} // namespace pb::ui::charts
