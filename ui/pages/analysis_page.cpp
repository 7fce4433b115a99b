#include "ui/pages/analysis_page.h"

#include "ui/charts/format.h"
#include "ui/panels/chart_grid.h"
#include "ui/panels/table_view.h"
#include "ui/panels/widgets.h"

#include <QBoxLayout>

namespace pb::ui {

AnalysisPage::AnalysisPage(Session& session, bool linksCharts)
    : Page(session), m_controls(new QVBoxLayout),
      m_charts(new ChartGrid(linksCharts ? new charts::XLink(this) : nullptr)),
      m_aside(described(new charts::ChartView, "aside", {})), m_note(described(new Note, "note", {})),
      m_warnings(described(new Note(true), "warnings", {})),
      m_table(described(new TableView(8), "table", tx("Results")))
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(3);
    column->addLayout(m_controls);
    auto* charts = new QHBoxLayout;
    charts->setSpacing(4);
    charts->addWidget(m_charts, 3);
    charts->addWidget(m_aside, 2);
    m_aside->setFrameShape(QFrame::StyledPanel);
    column->addLayout(charts, 1);
    column->addWidget(m_note);
    column->addWidget(m_table);
    column->addWidget(m_warnings);
    dropWorkOutOfView();
    connect(&jobs(), &JobRunner::takingLong, this, [this] { AnalysisPage::showProblem(msg("Working…")); });
    AnalysisPage::showProblem(msg("Working…"));
}

QBoxLayout& AnalysisPage::addControlRow()
{
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    m_controls->addLayout(row);
    return *row;
}

void AnalysisPage::showAside(const charts::PlotPtr& plot)
{
    m_aside->setPlot(plot ? plot : std::make_shared<const charts::Plot>());
    m_aside->setVisible(plot != nullptr);
}

void AnalysisPage::showResult(report::Table table, const QString& text, const std::vector<Message>& warnings,
                              ReportMaker makeReport)
{
    m_note->show(text, report::Tone::Plain);
    m_note->setVisible(!text.isEmpty());
    m_warnings->show(translated(Message::joined({warnings.rbegin(), warnings.rend()}, " ")), report::Tone::Caution);
    m_warnings->setVisible(!warnings.empty());
    m_table->setVisible(!table.rows.empty());
    m_table->setTable(std::move(table));
    m_reportMaker = std::move(makeReport);
}

void AnalysisPage::showProblem(const Message& problem)
{
    m_charts->showText(translated(problem));
    showAside(nullptr);
    showResult({}, {}, {}, {});
}

} // namespace pb::ui
