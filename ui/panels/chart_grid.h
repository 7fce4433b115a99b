#pragma once

#include "ui/charts/chart_view.h"
#include "ui/report/report.h"

class QGridLayout;
class QHBoxLayout;

namespace pb::ui {

class Legend;
class Session;
class ShowAllButton;

/// Charts in rows under one legend. A double-click enlarges one.
class ChartGrid : public QWidget {
public:
    /// With a `link`, the charts share their x axis.
    explicit ChartGrid(charts::XLink* link = nullptr);

    /// For charts whose series are the session's traces: see ui::followTraces(). Call it once, before show().
    void followTraces(Session& session);

    /// If the last row would be short, the first chart takes a row to itself, or else the last one widens. With
    /// `steady`, they are the next frame of moving plots.
    void show(const std::vector<charts::PlotPtr>& plots, int perRow, bool steady = false);
    /// One empty chart that says `text`.
    void showText(const QString& text);

    /// They are named chart0, chart1 and so on, and stay the same objects from one show() to the next.
    [[nodiscard]] charts::ChartView& view(std::size_t index);

private:
    void arrange();

    charts::XLink* m_link;
    Legend* m_legend;
    QHBoxLayout* m_header;
    QGridLayout* m_grid;
    Session* m_session = nullptr;
    ShowAllButton* m_showAll = nullptr;
    std::vector<charts::ChartView*> m_views;
    std::size_t m_count = 0;
    int m_perRow = 1;
    charts::ChartView* m_enlarged = nullptr;
};

} // namespace pb::ui
