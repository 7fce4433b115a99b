#include "tests/benchmarks/measure.h"
#include "tests/support/scratch.h"

#include <QApplication>
#include <QLoggingCategory>
#include <QTemporaryDir>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <ctime>

namespace pb::benchmark {

double bestSeconds(const std::function<void()>& work, int runs)
{
    auto best = std::chrono::duration<double>::max();
    for (int run = 0; run < runs; ++run) {
        const auto start = std::chrono::steady_clock::now();
        work();
        best = std::min<std::chrono::duration<double>>(best, std::chrono::steady_clock::now() - start);
    }
    return best.count();
}

double processorSeconds(const std::function<void()>& work)
{
    const std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

double timesAsLong(const Timing& work, const Timing& reference, int rounds)
{
    std::vector<double> ratios;
    double beforeS = reference();
    for (int round = 0; round < rounds; ++round) {
        const double workS = work();
        const double afterS = reference();
        ratios.push_back(2 * workS / (beforeS + afterS));
        beforeS = afterS;
    }
    std::ranges::sort(ratios);
    return ratios[ratios.size() / 2];
}

double timesMd5sum(const std::function<void()>& work, const std::string& path)
{
    const auto hash = [&] {
        if (test::runProgram("md5sum", {QString::fromStdString(path)}).exitCode != 0)
            throw std::runtime_error("md5sum failed");
    };
    return timesAsLong([&] { return bestSeconds(work, 1); }, [&] { return bestSeconds(hash, 1); }, 7);
}

void report(const std::string& work, double figure, const std::string& unit, double target, bool isLeast)
{
    std::printf("%-58s %9.3g %-24s", work.c_str(), figure, unit.c_str());
    if (target > 0)
        std::printf(" target %-5g %s", target, (isLeast ? figure >= target : figure <= target) ? "met" : "MISSED");
    std::printf("\n");
    static_cast<void>(std::fflush(stdout));
}

void reportTime(const std::string& work, double seconds, double targetSeconds)
{
    const double scale = targetSeconds < 1 ? 1000 : 1;
    report(work, scale * seconds,
           QString("%1 (%2 floors)")
               .arg(targetSeconds < 1 ? "ms" : "s")
               .arg(seconds / floorSeconds(), 0, 'g', 2)
               .toStdString(),
           scale * targetSeconds);
}

} // namespace pb::benchmark

int main(int argc, char** argv)
{
    namespace b = pb::benchmark;
    QLoggingCategory::setFilterRules("default.warning=false");
    const QTemporaryDir preferences;
    qputenv("XDG_CONFIG_HOME", preferences.path().toLocal8Bit());
    const QApplication application(argc, argv);
    const QStringList wanted = QApplication::arguments().mid(1);
    b::report("The floor", 1e6 * b::floorSeconds(), "us", 0);
    // Files come first: a child's peak memory counts what its parent held when it was started.
    for (const auto& [name, run] : {std::pair{"files", &b::files},
                                    {"phasors", &b::phasors},
                                    {"captures", &b::captures},
                                    {"estimators", &b::estimators},
                                    {"compliance", &b::compliance},
                                    {"streams", &b::streams},
                                    {"window", &b::window},
                                    {"scaling", &b::scaling}}) {
        if (wanted.isEmpty() || wanted.contains(name))
            run();
    }
}
