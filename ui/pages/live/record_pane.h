#pragma once

#include "ui/charts/chart_view.h"
#include "ui/session/session.h"

#include <QTabWidget>

namespace pb::ui {

class PhasorDiagram;

/// Beside the scoreboard, for a recording: the phasors at the tracker or at cursor A, and the digital channels that
/// change.
class RecordPane : public QTabWidget {
public:
    RecordPane(Session& session, charts::XLink& link, QWidget* parent);

    [[nodiscard]] QSize sizeHint() const override { return minimumSizeHint(); }
    [[nodiscard]] QSize minimumSizeHint() const override { return {200, 8 * fontMetrics().height() + 16}; }

private:
    void refresh();

    Session& m_session;
    PhasorDiagram* m_diagram;
    charts::ChartView* m_digital;
    std::shared_ptr<const io::Recording> m_recording;
};

} // namespace pb::ui
