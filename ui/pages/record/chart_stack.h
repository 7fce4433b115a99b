#pragma once

#include "ui/charts/chart_view.h"

#include <QScrollArea>

class QVBoxLayout;

namespace pb::ui {

class Session;
class StackedChart;

/// Charts one above another, over one time axis. A double-click enlarges one.
class ChartStack : public QScrollArea {
public:
    ChartStack(Session& session, charts::XLink& link);

    /// They are named chart0, chart1 and so on.
    void show(const std::vector<charts::PlotPtr>& plots);
    /// One empty chart that says `text`.
    void showText(const QString& text);

private:
    void addChart();
    void arrange();

    Session& m_session;
    charts::XLink& m_link;
    QVBoxLayout* m_column;
    std::vector<StackedChart*> m_charts;
    std::size_t m_count = 0;
    StackedChart* m_enlarged = nullptr;
};

} // namespace pb::ui
