#include "core/analyses/compliance/judge.h"

#include "core/metrics/step_response.h"

#include <algorithm>

namespace pb::analyses {
namespace {

using metrics::Metric;
using standards::Requirement;
using standards::Test;
using standards::TestPlan;
using Sample = Observation::Sample;

const double invalidValue = std::nan("");

std::vector<Sample> errorsOf(const Requirement& requirement, const standards::TestPoint& point, const Trace& trace,
                             Metric metric)
{
    const engine::Timeline& timeline = *trace.timeline;
    const bool keepsAll = isStep(requirement.test) || requirement.test == Test::Ramp;
    std::vector<Sample> samples;
    const auto [first, end] = timeline.indices({point.judgedFromS, point.judgedToS});
    for (std::size_t i = first; i < end; ++i) {
        Sample sample{
            .x = point.x, .timeS = timeline.timesS[i], .value = trace.error(metric, i).value_or(invalidValue)};
        if (keepsAll)
            sample.x = isStep(requirement.test) ? sample.timeS - point.x : timeline.truth[i].frequencyHz;
        if (keepsAll || samples.empty())
            samples.push_back(sample);
        else if (std::isnan(samples[0].value) || std::abs(sample.value) > std::abs(samples[0].value))
            samples[0] = sample;
    }
    return samples;
}

/// In % of the step, from the true level before it.
std::vector<Sample> steppedOf(const Requirement& requirement, const standards::TestPoint& point, const Trace& trace)
{
    const signal::Step& step = point.scenario.steps.front();
    std::vector<Sample> samples;
    for (std::size_t i = 0; i < trace.frames.size(); ++i) {
        Sample sample{
            .x = trace.timeline->timesS[i] - point.x, .timeS = trace.timeline->timesS[i], .value = invalidValue};
        if (const estimators::Estimate* estimate = trace.frames[i].estimate()) {
            const dsp::Complex relative = estimate->phasor / trace.timeline->truth.front().phasor;
            sample.value = requirement.test == Test::MagnitudeStep
                               ? 1e4 * (std::abs(relative) - 1) / step.magnitudePct
                               : 100 * dsp::toDegrees(std::arg(relative)) / step.angleDeg;
        }
        samples.push_back(sample);
    }
    return samples;
}

template <typename SamplesOf>
Curves merged(const TestPlan& plan, const std::vector<Observation>& observations, SamplesOf samplesOf)
{
    std::vector<std::vector<Sample>> bySeries(plan.series.size());
    for (std::size_t p = 0; p < observations.size(); ++p)
        std::ranges::copy(samplesOf(observations[p]), std::back_inserter(bySeries[plan.points[p].series]));
    Curves curves;
    for (std::vector<Sample>& samples : bySeries) {
        std::ranges::sort(samples, {}, &Sample::x);
        Curves::Series& series = curves.series.emplace_back();
        std::ranges::transform(samples, std::back_inserter(series.x), &Sample::x);
        std::ranges::transform(samples, std::back_inserter(series.y), &Sample::value);
    }
    return curves;
}

Curves::Series validPart(const Curves::Series& series)
{
    Curves::Series valid;
    for (std::size_t i = 0; i < series.x.size(); ++i) {
        if (!std::isnan(series.y[i])) {
            valid.x.push_back(series.x[i]);
            valid.y.push_back(series.y[i]);
        }
    }
    return valid;
}

void consider(Check& check, double value, std::size_t point, double timeS)
{
    if (std::isnan(value) || (check.worst && std::abs(value) <= *check.worst))
        return;
    check.worst = std::abs(value);
    check.point = point;
    check.timeS = timeS;
}

void measureStep(Check& check, const Requirement& requirement, const TestPlan& plan, const TestResult& result)
{
    const std::optional<Metric> error = errorBehind(check.limit.metric);
    for (std::size_t s = 0; s < plan.series.size(); ++s) {
        const Curves::Series series = validPart((error ? result.errors.at(*error) : result.stepped).series[s]);
        if (series.x.size() < 2)
            continue;
        const std::size_t point =
            std::ranges::find(plan.points, s, &standards::TestPoint::series) - plan.points.begin();
        if (error) {
            const metrics::ResponseTime response =
                metrics::responseTime(series.x, series.y, findLimit(requirement.thresholds, *error)->value);
            consider(check, response.seconds, point, plan.points[point].x);
            check.unsettled = check.unsettled || !response.settles;
        } else {
            const metrics::StepShape shape = metrics::stepShape(series.x, series.y);
            consider(check, check.limit.metric == Metric::Delay ? shape.delayS : shape.overshootPct, point,
                     plan.points[point].x);
        }
    }
}

std::vector<Metric> absentFrom(const Trace& trace)
{
    const auto lacks = [&](double estimators::Estimate::*quantity) {
        return std::ranges::any_of(trace.frames, [&](const Frame& frame) {
            return frame.estimate() != nullptr && std::isnan(frame.estimate()->*quantity);
        });
    };
    std::vector<Metric> absent;
    if (lacks(&estimators::Estimate::frequencyHz))
        absent.push_back(Metric::Fe);
    if (lacks(&estimators::Estimate::rocofHzPerS))
        absent.push_back(Metric::Rfe);
    return absent;
}

/// What is reported can still fail, however much is left out. Gaps in a response say nothing of its length.
void markIfAbsent(Check& check, const std::vector<Observation>& observations)
{
    const std::optional<Metric> behind = errorBehind(check.limit.metric);
    const bool isLeftOut = std::ranges::any_of(observations, [&](const Observation& each) {
        return std::ranges::count(each.absent, behind.value_or(check.limit.metric)) > 0;
    });
    check.absent = isLeftOut && check.invalid == 0 && (behind || !check.worst || check.isWithinLimit());
    if (check.absent) {
        check.worst.reset();
        check.unsettled = false;
    }
}

} // namespace

Observation observe(const Requirement& requirement, const standards::TestPoint& point, const Trace& trace)
{
    Observation observation{.absent = absentFrom(trace)};
    for (std::size_t i = 0; i < trace.frames.size(); ++i) {
        if (trace.frames[i].estimate() == nullptr && observation.invalid++ == 0)
            observation.firstInvalidS = trace.timeline->timesS[i];
    }
    if (requirement.test == Test::Latency) {
        observation.errors[Metric::Latency] = {
            {.x = point.x, .timeS = 0, .value = trace.latencyS ? std::max(*trace.latencyS, 0.0) : invalidValue}};
        return observation;
    }
    for (const standards::Limit& limit : isStep(requirement.test) ? requirement.thresholds : requirement.limits)
        observation.errors[limit.metric] = errorsOf(requirement, point, trace, limit.metric);
    if (isStep(requirement.test))
        observation.stepped = steppedOf(requirement, point, trace);
    return observation;
}

TestResult judge(const Requirement& requirement, const TestPlan& plan, const std::vector<Observation>& observations)
{
    TestResult result;
    if (observations.empty())
        return result;
    for (const auto& entry : observations.front().errors)
        result.errors[entry.first] =
            merged(plan, observations, [&](const Observation& each) { return each.errors.at(entry.first); });
    if (isStep(requirement.test))
        result.stepped = merged(plan, observations, [](const Observation& each) { return each.stepped; });

    for (const standards::Limit& limit : requirement.limits) {
        Check& check = result.checks.emplace_back(Check{limit});
        if (isStep(requirement.test)) {
            measureStep(check, requirement, plan, result);
        } else {
            for (std::size_t p = 0; p < observations.size(); ++p) {
                for (const Sample& sample : observations[p].errors.at(limit.metric))
                    consider(check, sample.value, p, sample.timeS);
            }
        }
        // An invalid report is worse than any error, so the first one is the case to look at.
        for (std::size_t p = observations.size(); p-- > 0;) {
            check.invalid += observations[p].invalid;
            check.unplayed += observations[p].wasPlayed ? 0 : 1;
            check.unsynchronised += observations[p].unsynchronised;
            if (observations[p].invalid > 0)
                std::tie(check.point, check.timeS) = std::pair(p, observations[p].firstInvalidS);
        }
        markIfAbsent(check, observations);
    }
    return result;
}

} // namespace pb::analyses
