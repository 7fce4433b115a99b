#include "core/project/project.h"
#include "tests/benchmarks/measure.h"
#include "ui/pages/live/live_frame.h"

#include <fstream>

namespace pb::benchmark {
namespace {

double residentPages()
{
    double total = 0;
    double resident = 0;
    std::ifstream("/proc/self/statm") >> total >> resident;
    return resident;
}

} // namespace

void scaling()
{
    const project::Project project = project::defaultProject();
    const engine::Source source(project.scenario);
    engine::Progress progress;
    const auto comparing = [&](double seconds) {
        return bestSeconds(
            [&] {
                static_cast<void>(analyses::runComparison(source, {project.enabledSpecs()}, {0, seconds}, progress));
            },
            2);
    };
    report("Comparing 300 s against 30 s", comparing(300) / comparing(30), "times as long", 12);

    ui::LiveFrame::Request request{.source = source,
                                   .settings = {project.enabledSpecs()},
                                   .options = {project.traceColours(), {-2, 0}, 0, true},
                                   .visible = {-2, 0},
                                   .scored = {-2, 0}};
    std::optional<ui::LiveFrame> frame;
    const auto playUntil = [&](double endS) {
        for (; request.options.zeroS < endS; request.options.zeroS += 1)
            frame = makeLiveFrame(request, frame ? &*frame : nullptr, progress);
        return residentPages();
    };
    const double afterAMinute = playUntil(60);
    report("Memory after an hour of live signal against a minute", playUntil(3600) / afterAMinute, "times as much",
           1.05);
}

} // namespace pb::benchmark
