#include "core/analyses/compliance/compliance.h"
#include "core/estimators/registry.h"
#include "tests/benchmarks/measure.h"

namespace pb::benchmark {
namespace {

double classM(const std::vector<estimators::Spec>& specs, const char* threads, int runs)
{
    qputenv("PHASORBENCH_THREADS", threads);
    const double seconds = bestSeconds(
        [&] {
            engine::Progress progress;
            static_cast<void>(analyses::runCompliance(
                {.estimators = specs, .performanceClass = standards::PerformanceClass::M, .phases = 1}, progress));
        },
        runs);
    qunsetenv("PHASORBENCH_THREADS");
    return seconds;
}

} // namespace

void compliance()
{
    reportTime("Class M, one phase, two cores: twls", classM({estimators::parseSpec("twls")}, "2", 3), 1);
    std::vector<estimators::Spec> ten;
    for (const char* id : {"dft", "twls", "twls-tracked", "taylor-oscillation", "two-window-dft", "phase-difference",
                           "ieee-p", "ieee-m", "ipdft", "i-ipdft"})
        ten.push_back(estimators::parseSpec(id));
    reportTime("The same: the ten of 1.0 other than adaptive-taylor", classM(ten, "2", 3), 3);
    const std::vector adaptive{estimators::parseSpec("adaptive-taylor")};
    const double twoCores = classM(adaptive, "2", 1);
    reportTime("The same: adaptive-taylor", twoCores, 10);
    report("Two cores against one", classM(adaptive, "1", 1) / twoCores, "times as fast", 1.7, true);
    report("The same: all built-in estimators", classM(estimators::builtInEstimators(), "2", 1), "s", 0);
}

} // namespace pb::benchmark
