#include "core/analyses/compliance/compliance.h"

#include "core/analyses/compliance/judge.h"
#include "core/engine/runner.h"
#include "core/input_error.h"
#include "core/text.h"

#include <algorithm>
#include <mutex>

namespace pb::analyses {
namespace {

using standards::Test;

/// The first or the last point of a series, or the nearest to nominal on either side of an out-of-band test's passband.
bool isExtreme(const standards::TestPlan& plan, std::size_t index)
{
    const standards::TestPoint& point = plan.points[index];
    // The other phases of a harmonic, and the other times of a step, bring out nothing new.
    if (!point.scenario.harmonics.empty() && point.series > 0)
        return false;
    if (!point.scenario.steps.empty())
        return index == 0 || plan.points[index - 1].series != point.series;
    const auto endsHere = [&](std::size_t neighbour) {
        if (neighbour >= plan.points.size() || plan.points[neighbour].series != point.series)
            return true;
        const double nominalHz = point.scenario.nominalHz;
        return !point.scenario.interharmonics.empty() &&
               (point.x < nominalHz) != (plan.points[neighbour].x < nominalHz);
    };
    return index == 0 || endsHere(index - 1) || endsHere(index + 1);
}

/// To the longest that any test's signal brought out.
void raiseLatency(std::vector<Observation>& observations, double longestS)
{
    for (Observation& observation : observations) {
        for (Observation::Sample& sample : observation.errors.at(metrics::Metric::Latency))
            sample.value = std::max(sample.value, longestS);
    }
}

signal::Scenario baseScenario(const ComplianceSettings& settings)
{
    signal::Scenario base{.nominalHz = settings.nominalHz,
                          .sampleRateHz = settings.sampleRateHz,
                          .phases = settings.phases,
                          .noise = settings.noise};
    signal::validate(base);
    return base;
}

/// The runs have found them already, so this asks the program nothing new.
void addConventions(Compliance& result, const engine::Progress& progress)
{
    const ComplianceSettings& settings = result.settings;
    const estimators::Sampling sampling = engine::Source(baseScenario(settings)).sampling(settings.reportRate);
    for (std::size_t e = 0; e < result.verdicts.size(); ++e) {
        EstimatorVerdict& verdict = result.verdicts[e];
        if (!settings.estimators[e].method().external || !verdict.problem.empty())
            continue;
        for (const Message& note : makeRunner(settings.estimators[e], sampling, settings.phases, progress)->notes())
            verdict.conventions.push_back(msg("%1: %2", verdict.label, note));
    }
}

/// The first and last of a run of values, or all of a few.
std::string listOf(std::vector<double> values)
{
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values.size() == 1 ? toText(values.front()) : toText(values.front()) + "–" + toText(values.back());
}

} // namespace

void ComplianceSettings::validate() const
{
    if (!profile)
        throw InputError(msg("%1 is not set.", "profile"));
    static_cast<void>(profile->requirements(performanceClass, nominalHz, reportRate));
    static_cast<void>(baseScenario(*this));
}

bool TestResult::passes() const
{
    return std::ranges::all_of(checks, &Check::passes);
}

bool EstimatorVerdict::passes() const
{
    return problem.empty() && std::ranges::all_of(tests, &TestResult::passes);
}

bool TestResult::fails() const
{
    return std::ranges::any_of(checks, &Check::fails);
}

bool EstimatorVerdict::fails() const
{
    return !problem.empty() || std::ranges::any_of(tests, &TestResult::fails);
}

std::vector<Message> EstimatorVerdict::notReported() const
{
    const auto lacks = [&](metrics::Metric error) {
        return std::ranges::any_of(tests, [&](const TestResult& test) {
            return std::ranges::any_of(test.checks, [&](const Check& check) {
                return check.absent && errorBehind(check.limit.metric).value_or(check.limit.metric) == error;
            });
        });
    };
    std::vector<Message> notes;
    if (lacks(metrics::Metric::Fe))
        notes.push_back(msg("%1 leaves out the frequency, so FE is not tested.", label));
    if (lacks(metrics::Metric::Rfe))
        notes.push_back(msg("%1 leaves out ROCOF, so RFE is not tested.", label));
    return notes;
}

bool Compliance::allPass() const
{
    return std::ranges::all_of(verdicts, &EstimatorVerdict::passes);
}

std::vector<Message> Compliance::notTested() const
{
    std::vector<Message> notes;
    for (std::size_t r = 0; r < plans.size(); ++r) {
        const standards::TestPlan& plan = plans[r];
        const Message& test = nameOf(requirements[r].test).label;
        if (!plan.untestable.empty())
            notes.push_back(msg("%1, %2 %3: not tested. %4", test, plan.xTitle,
                                trimmed(listOf(plan.untestable) + ' ' + plan.xUnit), plan.whyUntestable));
        else if (plan.points.empty())
            notes.push_back(msg("%1: not tested. %2", test, plan.whyUntestable));
    }
    return notes;
}

Compliance runCompliance(const ComplianceSettings& settings, engine::Progress& progress)
{
    settings.validate();
    Compliance result{
        settings, settings.profile->requirements(settings.performanceClass, settings.nominalHz, settings.reportRate)};
    const signal::Scenario base = baseScenario(settings);
    struct Task {
        std::size_t requirement;
        std::size_t point;
    };
    std::vector<Task> tasks;
    // For each estimator and requirement, what each point showed.
    std::vector<std::vector<std::vector<Observation>>> observations(settings.estimators.size());
    for (const standards::Requirement& requirement : result.requirements) {
        const standards::TestPlan& plan = result.plans.emplace_back(planFor(requirement, base, settings.reportRate));
        for (std::size_t point = 0; point < plan.points.size(); ++point)
            tasks.push_back({result.plans.size() - 1, point});
        for (auto& ofEstimator : observations)
            ofEstimator.emplace_back(plan.points.size());
    }
    if (tasks.empty())
        throw InputError(result.notTested().front());

    result.verdicts.resize(settings.estimators.size());
    std::mutex mutex;
    const bool limitsLatency =
        std::ranges::count(result.requirements, Test::Latency, &standards::Requirement::test) > 0;
    std::vector<double> latenciesS(settings.estimators.size());
    parallelFor(tasks.size(), progress, [&](std::size_t i) {
        const Task task = tasks[i];
        const standards::TestPoint& point = result.plans[task.requirement].points[task.point];
        const engine::Source source(point.scenario);
        const Comparison comparison =
            runComparison(source,
                          {.estimators = settings.estimators,
                           .reportRate = settings.reportRate,
                           .measuresTpe = false,
                           .measuresCost = false,
                           .probesLatency = limitsLatency && isExtreme(result.plans[task.requirement], task.point)},
                          source.span(), progress);
        for (std::size_t e = 0; e < comparison.traces.size(); ++e)
            observations[e][task.requirement][task.point] =
                observe(result.requirements[task.requirement], point, comparison.traces[e]);

        const std::scoped_lock lock(mutex);
        for (std::size_t e = 0; e < comparison.traces.size(); ++e) {
            if (settings.estimators[e].method().external)
                latenciesS[e] = std::max(latenciesS[e], comparison.traces[e].latencyS.value_or(0));
            result.verdicts[e].label = comparison.traces[e].label;
            if (result.verdicts[e].problem.empty())
                result.verdicts[e].problem = comparison.traces[e].problem;
        }
    });

    for (std::size_t e = 0; e < observations.size(); ++e) {
        for (std::size_t r = 0; r < result.requirements.size(); ++r) {
            if (result.requirements[r].test == Test::Latency)
                raiseLatency(observations[e][r], latenciesS[e]);
            result.verdicts[e].tests.push_back(judge(result.requirements[r], result.plans[r], observations[e][r]));
        }
    }
    addConventions(result, progress);
    return result;
}

} // namespace pb::analyses
