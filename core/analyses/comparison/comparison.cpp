#include "core/analyses/comparison/comparison.h"

#include "core/analyses/comparison/dynamic_tpe.h"
#include "core/dsp/presence.h"
#include "core/engine/dead_line.h"
#include "core/engine/reported.h"
#include "core/engine/runner.h"
#include "core/engine/windows.h"
#include "core/io/setting.h"
#include "core/text.h"

#include <QFileInfo>

#include <algorithm>
#include <chrono>

namespace pb::analyses {
namespace {

/// Below this, rounding TPE's cycle to whole samples lets a 5 % harmonic leak some 0.05 % into it.
constexpr double fineTpeSamplesPerCycle = 64;

/// Where the reports of an earlier comparison lie among the new ones: its [from, from + count) are the first `count`.
struct Overlap {
    std::size_t from = 0;
    std::size_t count = 0;
};

Overlap overlapOf(const Comparison& result, const Comparison* earlier)
{
    if (earlier == nullptr || result.timeline->size() == 0 ||
        earlier->settings.reportRate != result.settings.reportRate ||
        earlier->settings.threshold != result.settings.threshold ||
        earlier->settings.tpeWindow != result.settings.tpeWindow ||
        earlier->settings.measuresTpe != result.settings.measuresTpe)
        return {};
    const std::vector<double>& times = result.timeline->timesS;
    const auto [first, end] = earlier->timeline->indices({times.front(), times.back()});
    if (first == end || earlier->timeline->timesS[first] != times.front())
        return {};
    return {.from = first, .count = end - first};
}

/// A span that moves on has samples appended well ahead of it, so that most runs share those of the run before.
std::shared_ptr<const signal::Waveform> samplesFor(const engine::Source& source, engine::TimeSpan span, double marginS,
                                                   const Comparison* earlier)
{
    if (earlier == nullptr || source.recording() || !source.hasSamples())
        return source.waveform(span, marginS);
    const signal::Stretch& held = earlier->waveform->stretches.front();
    if (held.timeOf(0).since({}) <= span.fromS - marginS &&
        held.timeOf(held.size() - 1).since({}) >= span.toS + marginS)
        return earlier->waveform;
    const double aheadS = span.toS > earlier->span.toS ? std::min((span.toS - span.fromS) / 4, 1.0) : 0;
    return source.waveform({span.fromS, span.toS + aheadS}, marginS, earlier->waveform.get());
}

std::vector<standards::AppliedLimits> limitsOf(const engine::Source& source, const ComparisonSettings& settings)
{
    const std::vector<standards::ProfilePtr>& builtIn = standards::builtInProfiles();
    const standards::ProfilePtr& other = settings.profile->id == builtIn.back()->id ? builtIn.front() : builtIn.back();
    std::vector<standards::AppliedLimits> limits;
    for (const standards::ProfilePtr& profile : {settings.profile, other}) {
        limits.push_back(
            source.generator() != nullptr
                ? limitsForScenario(profile, settings.performanceClass, settings.reportRate,
                                    source.generator()->scenario())
                : limitsForRecording(profile, settings.performanceClass, settings.reportRate, source.nominalHz()));
    }
    return limits;
}

std::vector<Message> warningsOf(const engine::Source& source)
{
    std::vector<Message> warnings = source.warnings();
    if (const double perCycle = source.sampleRateHz() / source.nominalHz();
        source.hasSamples() && perCycle < fineTpeSamplesPerCycle) {
        warnings.push_back(
            msg("At %1 samples a cycle the sampling limits TPE: off nominal, a 5 % harmonic can add about %2 % to it.",
                toText(perCycle, 3), toText(3 / perCycle, 2)));
    }
    return warnings;
}

/// A program that failed on this signal is not started again as the span moves on.
Message earlierProblem(const estimators::Spec& spec, const Comparison& result, const Comparison* earlier)
{
    if (earlier == nullptr || earlier->settings.reportRate != result.settings.reportRate)
        return {};
    const auto before = std::ranges::find(earlier->traces, std::optional(spec), &Trace::spec);
    return before != earlier->traces.end() ? before->problem : Message();
}

std::unique_ptr<engine::Runner> runnerFor(const estimators::Spec& spec, const Comparison& result,
                                          const engine::Progress& progress)
{
    return makeRunner(spec, result.source.sampling(result.settings.reportRate), result.source.phases(), progress);
}

/// The traces, without frames yet, and a runner for each one that can run.
std::vector<std::unique_ptr<engine::Runner>> prepareTraces(Comparison& result, const Comparison* earlier,
                                                           const engine::Progress& progress)
{
    std::vector<std::unique_ptr<engine::Runner>> runners;
    for (const estimators::Spec& spec : result.settings.estimators) {
        Trace& trace = result.traces.emplace_back();
        trace.label = engine::labelAmong(result.settings.estimators, runners.size());
        trace.spec = spec;
        trace.timeline = result.timeline;
        trace.problem = earlierProblem(spec, result, earlier);
        try {
            runners.push_back(trace.problem.empty() ? runnerFor(spec, result, progress) : nullptr);
        } catch (const InputError& error) {
            runners.emplace_back();
            trace.problem = engine::failureOf(spec, error.message());
        }
        for (const Message& note : runners.back() ? runners.back()->notes() : std::vector<Message>())
            result.warnings.push_back(msg("%1: %2", trace.label, note));
    }
    return runners;
}

/// A device or a user's estimator need not report frequency or ROCOF; that is then NaN, and has no error.
std::optional<double> ifKnown(std::optional<double> error)
{
    return error && !std::isnan(*error) ? error : std::nullopt;
}

struct Task {
    std::size_t trace = 0;
    std::size_t first = 0;
    std::size_t count = 0;
    double spentS = 0;
    std::size_t estimates = 0;
    Message problem;
};

Frame frameOf(const estimators::Outcome& outcome, const Comparison& result)
{
    const Frame frame{outcome};
    const bool isSmall =
        frame.estimate() != nullptr && std::norm(frame.estimate()->phasor) < std::pow(result.settings.threshold, 2);
    return isSmall ? Frame{estimators::Failure::UnderThreshold} : frame;
}

void fillTpe(Trace& trace, std::size_t frame, const Comparison& result)
{
    if (const estimators::Estimate* estimate = trace.frames[frame].estimate();
        estimate != nullptr && result.settings.measuresTpe && result.source.hasSamples())
        trace.frames[frame].tpePct =
            engine::tpeAt(*result.waveform, trace.timeline->instants[frame], estimate->phasor,
                          trace.frequencyHzAt(frame, result.source.nominalHz()), result.settings.tpeWindow);
}

Trace traceOf(const engine::PhasorsPtr& device, const Comparison& result)
{
    engine::Reported reported = reportedWithin(*device, result.source, result.span);
    Trace trace{.label = QFileInfo(device->path).fileName().toStdString() +
                         (device->name.empty() ? "" : ": " + device->name),
                .timeline = std::make_shared<const engine::Timeline>(std::move(reported.timeline)),
                .device = device};
    for (const estimators::Outcome& outcome : reported.outcomes)
        trace.frames.push_back(frameOf(outcome, result));
    for (std::size_t i = 0; i < trace.frames.size(); ++i)
        fillTpe(trace, i, result);
    return trace;
}

bool isEstimate(const estimators::Outcome& outcome)
{
    return std::holds_alternative<estimators::Estimate>(outcome);
}

void runTask(Task& task, const engine::Runner& runner, Comparison& result)
{
    const std::span<const signal::Instant> instants =
        std::span(result.timeline->instants).subspan(task.first, task.count);
    const auto start = std::chrono::steady_clock::now();
    std::vector<estimators::Outcome> outcomes;
    Trace& trace = result.traces[task.trace];
    try {
        outcomes = runner.run(*result.waveform, instants);
        // A user's program has only this task.
        if (trace.spec->method().external) {
            task.spentS = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
            task.estimates = std::ranges::count_if(outcomes, isEstimate);
            if (result.settings.probesLatency && !result.source.recording())
                trace.latencyS = runner.probedLatencyS(*result.waveform, instants);
        }
    } catch (const InputError& error) {
        task.problem = engine::failureOf(*trace.spec, error.message());
        return;
    }

    for (std::size_t i = 0; i < task.count; ++i) {
        Frame& frame = trace.frames[task.first + i];
        frame = isEstimate(outcomes[i]) && result.dead[task.first + i] ? Frame{estimators::Failure::DeadLine}
                                                                       : frameOf(outcomes[i], result);
    }
    // Without a frequency, TPE takes one from a frame's neighbours, so the last frame of an earlier run gains one.
    const bool redoesOne = task.first > 0 && trace.spec->method().external;
    for (std::size_t i = task.first - (redoesOne ? 1 : 0); i < task.first + task.count; ++i)
        fillTpe(trace, i, result);
}

void settleTasks(const std::vector<Task>& tasks, Comparison& result)
{
    for (const Task& task : tasks) {
        Trace& trace = result.traces[task.trace];
        trace.spentS += task.spentS;
        trace.timedEstimates += task.estimates;
        if (!task.problem.empty())
            trace.problem = task.problem;
    }
    for (Trace& trace : result.traces) {
        if (!trace.problem.empty() && trace.spec->method().external)
            std::ranges::fill(trace.frames, Frame{estimators::Failure::Failed});
    }
}

/// Copies what an earlier run of the same estimator holds, and says how many frames that was.
std::size_t reuseFrames(Trace& trace, const Comparison* earlier, Overlap overlap)
{
    if (overlap.count == 0)
        return 0;
    const auto before = std::ranges::find(earlier->traces, trace.spec, &Trace::spec);
    if (before == earlier->traces.end() || !before->problem.empty())
        return 0;
    std::ranges::copy(std::span(before->frames).subspan(overlap.from, overlap.count), trace.frames.begin());
    trace.spentS = before->spentS;
    trace.timedEstimates = before->timedEstimates;
    return overlap.count;
}

void measureCost(Trace& trace, const engine::Runner& runner, const signal::Waveform& waveform)
{
    constexpr std::size_t largestBatch = 32;
    std::vector<signal::Instant> valid;
    for (std::size_t i = 0; i < trace.frames.size(); ++i) {
        if (trace.frames[i].estimate() != nullptr)
            valid.push_back(trace.timeline->instants[i]);
    }
    std::vector<signal::Instant> batch;
    for (std::size_t i = 0; i < valid.size(); i += valid.size() / largestBatch + 1)
        batch.push_back(valid[i]);
    if (const std::optional<double> costS = batch.empty() ? std::nullopt : runner.costS(waveform, batch)) {
        trace.spentS = *costS * static_cast<double>(batch.size());
        trace.timedEstimates = batch.size();
    }
}

void findDeadReports(Comparison& result, const Comparison* earlier, Overlap overlap, const engine::Progress& progress)
{
    for (std::size_t i = 0; i < overlap.count; ++i)
        result.dead.push_back(earlier->dead[overlap.from + i]);
    std::ranges::copy(
        whereDead(*result.waveform, std::span(result.timeline->instants).subspan(overlap.count), progress),
        std::back_inserter(result.dead));
}

void fillTpeFloor(Comparison& result, const Comparison* earlier, Overlap overlap)
{
    const engine::Timeline& timeline = *result.timeline;
    for (std::size_t i = 0; i < timeline.truth.size(); ++i) {
        result.tpeFloorPct.push_back(
            i < overlap.count ? earlier->tpeFloorPct[overlap.from + i]
                              : engine::tpeAt(*result.waveform, timeline.instants[i], timeline.truth[i].phasor,
                                              timeline.truth[i].frequencyHz, result.settings.tpeWindow));
    }
}

} // namespace

void ComparisonSettings::validate() const
{
    if (!profile)
        throw InputError(msg("%1 is not set.", "profile"));
    io::Domain::whole(1, INT32_MAX).require("reportRate", reportRate);
    io::Domain::number(0, 1e12).require("threshold", threshold);
}

std::optional<double> Trace::error(metrics::Metric metric, std::size_t frame) const
{
    if (metric == metrics::Metric::Tpe)
        return frames[frame].tpePct;
    if (metric == metrics::Metric::DynamicTpe)
        return frames[frame].dynamicTpe ? std::optional(frames[frame].dynamicTpe->pct) : std::nullopt;
    if (const std::optional<double> windowS = metrics::rocofWindowS(metric)) {
        const std::optional<std::size_t> start = frameAt(timeline->timesS[frame] - *windowS);
        const std::optional<double> before = start ? error(metrics::Metric::Fe, *start) : std::nullopt;
        const std::optional<double> now = error(metrics::Metric::Fe, frame);
        return before && now ? std::optional((*now - *before) / *windowS) : std::nullopt;
    }
    const estimators::Estimate* estimate = frames[frame].estimate();
    if (estimate == nullptr || timeline->truth.empty())
        return std::nullopt;
    return ifKnown(metrics::errorOf(metric, *estimate, timeline->truth[frame]));
}

double Trace::frequencyHzAt(std::size_t frame, double nominalHz) const
{
    const estimators::Estimate& own = *frames[frame].estimate();
    if (!std::isnan(own.frequencyHz))
        return own.frequencyHz;
    const auto isValid = [&](std::size_t i) { return i < frames.size() && frames[i].estimate() != nullptr; };
    const std::size_t before = isValid(frame - 1) ? frame - 1 : frame;
    const std::size_t after = isValid(frame + 1) ? frame + 1 : frame;
    const double turnedRad = dsp::angleBetween(frames[before].estimate()->phasor, own.phasor) +
                             dsp::angleBetween(own.phasor, frames[after].estimate()->phasor);
    return nominalHz +
           (before == after ? 0 : turnedRad / (dsp::twoPi * (timeline->timesS[after] - timeline->timesS[before])));
}

std::optional<std::size_t> Trace::frameAt(double timeS) const
{
    constexpr double sameInstantS = 2e-6;
    const auto [first, end] = timeline->indices({timeS - sameInstantS, timeS + sameInstantS});
    return first < end ? std::optional(first) : std::nullopt;
}

std::optional<double> Trace::differenceFrom(const Trace& reference, metrics::Metric metric, std::size_t frame) const
{
    const std::optional<std::size_t> its = reference.frameAt(timeline->timesS[frame]);
    const estimators::Estimate* own = frames[frame].estimate();
    const estimators::Estimate* other = its ? reference.frames[*its].estimate() : nullptr;
    if (own == nullptr || other == nullptr)
        return std::nullopt;
    return ifKnown(metrics::errorOf(metric, *own, {other->phasor, other->frequencyHz, other->rocofHzPerS}));
}

Comparison runComparison(const engine::Source& source, const ComparisonSettings& settings, engine::TimeSpan span,
                         engine::Progress& progress, const Comparison* earlier)
{
    settings.validate();
    if (earlier != nullptr && earlier->source != source)
        earlier = nullptr;
    Comparison result{.source = settings.device ? source.withPhasors(settings.device) : source,
                      .settings = settings,
                      .span = span,
                      .limits = limitsOf(source, settings),
                      .warnings = warningsOf(source)};
    result.timeline = std::make_shared<const engine::Timeline>(source.hasSamples() || !settings.estimators.empty()
                                                                   ? reportTimeline(source, span, settings.reportRate)
                                                                   : engine::Timeline());

    const std::vector<std::unique_ptr<engine::Runner>> runners = prepareTraces(result, earlier, progress);
    double marginS = std::max(dsp::PresenceTest::reachCycles, engine::tpeReachCycles) / source.nominalHz();
    for (const std::unique_ptr<engine::Runner>& runner : runners)
        marginS = std::max(marginS, runner ? runner->reachS() : 0);
    result.waveform = samplesFor(source, span, marginS, earlier);

    const Overlap overlap = overlapOf(result, earlier);
    const std::size_t reports = result.timeline->size();
    findDeadReports(result, earlier, overlap, progress);
    std::vector<Task> tasks;
    for (std::size_t i = 0; i < runners.size(); ++i) {
        Trace& trace = result.traces[i];
        trace.frames.resize(reports);
        if (!runners[i])
            continue;
        runners[i]->prepareFor(*result.waveform);
        trace.latencyS = runners[i]->latencyS(*result.waveform, result.timeline->instants);
        for (std::size_t first = reuseFrames(trace, earlier, overlap); first < reports; first += tasks.back().count)
            tasks.push_back(
                {.trace = i, .first = first, .count = std::min(runners[i]->reportsPerCall(), reports - first)});
    }
    parallelFor(tasks.size(), progress, [&](std::size_t i) { runTask(tasks[i], *runners[tasks[i].trace], result); });
    settleTasks(tasks, result);
    for (std::size_t i = 0; i < runners.size() && settings.measuresCost; ++i) {
        if (runners[i] && result.traces[i].timedEstimates == 0)
            measureCost(result.traces[i], *runners[i], *result.waveform);
    }
    if (settings.measuresTpe)
        fillTpeFloor(result, earlier, overlap);
    for (const engine::PhasorsPtr& device : result.source.phasors()) {
        result.traces.push_back(traceOf(device, result));
        std::ranges::copy(device->warnings, std::back_inserter(result.warnings));
    }
    if (settings.measuresTpe && source.hasSamples())
        fillDynamicTpe(result.traces, *result.waveform, progress);
    return result;
}

} // namespace pb::analyses
