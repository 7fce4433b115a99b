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
    int index = 0;
    for (const analyses::papers::Paper& paper : analyses::papers::papers())
        m_papers->add(index++, qs(paper.id), translated(paper.title))->setObjectName(qs(paper.id));
    connect(m_papers, &Segments::chosen, this, [&session](int chosen) {
        session.edit([&](project::Project& project) {
            project.of<analyses::PaperChoices>().paper = qs(analyses::papers::papers().at(chosen).id);
        });
    });

    auto* row = new QHBoxLayout;
    row->addWidget(new QLabel(tx("Recompute")));
    row->addWidget(m_papers);
    row->addStretch();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 4, 4, 4);
    column->addLayout(row);
    column->addWidget(m_view, 1);
}

// The papers fix their own signals and settings, so only the choice of another makes a result stale.
void PapersPage::refresh()
{
    const QString id = session().project().of<analyses::PaperChoices>().resolve(session().context()).front();
    m_papers->setCurrent(static_cast<int>(io::settingOf(&analyses::PaperChoices::paper).domain.choices.indexOf(id)));
    if (std::exchange(m_paper, id) != id || (!m_result && !jobs().busy()))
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
        [id = m_paper.toStdString()](engine::Progress& progress) { return analyses::papers::reproduce(id, progress); },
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
