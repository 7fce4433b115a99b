#include "core/engine/progress.h"

#include "core/engine/thread_pool.h"

#include <QScopedValueRollback>
#include <QThread>

#include <algorithm>
#include <memory>

namespace pb::engine {
namespace {

/// Runs `work` on this thread, and on up to `threads` − 1 others that come free before it is done here.
void share(const std::function<void()>& work, std::size_t threads)
{
    struct Helpers {
        std::mutex mutex;
        std::condition_variable left;
        std::size_t working = 0;
        bool wanted = true;
    };
    static ThreadPool pool;
    const auto helpers = std::make_shared<Helpers>();
    const auto help = [helpers, &work] {
        std::unique_lock lock(helpers->mutex);
        if (!helpers->wanted)
            return;
        ++helpers->working;
        lock.unlock();
        work();
        lock.lock();
        --helpers->working;
        helpers->left.notify_one();
    };
    for (std::size_t i = 1; i < threads && pool.post(help, threadCount() - 1);)
        ++i;
    work();
    std::unique_lock lock(helpers->mutex);
    helpers->wanted = false;
    helpers->left.wait(lock, [&] { return helpers->working == 0; });
}

} // namespace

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

    share(work, std::min<std::size_t>(threadCount(), count));
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace pb::engine
