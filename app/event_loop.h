#pragma once

#include <QCoreApplication>

#include <functional>

namespace pb::app {

/// What a command needs to use sockets. While it lasts, Ctrl+C ends the work in good order and not the program.
class EventLoop {
public:
    EventLoop();
    ~EventLoop();
    EventLoop(const EventLoop&) = delete;
    EventLoop& operator=(const EventLoop&) = delete;

    /// Returns once `isDone` says so, which is asked a hundred times a second, or the user interrupts.
    void runUntil(const std::function<bool()>& isDone) const;

private:
    std::string m_name = "phasorbench";
    std::array<char*, 2> m_argv{m_name.data(), nullptr};
    int m_argc = 1;
    QCoreApplication m_application{m_argc, m_argv.data()};
};

} // namespace pb::app
