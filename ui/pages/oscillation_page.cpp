#include "ui/pages/oscillation_page.h"

#include "ui/charts/format.h"
#include "ui/panels/against_box.h"
#include "ui/panels/chart_grid.h"
#include "ui/panels/widgets.h"
#include "ui/report/modes_report.h"
#include "ui/report/oscillation_report.h"

#include <QBoxLayout>
#include <QPushButton>

namespace pb::ui {

using analyses::OscillationChoices;

OscillationPage::OscillationPage(Session& session)
    : AnalysisPage(session, true), m_from(controls().make<NumberBox>(&OscillationChoices::fromS)),
      m_to(controls().make<NumberBox>(&OscillationChoices::toS)), m_ofPhasors(new QWidget),
      m_quantity(controls().make<QComboBox>(&OscillationChoices::quantity)),
      m_against(new AgainstBox([&session](const QString& channel) {
          session.edit([&](project::Project& project) { project.of<OscillationChoices>().against = channel; });
      }))
{
    auto* zoomed = textButton("zoomed", tx("Analyse what is in view"),
                              tx("Zoom the charts onto the oscillation, then press this."));
    auto* whole = textButton("whole", tx("Whole signal"));
    auto* ofPhasors = new QHBoxLayout(m_ofPhasors);
    ofPhasors->setContentsMargins(0, 0, 8, 0);
    addLabelled(*ofPhasors, m_quantity);
    addLabelled(*ofPhasors, m_against);
    QBoxLayout& row = addControlRow();
    row.addWidget(m_ofPhasors);
    addLabelled(row, m_from);
    addLabelled(row, m_to);
    row.addWidget(zoomed);
    row.addWidget(whole);
    row.addStretch();
    connect(zoomed, &QPushButton::clicked, this, [this] {
        const charts::Range visible = chartGrid().view(0).link().visible();
        setRange(std::floor(100 * visible.from) / 100, std::ceil(100 * visible.to) / 100);
    });
    connect(whole, &QPushButton::clicked, this, [this] { setRange({}, {}); });
}

void OscillationPage::setRange(std::optional<double> fromS, std::optional<double> toS)
{
    session().edit([&](project::Project& project) {
        project.of<OscillationChoices>().fromS = fromS;
        project.of<OscillationChoices>().toS = toS;
    });
}

void OscillationPage::refresh()
{
    const auto& choices = session().project().of<OscillationChoices>();
    const analyses::Context& context = session().context();
    const bool ofPhasors = OscillationChoices::takesPhasorsOf(context);
    m_ofPhasors->setVisible(ofPhasors);
    if (ofPhasors) {
        m_quantity->setCurrentIndex(static_cast<int>(choices.quantityIn(*context.phasorFile)));
        m_against->follow(context.phasorFile, choices.against);
    }
    m_from->showValue(choices.fromS.value_or(0));
    const double endS =
        ofPhasors ? context.phasorFile->file->channel(context.phasorFile->channel).device.times.sinceFirstS.back()
                  : context.samples().span().toS;
    m_to->showValue(choices.toS.value_or(std::ceil(100 * endS) / 100));
    jobs().start(
        tx("Fitting the oscillation"), choices.job(context), [this, ofPhasors](const analyses::Result& result) {
            if (ofPhasors)
                showOfPhasors(std::any_cast<std::shared_ptr<const analyses::ModalAnalysis>>(result.value));
            else
                showOfWaveform(std::any_cast<std::shared_ptr<const analyses::OscillationAnalysis>>(result.value));
        });
}

void OscillationPage::showOfWaveform(const std::shared_ptr<const analyses::OscillationAnalysis>& analysis)
{
    showOverTime(report::oscillationPlots(*analysis), 2);
    showAside(nullptr);
    showResult(report::oscillationTable(*analysis), translated(analysis->verdict), analysis->warnings,
               [analysis] { return report::oscillationReport(analysis); });
}

void OscillationPage::showOfPhasors(const std::shared_ptr<const analyses::ModalAnalysis>& analysis)
{
    showOverTime(report::modePlots(*analysis), 1);
    showAside(report::modeSpectrum(*analysis));
    showResult(report::modeTable(*analysis), translated(analysis->verdict), analysis->warnings,
               [analysis] { return report::modesReport(analysis); });
}

void OscillationPage::showOverTime(const std::vector<charts::PlotPtr>& plots, int perRow)
{
    charts::XLink& link = chartGrid().view(0).link();
    link.setWhole(*plots.front()->x.range);
    link.fit();
    chartGrid().show(plots, perRow);
}

} // namespace pb::ui
