#include "ui/pages/live/playback.h"

#include "ui/charts/format.h"
#include "ui/panels/icons.h"

#include <QAction>

namespace pb::ui {

Playback::Playback(QObject* parent)
    : QObject(parent), m_run(new QAction(this)), m_restart(new QAction(themedIcon("restart"), tx("Re&start"), this))
{
    m_run->setObjectName("run");
    m_run->setShortcut(Qt::Key_Space);
    m_restart->setObjectName("restart");
    m_restart->setShortcut(Qt::CTRL | Qt::Key_R);
    m_restart->setToolTip(tx("Play the signal from its beginning (Ctrl+R)"));
    connect(m_run, &QAction::triggered, this, [this] { setRunning(!isRunning()); });
    connect(m_restart, &QAction::triggered, this, [this] { setRunning(true); });

    m_timer.setInterval(33);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        // After a stall the signal carries on from where it was, so that nothing scrolls past unseen.
        constexpr qint64 longestStepMs = 250;
        emit advanced(static_cast<double>(std::min(m_sinceTick.restart(), longestStepMs)) / 1000);
    });
    setRunning(true);
}

void Playback::setRunning(bool running)
{
    running ? m_timer.start() : m_timer.stop();
    m_sinceTick.start();
    m_run->setText(running ? tx("&Pause") : tx("&Run"));
    m_run->setToolTip(tx("Run or pause (Space)"));
    m_run->setIcon(themedIcon(running ? "pause" : "run"));
    if (!running)
        emit paused();
}

} // namespace pb::ui
