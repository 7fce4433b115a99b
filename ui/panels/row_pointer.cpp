#include "ui/panels/row_pointer.h"

#include "ui/session/session.h"

#include <QMouseEvent>
#include <QScrollBar>

namespace pb::ui {
namespace {

bool movesBetweenRows(const QEvent& event)
{
    constexpr std::array keys{Qt::Key_Up, Qt::Key_Down, Qt::Key_PageUp, Qt::Key_PageDown, Qt::Key_Home, Qt::Key_End};
    if (event.type() == QEvent::KeyPress)
        return std::ranges::count(keys, dynamic_cast<const QKeyEvent&>(event).key()) > 0;
    if (event.type() != QEvent::FocusIn)
        return false;
    const Qt::FocusReason reason = dynamic_cast<const QFocusEvent&>(event).reason();
    return reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
}

} // namespace

RowPointer::RowPointer(QAbstractItemView& view, Session& session, ColourOf colourOf)
    : QObject(&view), m_view(view), m_session(session), m_colourOf(std::move(colourOf))
{
    view.setMouseTracking(true);
    view.installEventFilter(this);
    view.viewport()->installEventFilter(this);
    // Another row may come under a pointer that stands still.
    connect(view.model(), &QAbstractItemModel::dataChanged, this, &RowPointer::point, Qt::QueuedConnection);
    connect(view.model(), &QAbstractItemModel::modelReset, this, &RowPointer::point, Qt::QueuedConnection);
    connect(view.verticalScrollBar(), &QScrollBar::valueChanged, this, &RowPointer::point, Qt::QueuedConnection);
    connect(&session, &Session::pointedAtChanged, this, [this] {
        if (m_session.pointedAt() != m_colour)
            m_by = By::Nothing;
    });
}

bool RowPointer::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::Hide || (type == QEvent::Leave && m_by == By::Mouse) ||
        (type == QEvent::FocusOut && m_by == By::Keyboard)) {
        release();
    } else if (type == QEvent::MouseMove && watched != &m_view) {
        m_by = By::Mouse;
        m_mouse = dynamic_cast<QMouseEvent&>(*event).pos();
        point();
    } else if (watched == &m_view && movesBetweenRows(*event)) {
        m_by = By::Keyboard;
        // Once the view has moved.
        QMetaObject::invokeMethod(this, &RowPointer::point, Qt::QueuedConnection);
    }
    return false;
}

void RowPointer::point()
{
    if (m_by == By::Nothing)
        return;
    const QModelIndex index = m_by == By::Mouse ? m_view.indexAt(m_mouse) : m_view.currentIndex();
    m_colour = index.isValid() ? m_colourOf(index.row()) : std::nullopt;
    m_session.pointAt(m_colour);
}

void RowPointer::release()
{
    if (std::exchange(m_by, By::Nothing) != By::Nothing)
        m_session.pointAt({});
}

} // namespace pb::ui
