#include "ui/panels/report_view.h"

#include "ui/panels/chart_grid.h"
#include "ui/panels/table_view.h"
#include "ui/panels/widgets.h"

#include <QBoxLayout>

namespace pb::ui {
namespace {

QWidget* widgetFor(const report::Heading& heading)
{
    QLabel* label = headingLabel(heading.text);
    label->setContentsMargins(0, 10, 0, 0);
    return label;
}

QWidget* widgetFor(const report::Paragraph& paragraph)
{
    auto* note = new Note;
    note->show(paragraph.text, paragraph.tone);
    if (paragraph.tone == report::Tone::Best)
        note->setFont(boldFont());
    return note;
}

QWidget* widgetFor(const report::Table& table)
{
    auto* view = described(new TableView(std::numeric_limits<int>::max()), "table", table.columns.front().title);
    view->setTable(table);
    view->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return view;
}

QWidget* widgetFor(const report::Facts& facts)
{
    QStringList lines;
    for (const auto& [name, value] : facts.rows)
        lines << name + ": " + value;
    return widgetFor(report::Paragraph{lines.join(u'\n')});
}

QWidget* widgetFor(const report::Figures& figures)
{
    constexpr int rowHeight = 220;
    auto* grid = new ChartGrid;
    grid->show(figures.plots, figures.perRow);
    for (std::size_t i = 0; i < figures.plots.size(); ++i)
        grid->view(i).setWheelZooms(false);
    grid->setFixedHeight(24 + rowHeight * ((static_cast<int>(figures.plots.size()) - 1) / figures.perRow + 1));
    return grid;
}

} // namespace

ReportView::ReportView()
{
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
}

void ReportView::show(const std::vector<report::Block>& blocks)
{
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(4, 4, 8, 4);
    column->setSpacing(4);
    for (const report::Block& block : blocks)
        column->addWidget(std::visit([](const auto& each) { return widgetFor(each); }, block));
    column->addStretch();
    setWidget(content);
}

} // namespace pb::ui
