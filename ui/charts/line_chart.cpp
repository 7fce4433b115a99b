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

double widthOf(const Frame& frame, const Frame::Run& run, bool isBusy)
{
    const bool isDense = run.points.size() > frame.columns();
    if (frame.look().theme.print)
        return isDense ? 0.5 : 1.1;
    if (isDense || run.curve->ink.kind == Ink::Kind::Truth)
        return 1;
    if (frame.isForward(run.curve->ink))
        return 2;
    return isBusy ? 1 : 1.5;
}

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

    qsizetype total = 0;
    for (const Frame::Run& run : frame.runs())
        total += run.points.size();

    // A series cannot have a gap, so each unbroken run takes one of its own.
    const std::size_t before = m_names.size();
    m_names.clear();
    for (const Frame::Run& run : frame.runs()) {
        QPen pen = frame.look().theme.pen(run.curve->ink, widthOf(frame, run, moving || total > fewPoints));
        pen.setColor(frame.colourOf(run.curve->ink));
        QLineSeries& line = series(m_names.size());
        if (line.pen() != pen)
            line.setPen(pen);
        line.replace(run.points);
        m_names.push_back(run.curve->name);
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
