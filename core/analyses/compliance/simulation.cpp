#include "core/analyses/compliance/compliance.h"
#include "core/analyses/compliance/judge.h"
#include "core/analyses/compliance/test_keys.h"
#include "core/engine/runner.h"
#include "core/input_error.h"

#include <algorithm>
#include <mutex>

// runCompliance(): estimators on generated signals. device/run.cpp is its counterpart for a device.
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

/// A signal to run.
struct Task {
    std::optional<std::size_t> requirement; ///< empty if its test is left out, and it only serves to find a latency
    std::size_t point = 0;
    signal::Scenario scenario;
    bool probesLatency = false;
};

/// Fills in the requirements, their plans, and what is left out.
std::vector<Task> planRun(Compliance& result)
{
    const ComplianceSettings& settings = result.settings;
    const std::vector<standards::Requirement>& all =
        settings.profile->requirements(settings.performanceClass, settings.nominalHz, settings.reportRate);
    result.leftOut = testsLeftOut(settings);
    // A user's estimator may look further ahead on some signals, so its latency takes those of every test.
    const bool probes = isWanted(settings, Test::Latency) &&
                        std::ranges::count(all, Test::Latency, &standards::Requirement::test) > 0 &&
                        std::ranges::any_of(settings.estimators, [](const estimators::Spec& spec) {
                            return spec.method().external != nullptr;
                        });
    std::vector<Task> tasks;
    for (const standards::Requirement& requirement : all) {
        const standards::TestPlan plan = planFor(requirement, baseScenario(settings), settings.reportRate);
        std::optional<std::size_t> index;
        if (isWanted(settings, requirement.test)) {
            index = result.plans.size();
            result.requirements.push_back(requirement);
            result.plans.push_back(plan);
        }
        for (std::size_t point = 0; point < plan.points.size(); ++point) {
            if (const bool isProbe = probes && isExtreme(plan, point); index || isProbe)
                tasks.push_back({.requirement = index,
                                 .point = point,
                                 .scenario = plan.points[point].scenario,
                                 .probesLatency = isProbe});
        }
    }
    return tasks;
}

} // namespace

Compliance runCompliance(const ComplianceSettings& settings, engine::Progress& progress)
{
    settings.validate();
    Compliance result{settings};
    const std::vector<Task> tasks = planRun(result);
    if (std::ranges::all_of(result.plans, [](const standards::TestPlan& plan) { return plan.points.empty(); }))
        throw InputError(result.notTested().front());
    // For each estimator and requirement, what each point showed.
    std::vector<std::vector<std::vector<Observation>>> observations(settings.estimators.size());
    for (auto& ofEstimator : observations) {
        for (const standards::TestPlan& plan : result.plans)
            ofEstimator.emplace_back(plan.points.size());
    }

    result.verdicts.resize(settings.estimators.size(), {.partial = !result.leftOut.empty()});
    std::mutex mutex;
    std::vector<double> latenciesS(settings.estimators.size());
    parallelFor(tasks.size(), progress, [&](std::size_t i) {
        const Task& task = tasks[i];
        const engine::Source source(task.scenario);
        const Comparison comparison = runComparison(source,
                                                    {.estimators = settings.estimators,
                                                     .reportRate = settings.reportRate,
                                                     .measuresTpe = false,
                                                     .measuresCost = false,
                                                     .probesLatency = task.probesLatency},
                                                    source.span(), progress);
        if (const std::optional<std::size_t> r = task.requirement) {
            for (std::size_t e = 0; e < comparison.traces.size(); ++e)
                observations[e][*r][task.point] =
                    observe(result.requirements[*r], result.plans[*r].points[task.point], comparison.traces[e]);
        }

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
