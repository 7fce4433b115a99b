#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace pb::engine {

/// Threads that wait for work, each started when it is first needed. QThreadPool does not tell its caller when the
/// system refuses a thread, and then waits for that thread for ever.
class ThreadPool {
public:
    ThreadPool() = default;
    /// Drops the tasks that wait, and lets the others finish.
    ~ThreadPool();
    ThreadPool(const ThreadPool&) = delete;
    ThreadPool& operator=(const ThreadPool&) = delete;

    /// Tasks start in the order that they come, and must not throw. The pool grows for this one up to `mostThreads`.
    /// False, and the task is dropped, if it has no thread and none can be started.
    [[nodiscard]] bool post(std::function<void()> task, std::size_t mostThreads);
    /// Drops the tasks that wait.
    void clear();

private:
    void serve();

    std::mutex m_mutex;
    std::condition_variable m_wake;
    std::deque<std::function<void()>> m_waiting;
    std::vector<std::thread> m_threads;
    std::size_t m_idle = 0;
    bool m_stopping = false;
};

} // namespace pb::engine
