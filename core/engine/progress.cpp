#include "core/engine/progress.h"

#include <QScopedValueRollback>
#include <QThread>

#include <algorithm>
#include <mutex>
#include <thread>
#include <vector>

namespace pb::engine {

std::uint64_t Progress::nextId()
{
    static std::atomic<std::uint64_t> next = 0;
    return ++next;
}

int threadCount()
{
    constexpr int most = 256;
    const int wanted = qEnvironmentVariableIntValue("PHASORBENCH_THREADS");
    return std::clamp(wanted > 0 ? wanted : QThread::idealThreadCount(), 1, most);
}

void parallelFor(std::size_t count, Progress& progress, const std::function<void(std::size_t)>& task)
{
    thread_local bool insideTask = false;
    if (insideTask) {
        for (std::size_t index = 0; index < count; ++index) {
            progress.throwIfCancelled();
            task(index);
        }
        return;
    }

    progress.expect(count);
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::exception_ptr failure;
    std::size_t failedIndex = count;
    const auto work = [&] {
        const QScopedValueRollback inside(insideTask, true);
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                progress.throwIfCancelled();
                task(index);
                progress.advance();
            } catch (...) {
                next = count;
                const std::scoped_lock lock(mutex);
                if (index < failedIndex) {
                    failedIndex = index;
                    failure = std::current_exception();
                }
            }
        }
    };

    std::vector<std::thread> helpers;
    for (std::size_t i = 1; i < std::min<std::size_t>(threadCount(), count); ++i)
        helpers.emplace_back(work);
    work();
    for (std::thread& helper : helpers)
        helper.join();
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace pb::engine
