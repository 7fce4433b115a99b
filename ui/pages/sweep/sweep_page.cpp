#include "ui/pages/sweep/sweep_page.h"

#include "ui/charts/format.h"
#include "ui/pages/sweep/sweep_axis_editor.h"
#include "ui/panels/chart_grid.h"
#include "ui/panels/widgets.h"
#include "ui/report/sweep_report.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace pb::ui {

SweepPage::SweepPage(Session& session)
    : AnalysisPage(session, false), m_axes{new SweepAxisEditor(tx("Against"), "offset_hz", 41),
                                           new SweepAxisEditor(tx("and"), {}, 13)},
      m_statistic(described(new QComboBox, "statistic", tx("Show"))),
      m_metric(described(new QComboBox, "metric", tx("Metric"))),
      m_seeds(described(new NumberBox(1, 1000, {}, true), "seeds", tx("Noise seeds"),
                        tx("Runs each point with this many seeds, and draws their range as a band."))),
      m_logarithmic(described(new QCheckBox(tx("Log errors")), "logarithmic", tx("Log errors"),
                              tx("Show the size of errors on a logarithmic scale.")))
{
    m_statistic->addItem(tx("worst"), "worst");
    m_statistic->addItem(tx("RMS"), "rms");
    for (const metrics::MetricName& name : metrics::metricNames().first(metrics::truthMetrics.size() + 1))
        m_metric->addItem(translated(name.label), qs(name.key));
    m_logarithmic->setChecked(true);
    m_axes[0]->setObjectName("first");
    m_axes[1]->setObjectName("second");

    QBoxLayout& first = addControlRow();
    first.addWidget(m_axes[0]);
    first.addStretch();
    addLabelled(first, m_statistic);
    first.addWidget(m_metric);
    QBoxLayout& second = addControlRow();
    second.addWidget(m_axes[1]);
    second.addStretch();
    addLabelled(second, m_seeds);
    second.addWidget(m_logarithmic);

    for (SweepAxisEditor* axis : m_axes)
        connect(axis, &SweepAxisEditor::changed, this, &SweepPage::invalidate);
    for (QComboBox* box : {m_statistic, m_metric})
        connect(box, &QComboBox::activated, this, &SweepPage::invalidate);
    connect(m_seeds, &NumberBox::valueChanged, this, &SweepPage::invalidate);
    connect(m_logarithmic, &QCheckBox::toggled, this, &SweepPage::showSweep);
}

void SweepPage::refresh()
{
    jobs().abandon();
    m_sweep.reset();
    const project::Project& project = session().project();
    for (SweepAxisEditor* axis : m_axes)
        axis->offer(analyses::sweepParameters(project.scenario, project.enabledSpecs()));
    try {
        if (project.usesRecording)
            throw InputError(msg("A sweep varies a generated signal. Choose Generator on the left."));
        analyses::SweepSettings settings{project.scenario,
                                         project.settingsFor(engine::Source(project.scenario)),
                                         {},
                                         metrics::metricNames()[m_metric->currentIndex()].metric,
                                         static_cast<analyses::Statistic>(m_statistic->currentIndex()),
                                         static_cast<int>(m_seeds->value())};
        for (const SweepAxisEditor* editor : m_axes) {
            if (const std::optional<analyses::SweepAxis> axis = editor->axis())
                settings.axes.push_back(*axis);
        }
        m_colours = project.enabledColours();
        jobs().start(
            tx("Sweeping"), [settings](engine::Progress& progress) { return runSweep(settings, progress); },
            [this](analyses::Sweep sweep) {
                m_sweep = std::make_shared<const analyses::Sweep>(std::move(sweep));
                showSweep();
            });
    } catch (const InputError& error) {
        showProblem(error.message());
    }
}

void SweepPage::showSweep()
{
    if (!m_sweep)
        return;
    const report::Figures figures = report::sweepFigures(*m_sweep, m_colours, m_logarithmic->isChecked());
    chartGrid().show(figures.plots, figures.plots.size() > 6 ? 4 : (figures.plots.size() == 4 ? 2 : 3));
    showResult(report::sweepSummary(*m_sweep, m_colours),
               (report::sweepLimitsNote(*m_sweep) + u' ' + report::sweepKey(*m_sweep)).trimmed(), m_sweep->warnings,
               [sweep = m_sweep, colours = m_colours] { return report::sweepReport(sweep, colours); });
}

} // namespace pb::ui
