#pragma once

#include <QThread>

#include <functional>

namespace pb::ui {

/// A thread with an event loop, for sockets. It starts when it is first needed.
class NetworkThread {
public:
    NetworkThread();
    /// Waits for all that was posted.
    ~NetworkThread();
    NetworkThread(const NetworkThread&) = delete;
    NetworkThread& operator=(const NetworkThread&) = delete;

    /// Tasks run in the order that they come, and must not throw. False if the system refuses the thread.
    bool post(std::function<void()> task);
    [[nodiscard]] bool isRunning() const { return m_thread.isRunning(); }

private:
    QThread m_thread;
    QObject m_resident; ///< lives in that thread, so that tasks can be sent to it
};

} // namespace pb::ui
