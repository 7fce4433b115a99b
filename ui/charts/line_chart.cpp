#include "ui/charts/line_chart.h"

#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QValueAxis>

#include <cmath>

namespace pb::ui::charts {
namespace {

/// Up to this many points in a chart, lines can afford to be wider than a pixel.
constexpr qsizetype fewPoints = 1200;

} // namespace

LineChart::LineChart(QGraphicsScene& scene) : m_chart(new QChart), m_x(new QValueAxis), m_y(new QValueAxis)
{
    scene.addItem(m_chart);
    m_chart->legend()->hide();
    m_chart->legend()->detachFromChart();
    m_chart->setBackgroundVisible(false);
    m_chart->setMargins({});
    m_chart->layout()->setContentsMargins(0, 0, 0, 0);
    for (QValueAxis* axis : {m_x, m_y}) {
        axis->setRange(0, 1);
        axis->hide();
        m_chart->addAxis(axis, axis == m_x ? Qt::AlignBottom : Qt::AlignLeft);
    }
}

QLineSeries& LineChart::series(std::size_t index)
{
    if (index == m_series.size()) {
        m_series.push_back(new QLineSeries);
        m_chart->addSeries(m_series.back());
        m_series.back()->attachAxis(m_x);
        m_series.back()->attachAxis(m_y);
    }
    return *m_series[index];
}

void LineChart::show(const Frame& frame, bool moving)
{
    if (m_chart->size() != frame.size() || m_chart->plotArea() != frame.area()) {
        m_chart->resize(frame.size());
        m_chart->setPlotArea(frame.area());
        m_chart->layout()->invalidate();
        m_chart->layout()->activate();
    }

    // A series cannot have a gap, so each unbroken run takes one of its own.
    const Theme& theme = frame.look().theme;
    const int columns = static_cast<int>(frame.area().width()) * (theme.print ? 2 : 1);
    std::vector<std::pair<const Curve*, QList<QPointF>>> runs;
    qsizetype total = 0;
    for (const Curve& curve : frame.plot().curves) {
        if (curve.shape != Curve::Shape::Line && curve.shape != Curve::Shape::LineWithDots)
            continue;
        for (QList<QPointF>& run : traceRuns(*curve.points, frame.x(), frame.y(), columns, frame.plot().y.isAngle)) {
            if (run.size() == 1)
                run.append(run.front() + QPointF((run.front().x() < 0.5 ? 1.5 : -1.5) / frame.area().width(), 0));
            total += run.size();
            runs.emplace_back(&curve, std::move(run));
        }
    }

    const std::size_t before = m_names.size();
    m_names.clear();
    for (const auto& [curve, points] : runs) {
        const bool thin = moving || total > fewPoints || points.size() > columns;
        const double width = theme.print ? (points.size() > columns ? 0.5 : 1.1)
                                         : (thin || curve->ink.kind == Ink::Kind::Truth ? 1 : 1.5);
        QLineSeries& line = series(m_names.size());
        if (const QPen pen = theme.pen(curve->ink, width); line.pen() != pen)
            line.setPen(pen);
        line.replace(points);
        m_names.push_back(curve->name);
    }
    for (std::size_t i = m_names.size(); i < before; ++i)
        m_series[i]->clear();
}

QList<QPointF> LineChart::pointsOf(const QString& name) const
{
    QList<QPointF> points;
    for (std::size_t i = 0; i < m_names.size(); ++i) {
        if (m_names[i] == name)
            points += m_series[i]->points();
    }
    return points;
}

} // namespace pb::ui::charts
