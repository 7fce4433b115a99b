#pragma once

#include "ui/charts/chart_view.h"

#include <QToolButton>

#include <span>

namespace pb::ui {

class Session;

/// Ties a chart whose series are the session's traces to the one that is pointed at, and the one that is shown alone.
void followTraces(charts::ChartView& view, Session& session);

/// The way back from one trace to all. It is there only while one is shown alone.
class ShowAllButton : public QToolButton {
public:
    ShowAllButton(Session& session, QWidget* parent);

    /// Says which trace is alone, by the name that it has in these plots.
    void nameFrom(std::span<const charts::PlotPtr> plots);

private:
    Session& m_session;
};

} // namespace pb::ui
