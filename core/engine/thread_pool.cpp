#include "core/engine/thread_pool.h"

#include <system_error>
#include <utility>

namespace pb::engine {

ThreadPool::~ThreadPool()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_stopping = true;
    }
    m_wake.notify_all();
    for (std::thread& thread : m_threads)
        thread.join();
}

bool ThreadPool::post(std::function<void()> task, std::size_t mostThreads)
{
    const std::scoped_lock lock(m_mutex);
    try {
        if (m_idle <= m_waiting.size() && m_threads.size() < mostThreads)
            m_threads.emplace_back(&ThreadPool::serve, this);
    } catch (const std::system_error&) {
        // Those that there are will get to it.
    }
    if (m_threads.empty())
        return false;
    m_waiting.push_back(std::move(task));
    m_wake.notify_one();
    return true;
}

void ThreadPool::clear()
{
    const std::scoped_lock lock(m_mutex);
    m_waiting.clear();
}

void ThreadPool::serve()
{
    for (std::unique_lock lock(m_mutex);; lock.lock()) {
        ++m_idle;
        m_wake.wait(lock, [this] { return m_stopping || !m_waiting.empty(); });
        --m_idle;
        if (m_stopping)
            return;
        const std::function<void()> task = std::move(m_waiting.front());
        m_waiting.pop_front();
        lock.unlock();
        task();
    }
}

} // namespace pb::engine
