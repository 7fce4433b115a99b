#include "ui/pages/live/record_pane.h"

#include "ui/charts/format.h"
#include "ui/pages/live/phasor_diagram.h"
#include "ui/panels/widgets.h"
#include "ui/report/recording_report.h"

#include <QScrollArea>

namespace pb::ui {

RecordPane::RecordPane(Session& session, charts::XLink& link, QWidget* parent)
    : QTabWidget(parent), m_session(session),
      m_diagram(described(new PhasorDiagram, "phasors", tx("Phasors"),
                          tx("At the pointer, or else at cursor A, by a two-cycle Taylor fit."))),
      m_digital(new charts::ChartView(&link))
{
    m_digital->setObjectName("digital");
    m_digital->setShowsTitle(false);
    m_digital->setHasCursors(true);
    m_digital->setWheelZooms(false);
    auto* scroll = new QScrollArea;
    scroll->setWidget(m_digital);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    addTab(m_diagram, tx("Phasors"));
    addTab(scroll, {});

    const auto follow = [this, &link] {
        if (link.tracker() || link.cursors())
            m_diagram->setTime(link.tracker() ? *link.tracker() : link.cursors()->from);
    };
    connect(&link, &charts::XLink::trackerChanged, this, follow);
    connect(&link, &charts::XLink::cursorsChanged, this, follow);
    connect(&session, &Session::changed, this, &RecordPane::refresh);
    refresh();
}

void RecordPane::refresh()
{
    const Session::Loaded& loaded = m_session.loaded();
    m_diagram->setProbe(loaded.probe);
    setVisible(m_session.project().usesRecording && loaded.recording);
    if (std::exchange(m_recording, loaded.recording) == m_recording || !m_recording)
        return;
    const charts::PlotPtr plot = report::digitalPlot(*m_recording);
    const auto lanes = static_cast<int>(plot->curves.size());
    m_digital->setPlot(plot);
    m_digital->setMinimumHeight((lanes + 3) * fontMetrics().ascent() * 9 / 8);
    setTabText(1, tx("Digital (%1 change)", lanes));
    m_diagram->setTime(std::min(0.1, m_recording->durationS() / 2));
}

} // namespace pb::ui
