#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

class QAction;

namespace pb::ui {

/// The clock of the Live page, with the actions that run, pause and restart it.
class Playback : public QObject {
    Q_OBJECT

public:
    explicit Playback(QObject* parent);

    [[nodiscard]] QAction* runAction() const { return m_run; }
    [[nodiscard]] QAction* restartAction() const { return m_restart; }
    [[nodiscard]] bool isRunning() const { return m_timer.isActive(); }
    void setRunning(bool running);

signals:
    /// About thirty times a second, with the real time since the last.
    void advanced(double seconds);
    void paused();

private:
    QAction* m_run;
    QAction* m_restart;
    QTimer m_timer;
    QElapsedTimer m_sinceTick;
};

} // namespace pb::ui
