#pragma once

#include <atomic>
#include <cstdint>
#include <exception>
#include <functional>

namespace pb::engine {

/// Thrown out of work that was cancelled.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// Shared between long work and whoever waits for it. Any thread may use it.
class Progress {
public:
    /// No other Progress has the same.
    [[nodiscard]] std::uint64_t id() const { return m_id; }

    void cancel() { m_cancelled = true; }
    [[nodiscard]] bool cancelled() const { return m_cancelled; }
    void throwIfCancelled() const
    {
        if (m_cancelled)
            throw Cancelled();
    }

    void expect(std::size_t steps) { m_expected += steps; }
    void advance() { ++m_done; }
    /// From 0 to 1.
    [[nodiscard]] double share() const
    {
        const std::size_t done = m_done;
        return done == 0 ? 0 : static_cast<double>(done) / static_cast<double>(m_expected);
    }

private:
    [[nodiscard]] static std::uint64_t nextId();

    std::uint64_t m_id = nextId();
    std::atomic<bool> m_cancelled = false;
    std::atomic<std::size_t> m_expected = 0;
    std::atomic<std::size_t> m_done = 0;
};

/// One for each core, or as many as the environment variable PHASORBENCH_THREADS says.
[[nodiscard]] int threadCount();

/// Calls task(0) … task(count − 1) on up to threadCount() threads, as steps of `progress`. If tasks throw, the rest are
/// not started, and the exception of the lowest index is thrown here. Called from within a task, it is a plain loop
/// that adds no steps.
void parallelFor(std::size_t count, Progress& progress, const std::function<void(std::size_t)>& task);

} // namespace pb::engine
