#include "ui/pages/papers_page.h"

#include "ui/charts/format.h"
#include "ui/panels/report_view.h"
#include "ui/panels/widgets.h"
#include "ui/report/papers_report.h"

#include <QBoxLayout>

namespace pb::ui {

PapersPage::PapersPage(Session& session)
    : Page(session), m_papers(new Segments), m_view(described(new ReportView, "paper", tx("Results")))
{
    m_papers->setObjectName("publication");
    int index = 0;
    for (const analyses::papers::Paper& paper : analyses::papers::papers())
        m_papers->add(index++, qs(paper.id), translated(paper.title))->setObjectName(qs(paper.id));
    connect(m_papers, &Segments::chosen, this, &PapersPage::reproduce);

    auto* row = new QHBoxLayout;
    row->addWidget(new QLabel(tx("Recompute")));
    row->addWidget(m_papers);
    row->addStretch();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 4, 4, 4);
    column->addLayout(row);
    column->addWidget(m_view, 1);
}

// The papers fix their own signals and settings, so nothing in the session makes a result stale.
void PapersPage::refresh()
{
    if (!m_result && !jobs().busy())
        reproduce();
}

void PapersPage::showProblem(const Message& problem)
{
    m_result.reset();
    m_view->show({report::Paragraph{translated(problem), report::Tone::Faint}});
}

void PapersPage::reproduce()
{
    showProblem(msg("Working…"));
    jobs().start(
        tx("Recomputing the paper"),
        [id = analyses::papers::papers().at(m_papers->current()).id](engine::Progress& progress) {
            return analyses::papers::reproduce(id, progress);
        },
        [this](analyses::papers::Reproduction result) {
            std::vector<report::Block> blocks = report::paperBlocks(result);
            blocks.insert(blocks.begin(), report::Heading{translated(result.title)});
            m_view->show(blocks);
            m_result = std::move(result);
        });
}

Page::ReportMaker PapersPage::reportMaker() const
{
    if (!m_result)
        return {};
    return [result = *m_result] { return report::papersReport({result}); };
}

} // namespace pb::ui
