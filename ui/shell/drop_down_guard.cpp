#include "ui/shell/drop_down_guard.h"

#include "ui/charts/chart_view.h"

#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>

namespace pb::ui {

DropDownGuard::DropDownGuard(QWidget& window) : QObject(&window), m_window(window)
{
    QApplication::instance()->installEventFilter(this);
}

bool DropDownGuard::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    auto* box = type == QEvent::KeyPress || type == QEvent::Wheel || type == QEvent::Show
                    ? qobject_cast<QComboBox*>(watched)
                    : nullptr;
    if (box == nullptr || box->window() != &m_window)
        return false;
    if (type == QEvent::Show) {
        // Or the wheel itself would give it the focus.
        if (box->focusPolicy() == Qt::WheelFocus)
            box->setFocusPolicy(Qt::StrongFocus);
        return false;
    }
    if (type == QEvent::Wheel) {
        event->ignore();
        return !box->hasFocus();
    }
    const int key = dynamic_cast<QKeyEvent&>(*event).key();
    if (box->isEditable() || key < Qt::Key_A || key > Qt::Key_Z)
        return false;
    for (charts::ChartView* chart : m_window.findChildren<charts::ChartView*>()) {
        if (key == Qt::Key_F && chart->isVisible())
            QApplication::sendEvent(chart, std::unique_ptr<QEvent>(event->clone()).get());
    }
    return true;
}

} // namespace pb::ui
