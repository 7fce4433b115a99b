#include "ui/pages/harmonics_page.h"

#include "ui/charts/format.h"
#include "ui/panels/chart_grid.h"
#include "ui/panels/widgets.h"

#include <QBoxLayout>

namespace pb::ui {

using analyses::HarmonicChoices;

HarmonicsPage::HarmonicsPage(Session& session)
    : AnalysisPage(session, false),
      m_at(controls().make<NumberBox>(&HarmonicChoices::atS,
                                      tx("The time of the spectrum. Pointing at the trend moves it too."))),
      m_transformer(controls().make<QComboBox>(
          &HarmonicChoices::transformer,
          tx("Adds the most that a voltage transformer of this class may be off to every error.")))
{
    QBoxLayout& row = addControlRow();
    addLabelled(row, controls().make(&HarmonicChoices::quantity));
    addLabelled(row, controls().make(&HarmonicChoices::trendOrder, tx("The order whose trend is shown.")));
    addLabelled(row, m_at);
    addLabelled(row, m_transformer);
    row.addStretch();

    charts::XLink& trend = chartGrid().view(1).link();
    connect(&trend, &charts::XLink::trackerChanged, this, [this, &trend, &session] {
        if (!m_analysis || !trend.tracker())
            return;
        const double atS = m_analysis->timeline.timesS[m_analysis->reportNear(*trend.tracker())];
        session.amend([&](analyses::Choices& choices) { std::get<HarmonicChoices>(choices).atS = atS; });
    });
}

void HarmonicsPage::refresh()
{
    const analyses::HarmonicRequest request = session().project().of<HarmonicChoices>().resolve(session().context());
    m_transformer->setEnabled(request.source.generator() != nullptr);
    if (m_analysis && request.isMetBy(*m_analysis)) {
        showAnalysis();
        return;
    }
    m_analysis.reset();
    jobs().start(
        tx("Measuring harmonics"),
        [request](engine::Progress& progress) {
            return analyseHarmonics(request.source, request.settings, request.span, progress);
        },
        [this](analyses::HarmonicAnalysis analysis) {
            m_analysis = std::make_shared<const analyses::HarmonicAnalysis>(std::move(analysis));
            showAnalysis();
        });
}

void HarmonicsPage::showProblem(const Message& problem)
{
    m_analysis.reset();
    AnalysisPage::showProblem(problem);
}

void HarmonicsPage::showAnalysis()
{
    const report::HarmonicView view = session().project().of<HarmonicChoices>().viewOf(*m_analysis);
    m_at->showValue(m_analysis->timeline.timesS[view.at]);
    std::vector plots{report::spectrumPlot(*m_analysis, view), report::trendPlot(*m_analysis, view)};
    if (!m_analysis->truth.empty())
        plots.push_back(report::orderErrorPlot(*m_analysis, view));
    chartGrid().show(plots, plots.size() == 3 ? 2 : 1);
    showResult(report::harmonicSummary(*m_analysis, view), {}, m_analysis->warnings,
               [analysis = m_analysis, view] { return report::harmonicsReport(analysis, view); });
}

} // namespace pb::ui
