#include "ui/pages/sweep/sweep_page.h"

#include "ui/charts/format.h"
#include "ui/pages/sweep/sweep_axis_editor.h"
#include "ui/panels/chart_grid.h"
#include "ui/panels/widgets.h"
#include "ui/report/sweep_report.h"

#include <QBoxLayout>

namespace pb::ui {

using analyses::SweepChoices;

SweepPage::SweepPage(Session& session)
    : AnalysisPage(session, false), m_axes{new SweepAxisEditor(tx("Against"), false),
                                           new SweepAxisEditor(tx("and"), true)}
{
    chartGrid().followTraces(session);
    m_axes[0]->setObjectName("first");
    m_axes[1]->setObjectName("second");
    for (std::size_t i = 0; i < m_axes.size(); ++i) {
        connect(m_axes[i], &SweepAxisEditor::edited, this,
                [&session, i](const analyses::AxisChoice& axis, const QString& gesture) {
                    session.edit([&](project::Project& project) { project.of<SweepChoices>().axes[i] = axis; },
                                 gesture);
                });
    }

    QBoxLayout& first = addControlRow();
    first.addWidget(m_axes[0]);
    first.addStretch();
    addLabelled(first, controls().make(&SweepChoices::statistic));
    first.addWidget(controls().make(&SweepChoices::metric));
    QBoxLayout& second = addControlRow();
    second.addWidget(m_axes[1]);
    second.addStretch();
    addLabelled(second, controls().make(&SweepChoices::seeds,
                                        tx("Runs each point with this many seeds, and draws their range as a band.")));
    second.addWidget(
        controls().make(&SweepChoices::logarithmic, tx("Show the size of errors on a logarithmic scale.")));
}

void SweepPage::refresh()
{
    project::Project project = session().project();
    auto& choices = project.of<SweepChoices>();
    const std::vector<analyses::SweepParameter> offered =
        analyses::sweepParameters(project.scenario, project.enabledSpecs());
    for (std::size_t i = 0; i < m_axes.size(); ++i)
        m_axes[i]->show(choices.axes[i], offered);
    if (project.usesRecording)
        throw InputError(msg("A sweep varies a generated signal. Choose Generator on the left."));

    // None of these bears on the numbers.
    choices.logarithmic = true;
    project.of<analyses::ComparisonChoices>().alone = -1;
    project.figure = {};
    if (std::exchange(m_swept, project) == project && (m_sweep || jobs().busy())) {
        if (m_sweep)
            showSweep();
        return;
    }
    m_sweep.reset();
    m_colours = project.enabledColours();
    jobs().start(
        tx("Sweeping"),
        [settings = choices.resolve(session().context())](engine::Progress& progress) {
            return runSweep(settings, progress);
        },
        [this](analyses::Sweep sweep) {
            m_sweep = std::make_shared<const analyses::Sweep>(std::move(sweep));
            showSweep();
        });
}

void SweepPage::showProblem(const Message& problem)
{
    m_sweep.reset();
    AnalysisPage::showProblem(problem);
}

void SweepPage::showSweep()
{
    const report::Figures figures =
        report::sweepFigures(*m_sweep, m_colours, session().project().of<SweepChoices>().logarithmic);
    chartGrid().show(figures.plots, figures.plots.size() > 6 ? 4 : (figures.plots.size() == 4 ? 2 : 3));
    showResult(report::sweepSummary(*m_sweep, m_colours),
               (report::sweepLimitsNote(*m_sweep) + u' ' + report::sweepKey(*m_sweep)).trimmed(), m_sweep->warnings,
               [sweep = m_sweep, colours = m_colours] { return report::sweepReport(sweep, colours); });
}

} // namespace pb::ui
