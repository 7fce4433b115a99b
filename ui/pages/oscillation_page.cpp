#include "ui/pages/oscillation_page.h"

#include "ui/charts/format.h"
#include "ui/panels/chart_grid.h"
#include "ui/panels/widgets.h"
#include "ui/report/oscillation_report.h"

#include <QBoxLayout>
#include <QPushButton>

namespace pb::ui {

OscillationPage::OscillationPage(Session& session)
    : AnalysisPage(session, true), m_from(described(new NumberBox(0, 1e9, "s"), "from", tx("From"))),
      m_to(described(new NumberBox(0, 1e9, "s"), "to", tx("to")))
{
    auto* zoomed = described(new QPushButton(tx("Analyse what is in view")), "zoomed", tx("Analyse what is in view"),
                             tx("Zoom the charts onto the oscillation, then press this."));
    auto* whole = described(new QPushButton(tx("Whole signal")), "whole", tx("Whole signal"));
    QBoxLayout& row = addControlRow();
    for (NumberBox* box : {m_from, m_to}) {
        box->setStepType(QAbstractSpinBox::DefaultStepType);
        box->setSingleStep(0.1);
        addLabelled(row, box);
        connect(box, &NumberBox::valueChanged, this, &OscillationPage::invalidate);
    }
    row.addWidget(zoomed);
    row.addWidget(whole);
    row.addStretch();
    connect(zoomed, &QPushButton::clicked, this, [this] {
        const charts::Range visible = chartGrid().view(0).link().visible();
        setRange({visible.from, visible.to});
        invalidate();
    });
    connect(whole, &QPushButton::clicked, this, [this] {
        setRange({0, m_wholeS});
        invalidate();
    });
}

void OscillationPage::setRange(engine::TimeSpan range)
{
    m_from->showValue(std::floor(100 * range.fromS) / 100);
    m_to->showValue(std::ceil(100 * range.toS) / 100);
}

void OscillationPage::refresh()
{
    jobs().abandon();
    if (!session().source()) {
        showProblem(session().problem());
        return;
    }
    const engine::Source& source = *session().source();
    if (std::exchange(m_wholeS, source.span().toS) != m_wholeS)
        setRange(source.span());
    const engine::TimeSpan range{m_from->value(),
                                 source.recording() ? std::min(m_to->value(), m_wholeS) : m_to->value()};
    if (range.toS <= range.fromS) {
        showProblem(msg("The range must end after it starts, and lie within the signal."));
        return;
    }
    jobs().start(
        tx("Fitting the oscillation"),
        [source, range](engine::Progress& progress) {
            return analyses::analyseOscillation(source, range, defaultReportRate(source), progress);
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
