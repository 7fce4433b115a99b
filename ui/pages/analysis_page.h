#pragma once

#include "ui/pages/page.h"

class QBoxLayout;

namespace pb::ui {

namespace charts {
class ChartView;
}
class ChartGrid;
class Note;
class TableView;

/// The layout that most pages share: rows of controls, charts, a note and a table.
class AnalysisPage : public Page {
public:
    [[nodiscard]] ReportMaker reportMaker() const final { return jobs().busy() ? ReportMaker() : m_reportMaker; }

protected:
    /// With `linksCharts`, they share one x axis.
    AnalysisPage(Session& session, bool linksCharts);

    [[nodiscard]] QBoxLayout& addControlRow();
    [[nodiscard]] ChartGrid& chartGrid() const { return *m_charts; }

    /// A chart beside the others, with an x axis of its own. Null hides it.
    void showAside(const charts::PlotPtr& plot);
    /// What goes with the charts. `text` stands above the table, and the warnings below it.
    void showResult(report::Table table, const QString& text, const std::vector<Message>& warnings,
                    ReportMaker makeReport);
    void showProblem(const Message& problem) override;

private:
    QBoxLayout* m_controls;
    ChartGrid* m_charts;
    charts::ChartView* m_aside;
    Note* m_note;
    Note* m_warnings;
    TableView* m_table;
    ReportMaker m_reportMaker;
};

} // namespace pb::ui
