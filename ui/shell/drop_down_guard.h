#pragma once

#include <QObject>

namespace pb::ui {

/// Keeps a window's closed drop-downs from changing by accident: letters are keys of the charts, so F fits those in
/// view, and the wheel scrolls past one that does not have the focus. An open drop-down still finds an item by its
/// letter.
class DropDownGuard : public QObject {
public:
    /// It belongs to `window`.
    explicit DropDownGuard(QWidget& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget& m_window;
};

} // namespace pb::ui
