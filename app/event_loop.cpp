#include "app/event_loop.h"

#include <QTimer>

#include <csignal>

namespace pb::app {
namespace {

// All that a signal handler may touch.
volatile std::sig_atomic_t interrupted = 0;

void handleInterruptions(void (*handler)(int))
{
    for (const int signal : {SIGINT, SIGTERM})
        static_cast<void>(std::signal(signal, handler));
}

} // namespace

EventLoop::EventLoop()
{
    handleInterruptions([](int) { interrupted = 1; });
}

EventLoop::~EventLoop()
{
    handleInterruptions(SIG_DFL);
}

void EventLoop::runUntil(const std::function<bool()>& isDone) const
{
    QEventLoop loop;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, [&] {
        if (interrupted != 0 || isDone())
            loop.quit();
    });
    poll.start(std::chrono::milliseconds(10));
    loop.exec();
}

} // namespace pb::app
