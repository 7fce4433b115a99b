#include "ui/panels/scoreboard_link.h"

#include "ui/charts/format.h"
#include "ui/panels/row_pointer.h"
#include "ui/panels/table_view.h"
#include "ui/report/scoreboard.h"
#include "ui/session/session.h"

#include <QAction>
#include <QApplication>
#include <QHeaderView>

namespace pb::ui {
namespace {

std::optional<charts::Ink> inkOf(std::optional<int> colour)
{
    return colour ? std::optional(charts::Ink::series(*colour)) : std::nullopt;
}

class ScoreboardLink final : public QObject {
public:
    ScoreboardLink(TableView& view, Session& session)
        : QObject(&view), m_view(view), m_model(view.tableModel()), m_session(session)
    {
        new RowPointer(view, session, [this](int row) { return colourOf(row); });
        view.viewport()->installEventFilter(this);
        view.viewport()->setCursor(Qt::PointingHandCursor);
        view.onHeadingClicked([this](int column) { sortBy(column); });
        view.addCommand("sort", tx("&Sort by this column"), {Qt::Key_S},
                        [this](const QModelIndex& cell) { sortBy(cell.column()); });
        view.addCommand("alone", tx("Show this estimator &alone, or all again"), {Qt::Key_Return, Qt::Key_Enter},
                        [this](const QModelIndex& cell) { toggleAlone(cell.row()); });
        connect(&view, &TableView::clicked, this, [this](const QModelIndex& cell) {
            // With Ctrl or Shift, a click selects cells to copy.
            if (QApplication::keyboardModifiers() != Qt::NoModifier)
                return;
            m_view.clearSelection();
            toggleAlone(cell.row());
        });
        connect(&session, &Session::changed, this, &ScoreboardLink::follow);
        connect(&session, &Session::pointedAtChanged, this, &ScoreboardLink::mark);
        follow();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        const QEvent::Type type = event->type();
        if (type == QEvent::Enter || type == QEvent::MouseMove || type == QEvent::Leave)
            m_model.holdRows(type != QEvent::Leave);
        return false;
    }

private:
    [[nodiscard]] std::optional<int> colourOf(int row) const
    {
        const std::optional<charts::Ink> ink = m_model.inkOf(row);
        return ink ? std::optional(ink->index) : std::nullopt;
    }

    [[nodiscard]] QStringList keys() const
    {
        return report::scoreboardKeys(m_session.source() && m_session.source()->generator() != nullptr);
    }

    /// Rising, then falling, then as the estimators are listed.
    void sortBy(int column)
    {
        m_session.edit([key = keys().value(column)](project::Project& project) {
            project::ScoreOrder& order = project.scoreOrder;
            if (order.column == key && order.descending)
                order = {};
            else
                order = {.column = key, .descending = order.column == key};
        });
    }

    void toggleAlone(int row)
    {
        if (const std::optional<int> colour = colourOf(row))
            m_session.edit([&](project::Project& project) { project.toggleAlone(*colour); });
    }

    void follow()
    {
        const project::ScoreOrder& order = m_session.project().scoreOrder;
        if (const qsizetype column = keys().indexOf(order.column); column >= 0)
            m_model.setOrder({{.column = static_cast<std::size_t>(column), .descending = order.descending}});
        else
            m_model.setOrder({});
        mark();
    }

    void mark()
    {
        m_model.setMarks({.pointedAt = inkOf(m_session.pointedAt()), .alone = inkOf(m_session.project().shownAlone())});
    }

    TableView& m_view;
    TableModel& m_model;
    Session& m_session;
};

} // namespace

void linkToSession(TableView& scoreboard, Session& session)
{
    new ScoreboardLink(scoreboard, session);
}

} // namespace pb::ui
