#include "ui/pages/phasors_page.h"

#include "ui/charts/format.h"
#include "ui/panels/against_box.h"
#include "ui/panels/chart_grid.h"
#include "ui/panels/widgets.h"
#include "ui/report/phasors_report.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace pb::ui {

using analyses::PhasorChoices;

PhasorsPage::PhasorsPage(Session& session)
    : AnalysisPage(session, true), m_against(new AgainstBox([&session](const QString& channel) {
          session.edit([&](project::Project& project) { project.of<PhasorChoices>().against = channel; });
      }))
{
    QBoxLayout& row = addControlRow();
    addLabelled(row, m_against);
    row.addSpacing(8);
    row.addWidget(controls().make<QCheckBox>(&PhasorChoices::unwraps));
    row.addStretch();
}

void PhasorsPage::refresh()
{
    const auto& choices = session().project().of<PhasorChoices>();
    m_against->follow(session().context().phasorFile, choices.against);
    jobs().start(
        tx("Checking the frames"),
        [job = choices.job(session().context())](engine::Progress& progress) {
            const auto result = std::any_cast<analyses::InspectionResult>(job(progress).value);
            return std::pair(result, report::phasorPlots(result));
        },
        [this](const std::pair<analyses::InspectionResult, std::vector<charts::PlotPtr>>& made) {
            const analyses::Inspection& inspection = *made.first.inspection;
            // A zoom stays from one channel to the next.
            if (charts::XLink& link = chartGrid().view(0).link(); link.whole() != made.second.front()->x.range) {
                link.setWhole(*made.second.front()->x.range);
                link.fit();
            }
            chartGrid().show(made.second, 2);
            const QString comparison =
                inspection.agreement ? u'\n' + translated(inspection.agreement->verdict) : QString();
            showResult(report::qualityTable(inspection), translated(inspection.verdict) + comparison,
                       inspection.warnings, [result = made.first] { return report::phasorsReport(result); });
        });
}

} // namespace pb::ui
