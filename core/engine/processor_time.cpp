#include "core/engine/processor_time.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <ctime>

namespace pb::engine {
namespace {

double nowS()
{
// Windows counts a thread's time in ticks of 16 ms, in which most work would take none.
#if defined(CLOCK_THREAD_CPUTIME_ID) && !defined(_WIN32)
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
#else
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
#endif
}

} // namespace

double warmProcessorTimeS(const std::function<void()>& work)
{
    constexpr int fewestRuns = 2;
    constexpr int mostRuns = 20;
    constexpr double enoughS = 1e-3;
    double leastS = HUGE_VAL;
    const double firstS = nowS();
    double startS = firstS;
    for (int run = 0; run < fewestRuns || (run < mostRuns && startS - firstS < enoughS); ++run) {
        work();
        const double endS = nowS();
        leastS = std::min(leastS, endS - startS);
        startS = endS;
    }
    return leastS;
}

} // namespace pb::engine
