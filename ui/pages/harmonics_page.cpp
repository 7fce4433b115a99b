#include "ui/pages/harmonics_page.h"

#include "ui/charts/format.h"
#include "ui/panels/chart_grid.h"
#include "ui/panels/widgets.h"

#include <QBoxLayout>

namespace pb::ui {

HarmonicsPage::HarmonicsPage(Session& session)
    : AnalysisPage(session, false), m_quantity(described(new QComboBox, "quantity", tx("Show"))),
      m_order(described(new NumberBox(1, analyses::highestHarmonicOrder, {}, true), "order", tx("Order"),
                        tx("The order whose trend is shown."))),
      m_at(described(new NumberBox(0, 1e9, "s"), "at", tx("Cursor"),
                     tx("The time of the spectrum. Pointing at the trend moves it too."))),
      m_transformer(described(new QComboBox, "transformer", tx("Transformer"),
                              tx("Adds the most that a voltage transformer of this class may be off to every error.")))
{
    m_quantity->addItem(tx("Amplitude"), "amplitude");
    m_quantity->addItem(tx("Phase"), "phase");
    m_quantity->addItem(tx("Frequency"), "frequency");
    m_quantity->addItem(tx("THD"), "thd");
    m_order->setValue(3);
    m_at->setStepType(QAbstractSpinBox::DefaultStepType);
    m_at->setSingleStep(0.1);
    m_transformer->addItem(tx("none"), "none");
    for (const standards::TransformerClass& each : standards::harmonicLimits().transformers)
        m_transformer->addItem(tx("class %1", each.name), qs(each.name));

    QBoxLayout& row = addControlRow();
    for (QWidget* control : std::initializer_list<QWidget*>{m_quantity, m_order, m_at, m_transformer})
        addLabelled(row, control);
    row.addStretch();

    connect(m_quantity, &QComboBox::activated, this, &HarmonicsPage::showAnalysis);
    connect(m_order, &NumberBox::valueChanged, this, &HarmonicsPage::showAnalysis);
    connect(m_at, &NumberBox::valueChanged, this, &HarmonicsPage::showAnalysis);
    connect(m_transformer, &QComboBox::activated, this, &HarmonicsPage::invalidate);
    charts::XLink& trend = chartGrid().view(1).link();
    connect(&trend, &charts::XLink::trackerChanged, this, [this, &trend] {
        if (m_analysis && trend.tracker())
            m_at->setValue(m_analysis->timeline.timesS[m_analysis->reportNear(*trend.tracker())]);
    });
}

void HarmonicsPage::refresh()
{
    jobs().abandon();
    if (!session().source()) {
        showProblem(session().problem());
        return;
    }
    const engine::Source& source = *session().source();
    m_transformer->setEnabled(source.generator() != nullptr);
    analyses::HarmonicSettings settings{.reportRate = analyses::defaultHarmonicRate(source.span())};
    if (m_transformer->currentIndex() > 0)
        settings.transformer = standards::harmonicLimits().transformers[m_transformer->currentIndex() - 1];
    m_analysis.reset();
    jobs().start(
        tx("Measuring harmonics"),
        [source, settings](engine::Progress& progress) {
            return analyses::analyseHarmonics(source, settings, source.span(), progress);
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
    if (!m_analysis)
        return;
    const report::HarmonicView view{m_analysis->reportNear(m_at->value()), static_cast<int>(m_order->value()),
                                    static_cast<report::HarmonicView::Quantity>(m_quantity->currentIndex())};
    m_at->showValue(m_analysis->timeline.timesS[view.at]);
    std::vector plots{spectrumPlot(*m_analysis, view), trendPlot(*m_analysis, view)};
    if (!m_analysis->truth.empty())
        plots.push_back(orderErrorPlot(*m_analysis, view));
    chartGrid().show(plots, plots.size() == 3 ? 2 : 1);
    showResult(harmonicSummary(*m_analysis, view), {}, m_analysis->warnings,
               [analysis = m_analysis, view] { return harmonicsReport(analysis, view); });
}

} // namespace pb::ui
