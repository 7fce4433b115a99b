#include "ui/pages/oscillation_page.h"

#include "ui/charts/format.h"
#include "ui/panels/chart_grid.h"
#include "ui/panels/widgets.h"
#include "ui/report/oscillation_report.h"

#include <QBoxLayout>
#include <QPushButton>

namespace pb::ui {

using analyses::OscillationChoices;

OscillationPage::OscillationPage(Session& session)
    : AnalysisPage(session, true), m_from(controls().make<NumberBox>(&OscillationChoices::fromS)),
      m_to(controls().make<NumberBox>(&OscillationChoices::toS))
{
    auto* zoomed = described(new QPushButton(tx("Analyse what is in view")), "zoomed", tx("Analyse what is in view"),
                             tx("Zoom the charts onto the oscillation, then press this."));
    auto* whole = described(new QPushButton(tx("Whole signal")), "whole", tx("Whole signal"));
    QBoxLayout& row = addControlRow();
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
    m_from->showValue(choices.fromS.value_or(0));
    m_to->showValue(choices.toS.value_or(std::ceil(100 * session().context().samples().span().toS) / 100));
    jobs().start(
        tx("Fitting the oscillation"),
        [request = choices.resolve(session().context())](engine::Progress& progress) {
            return analyses::analyseOscillation(request.source, request.span, request.reportRate, progress);
        },
        [this](analyses::OscillationAnalysis result) {
            const auto analysis = std::make_shared<const analyses::OscillationAnalysis>(std::move(result));
            charts::XLink& link = chartGrid().view(0).link();
            link.setWhole({analysis->timesS.front(), analysis->timesS.back()});
            link.fit();
            chartGrid().show(report::oscillationPlots(*analysis), 2);
            showResult(report::oscillationTable(*analysis), translated(analysis->verdict), analysis->warnings,
                       [analysis] { return report::oscillationReport(analysis); });
        });
}

} // namespace pb::ui
