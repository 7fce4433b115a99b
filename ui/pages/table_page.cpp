#include "ui/pages/table_page.h"

#include "ui/charts/format.h"
#include "ui/panels/table_view.h"
#include "ui/panels/widgets.h"
#include "ui/report/result_report.h"

#include <QBoxLayout>

namespace pb::ui {

TablePage::TablePage(Session& session, const analyses::Analysis& analysis)
    : Page(session), m_analysis(analysis), m_note(described(new Note, "note", {})),
      m_table(described(new TableView(20), "table", tx("Results")))
{
    auto* row = new QHBoxLayout;
    for (const io::Field<analyses::Choices>& field : analysis.fields) {
        if (field.key.isEmpty())
            continue;
        QWidget* control = controls().makeFor(field, field.option.help);
        field.domain.kind == io::Domain::Kind::Flag ? row->addWidget(control) : addLabelled(*row, control);
    }
    row->addStretch();
    auto* column = new QVBoxLayout(this);
    column->addLayout(row);
    column->addWidget(m_note);
    column->addWidget(m_table);
    column->addStretch();
    connect(&jobs(), &JobRunner::takingLong, this, [this] { TablePage::showProblem(msg("Working…")); });
}

void TablePage::refresh()
{
    jobs().start(translated(m_analysis.title), m_analysis.job(session().project().choices, session().context()),
                 [this](const analyses::Result& result) {
                     m_note->show(translated(Message::joined(result.warnings, " ")), report::Tone::Caution);
                     m_table->setTable(report::tableOf(result.table));
                     m_reportMaker = [description = analyses::Description(m_analysis), result] {
                         return report::reportOf(description, result, {});
                     };
                 });
}

void TablePage::showProblem(const Message& problem)
{
    m_note->show(translated(problem));
    m_table->setTable({});
    m_reportMaker = {};
}

} // namespace pb::ui
