#include "core/analyses/record/trends.h"

#include <algorithm>

namespace pb::analyses::record {
namespace {

/// One channel of a circuit, and its place among the phasors.
struct Slot {
    const PhaseSet* set = nullptr;
    Phases Phasors::*phases = nullptr;
    std::size_t phase = 0;
    std::vector<bool> isOpen;
};

/// Every `stride`th point from `first` up to `end`.
struct Points {
    std::size_t first = 0;
    std::size_t end = 0;
    std::size_t stride = 1;
};

struct Task {
    std::size_t trend = 0;
    std::vector<Points> runs;
    Message problem;
};

std::vector<Slot> slotsOf(const Circuit& circuit, const engine::Timeline& timeline)
{
    std::vector<Slot> all;
    for (const auto& [set, phases] :
         {std::pair(&circuit.voltage, &Phasors::voltage), std::pair(&circuit.current, &Phasors::current)}) {
        for (std::size_t k = 0; k < set->phases.size(); ++k)
            all.push_back({.set = set, .phases = phases, .phase = k, .isOpen = set->whereOpen(k, timeline.instants)});
    }
    return all;
}

void estimate(Trend& trend, const engine::Runner& runner, const Slot& slot, const engine::Timeline& timeline,
              Points points)
{
    std::vector<signal::Instant> instants;
    for (std::size_t i = points.first; i < points.end; i += points.stride)
        instants.push_back(timeline.instants[i]);
    std::size_t i = points.first;
    for (const estimators::Outcome& outcome : runner.run(*slot.set->phases[slot.phase].waveform, instants)) {
        (trend.points[i].*slot.phases).measured[slot.phase] = slot.set->phasorOf(outcome, slot.isOpen[i]);
        i += points.stride;
    }
}

/// A user's program may take one report to follow the other by a whole period, so it gets a pass for each point of a
/// period. They share a task, since they share a process.
void addTasks(std::vector<Task>& tasks, std::size_t trend, const Trends& result, const engine::Runner& runner)
{
    const std::size_t count = result.timeline.size();
    const auto passes = static_cast<std::size_t>(result.settings.pointsPerReport);
    if (result.settings.estimators[trend].method().external) {
        tasks.push_back({.trend = trend});
        for (std::size_t pass = 0; pass < std::min(passes, count); ++pass)
            tasks.back().runs.push_back({.first = pass, .end = count, .stride = passes});
        return;
    }
    for (std::size_t first = 0; first < count; first += runner.reportsPerCall())
        tasks.push_back(
            {.trend = trend, .runs = {{.first = first, .end = std::min(first + runner.reportsPerCall(), count)}}});
}

const Trend* sameIn(const Trends* earlier, const Trends& result, const estimators::Spec& spec)
{
    if (earlier == nullptr || earlier->record != result.record ||
        earlier->settings.reportRate != result.settings.reportRate ||
        earlier->settings.pointsPerReport != result.settings.pointsPerReport)
        return nullptr;
    const std::vector<estimators::Spec>& specs = earlier->settings.estimators;
    const auto found = std::ranges::find(specs, spec);
    return found != specs.end() ? &earlier->trends[found - specs.begin()] : nullptr;
}

/// Null, with the reason in `trend`, if it cannot run.
std::unique_ptr<engine::Runner> runnerFor(const estimators::Spec& spec, Trend& trend, const Trends& result,
                                          const engine::Progress& progress)
{
    estimators::Sampling sampling = result.record->source().sampling(result.settings.reportRate);
    sampling.reportsOnSamples = sampling.reportsOnSamples && result.settings.pointsPerReport == 1;
    try {
        std::unique_ptr<engine::Runner> runner = makeRunner(spec, sampling, 1, progress);
        runner->prepareFor(*result.record->circuit().anyChannel().waveform);
        for (const Message& note : runner->notes())
            trend.notes.push_back(msg("%1: %2", spec.label(), note));
        return runner;
    } catch (const InputError& error) {
        trend.problem = engine::failureOf(spec, error.message());
        return nullptr;
    }
}

} // namespace

std::optional<std::size_t> Trends::pointNear(double timeS) const
{
    const std::vector<double>& timesS = timeline.timesS;
    if (timesS.empty())
        return std::nullopt;
    const std::size_t next =
        std::min<std::size_t>(std::ranges::lower_bound(timesS, timeS) - timesS.begin(), timesS.size() - 1);
    return next > 0 && timeS - timesS[next - 1] < timesS[next] - timeS ? next - 1 : next;
}

Trends trendsOf(const RecordPtr& record, const TrendSettings& settings, engine::Progress& progress,
                const Trends* earlier)
{
    const Circuit& circuit = record->circuit();
    const double rate = std::min(1.0 * settings.reportRate * settings.pointsPerReport, double{INT32_MAX});
    Trends result{.record = record,
                  .settings = settings,
                  .timeline = reportTimeline(record->source(), record->request().span, static_cast<int>(rate)),
                  .warnings = circuit.warnings};

    std::vector<std::unique_ptr<engine::Runner>> runners;
    std::vector<Task> tasks;
    for (const estimators::Spec& spec : settings.estimators) {
        const Trend* same = sameIn(earlier, result, spec);
        Trend& trend = result.trends.emplace_back(
            same != nullptr ? *same : Trend{.points = std::vector(result.timeline.size(), circuit.blank())});
        trend.label = engine::labelAmong(settings.estimators, runners.size());
        runners.push_back(same != nullptr ? nullptr : runnerFor(spec, trend, result, progress));
        if (runners.back())
            addTasks(tasks, runners.size() - 1, result, *runners.back());
        std::ranges::copy(trend.notes, std::back_inserter(result.warnings));
    }

    const std::vector<Slot> channels = tasks.empty() ? std::vector<Slot>() : slotsOf(circuit, result.timeline);
    parallelFor(tasks.size(), progress, [&](std::size_t i) {
        Task& task = tasks[i];
        try {
            for (const Points& points : task.runs) {
                for (const Slot& slot : channels)
                    estimate(result.trends[task.trend], *runners[task.trend], slot, result.timeline, points);
            }
        } catch (const InputError& error) {
            task.problem = engine::failureOf(settings.estimators[task.trend], error.message());
        }
    });
    for (const Task& task : tasks) {
        if (!task.problem.empty()) {
            result.trends[task.trend].problem = task.problem;
            std::ranges::fill(result.trends[task.trend].points, circuit.blank());
        }
    }
    return result;
}

} // namespace pb::analyses::record
