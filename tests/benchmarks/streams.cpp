#include "core/engine/stream/receiver.h"
#include "tests/benchmarks/measure.h"
#include "tests/support/fake_pmu.h"
#include "tests/support/scratch.h"

#include <QEventLoop>
#include <QThread>

#include <ctime>
#include <future>
#include <list>

namespace pb::benchmark {
namespace {

using engine::stream::Receiver;
using engine::stream::Target;

constexpr int rate = 60;
constexpr int seconds = 10;

/// With the system's time on this thread's behalf.
double threadProcessorS()
{
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

void runEventsFor(std::chrono::seconds duration)
{
    QEventLoop loop;
    QTimer::singleShot(duration, &loop, &QEventLoop::quit);
    loop.exec();
}

/// Each PMU has eight phasors. Every frame is decoded, counted, kept for the charts and recorded.
void takeIn(const std::string& work, int streams, int pmusEach, bool overUdp)
{
    std::promise<std::vector<Target>> listening;
    const std::unique_ptr<QThread> sender(QThread::create([&] {
        std::list<test::FakePmu> devices;
        std::vector<Target> targets;
        for (int n = 0; n < streams; ++n) {
            test::FakePmu& device = devices.emplace_back(overUdp, test::configurationOf(pmusEach, 8, rate));
            device.tamper = [](int number, const std::string& frame) { return number < rate * seconds ? frame : ""; };
            targets.push_back(device.target());
        }
        listening.set_value(targets);
        runEventsFor(std::chrono::seconds(seconds + 2));
    }));
    sender->start();

    const test::Scratch scratch;
    std::list<Receiver> receivers;
    for (const Target& target : listening.get_future().get())
        receivers.emplace_back(target, scratch.path(QString::number(target.address.port)));
    const double startS = threadProcessorS();
    runEventsFor(std::chrono::seconds(seconds + 1));
    const double spentS = threadProcessorS() - startS;
    std::int64_t missing = 0;
    for (const Receiver& receiver : receivers)
        missing += rate * seconds - receiver.status().recorded.value().dataFrames;
    sender->wait();
    report(work, spentS / seconds, "of a core", 0.5);
    report("  frames recorded", 100 - 100.0 * static_cast<double>(missing) / (streams * rate * seconds),
           "% (" + std::to_string(missing) + " lost)", 100, true);
}

} // namespace

void streams()
{
    takeIn("100 PMUs at 60 frames a second, each over TCP", 100, 1, false);
    takeIn("100 PMUs at 60 frames a second, each over UDP", 100, 1, true);
    takeIn("100 PMUs at 60 frames a second, in one stream", 1, 100, false);
}

} // namespace pb::benchmark
