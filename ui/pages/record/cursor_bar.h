#pragma once

#include "core/analyses/record/view.h"
#include "ui/charts/x_link.h"

#include <QWidget>

namespace pb::ui {

class Note;
class NumberBox;
class Segments;
class Session;

/// The two cursors as numbers. It keeps the charts' cursors and zoom, and those of the project, the same.
class CursorBar : public QWidget {
public:
    CursorBar(Session& session, charts::XLink& link);

    void show(const analyses::record::View& view, engine::TimeSpan whole);
    void showNothing();

    /// Moves the chosen cursor, and the charts with it if it would leave them.
    void moveChosenTo(double timeS);

private:
    void move(analyses::record::Cursor cursor, double timeS);
    /// A stays the earlier, so one that passes the other changes its name.
    void place(double movedS, double otherS, const QString& gesture = {});
    void followDrag();
    void followZoom();

    Session& m_session;
    charts::XLink& m_link;
    Segments* m_chosen;
    std::array<NumberBox*, 2> m_times{};
    Note* m_interval;
    engine::TimeSpan m_cursors;
    bool m_isShowing = false; ///< the link then only echoes the project
};

} // namespace pb::ui
