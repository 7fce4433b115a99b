#include "core/analyses/comparison/dynamic_tpe.h"

#include "core/engine/windows.h"

namespace pb::analyses {
namespace {

using metrics::ReportRun;

/// Reports far closer than a cycle would not span the window, so some are stepped over.
std::ptrdiff_t strideOf(const Trace& trace, double nominalHz)
{
    const std::vector<double>& timesS = trace.timeline->timesS;
    const double periodS = (timesS.back() - timesS.front()) / static_cast<double>(timesS.size() - 1);
    return static_cast<std::ptrdiff_t>(std::ceil(0.851 / nominalHz / periodS));
}

void fillFrame(Trace& trace, std::ptrdiff_t frame, const signal::Waveform& waveform)
{
    const std::vector<signal::Instant>& instants = trace.timeline->instants;
    const std::ptrdiff_t stride = strideOf(trace, waveform.nominalHz);
    const auto neighbour = [&](int node) { return frame + (node - ReportRun::side) * stride; };
    std::optional<metrics::DynamicTpe>& result = trace.frames[frame].dynamicTpe;
    for (int node = 0; node < ReportRun::count; ++node) {
        if (const std::ptrdiff_t i = neighbour(node);
            i < 0 || i >= std::ssize(instants) || trace.frames[i].estimate() == nullptr) {
            result.reset();
            return;
        }
    }
    if (result)
        return;
    ReportRun run{.frequencyHz = trace.frequencyHzAt(frame, waveform.nominalHz)};
    for (int node = 0; node < ReportRun::count; ++node) {
        const signal::Instant time = instants[neighbour(node)];
        run.timesS[node] = time.since(instants[frame]);
        run.phasors[node] =
            trace.frames[neighbour(node)].estimate()->phasor * engine::nominalRotation(waveform.nominalHz, time);
    }
    result = engine::dynamicTpeAt(waveform, instants[frame], run);
}

} // namespace

void fillDynamicTpe(std::vector<Trace>& traces, const signal::Waveform& waveform, engine::Progress& progress)
{
    constexpr std::ptrdiff_t framesPerTask = 256;
    std::vector<std::pair<Trace*, std::ptrdiff_t>> tasks;
    for (Trace& trace : traces) {
        if (trace.frames.size() == 1)
            trace.frames.front().dynamicTpe.reset();
        for (std::ptrdiff_t first = 0; first < std::ssize(trace.frames) && trace.frames.size() > 1;
             first += framesPerTask)
            tasks.emplace_back(&trace, first);
    }
    parallelFor(tasks.size(), progress, [&](std::size_t i) {
        const auto [trace, first] = tasks[i];
        for (std::ptrdiff_t frame = first; frame < std::min(first + framesPerTask, std::ssize(trace->frames)); ++frame)
            fillFrame(*trace, frame, waveform);
    });
}

} // namespace pb::analyses
