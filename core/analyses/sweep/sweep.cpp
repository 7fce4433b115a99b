#include "core/analyses/sweep/sweep.h"

#include "core/analyses/comparison/score.h"
#include "core/io/setting.h"
#include "core/metrics/cramer_rao.h"

#include <algorithm>

namespace pb::analyses {
namespace {

constexpr std::size_t mostRuns = 200'000;

/// One point under one seed.
struct Run {
    std::vector<SweepValue> values; ///< with the single result in `median`
    std::vector<standards::AppliedLimits> limits;
    std::vector<Message> problems;
};

std::optional<double> boundFor(const SweepSettings& settings, const engine::Source& source,
                               const estimators::Spec& spec)
{
    const signal::Scenario& scenario = source.generator()->scenario();
    if (!scenario.noise || spec.method().external)
        return std::nullopt;
    const estimators::Reach reach = spec.make(source.sampling(settings.comparison.reportRate))->reach();
    return metrics::cramerRaoBound(settings.metric, scenario.noise->snrDb,
                                   reach.history + reach.before + reach.after + 1, scenario.sampleRateHz,
                                   scenario.phases);
}

Run runOnce(const SweepSettings& settings, const std::vector<double>& position, int seedOffset,
            engine::Progress& progress)
{
    const std::size_t count = settings.comparison.estimators.size();
    Run run{std::vector<SweepValue>(count)};
    signal::Scenario scenario = settings.scenario;
    const auto applyAxes = [&](std::vector<estimators::Spec> specs) {
        for (std::size_t axis = 0; axis < position.size(); ++axis)
            settings.axes[axis].parameter.apply(position[axis], scenario, specs);
        return specs;
    };
    try {
        ComparisonSettings each = settings.comparison;
        each.estimators = applyAxes({});
        each.measuresCost = false;
        each.measuresTpe = isTpe(settings.metric);
        std::vector<std::size_t> owners;
        for (std::size_t i = 0; i < count; ++i) {
            try {
                each.estimators.push_back(applyAxes({settings.comparison.estimators[i]}).front());
                owners.push_back(i);
            } catch (const InputError& error) {
                run.problems.push_back(error.message());
            }
        }
        if (scenario.noise)
            scenario.noise->seed = static_cast<int>((std::int64_t{scenario.noise->seed} + seedOffset) % INT32_MAX);

        const engine::Source source(scenario);
        const Comparison comparison = runComparison(source, each, source.span(), progress);
        const std::vector<Score> scores = scoresOf(comparison, source.span());
        run.limits = comparison.limits;
        for (std::size_t i = 0; i < owners.size(); ++i) {
            SweepValue& value = run.values[owners[i]];
            if (!comparison.traces[i].problem.empty()) {
                run.problems.push_back(comparison.traces[i].problem);
                continue;
            }
            if (const std::optional<metrics::Summary> summary = scores[i].error(settings.metric))
                value.median = settings.statistic == Statistic::Worst ? summary->worst : summary->rms;
            value.invalid = scores[i].invalid;
            value.bound = boundFor(settings, source, each.estimators[i]);
        }
    } catch (const InputError& error) {
        run.problems.push_back(error.message());
    }
    return run;
}

SweepValue overSeeds(std::span<const Run> runs, std::size_t estimator)
{
    SweepValue result{.bound = runs.front().values[estimator].bound};
    std::vector<double> values;
    for (const Run& run : runs) {
        result.invalid += run.values[estimator].invalid;
        if (run.values[estimator].median)
            values.push_back(*run.values[estimator].median);
    }
    if (!values.empty()) {
        result.median = metrics::quantile(values, 0.5);
        result.lowest = std::ranges::min(values);
        result.highest = std::ranges::max(values);
    }
    return result;
}

std::vector<SweepPoint> gridOf(const SweepSettings& settings)
{
    const std::vector<SweepAxis>& axes = settings.axes;
    const std::size_t rows = axes.size() == 2 ? axes[1].values.size() : 1;
    if (const std::size_t runs = rows * axes[0].values.size() * settings.seeds; runs > mostRuns)
        throw InputError(msg("That would be %1 runs; the limit is %2.", runs, mostRuns));

    std::vector<SweepPoint> points;
    for (std::size_t row = 0; row < rows; ++row) {
        for (const double value : axes[0].values)
            points.push_back({axes.size() == 2 ? std::vector{value, axes[1].values[row]} : std::vector{value}});
    }
    return points;
}

void addWarnings(Sweep& sweep, const std::vector<Run>& runs)
{
    constexpr std::size_t mostShown = 3;
    std::vector<Message> problems;
    for (const Run& run : runs) {
        for (const Message& problem : run.problems) {
            if (problems.size() < mostShown && std::ranges::count(problems, problem) == 0)
                problems.push_back(problem);
        }
    }
    if (sweep.limits.empty())
        throw InputError(problems.front());
    if (!problems.empty())
        sweep.warnings.push_back(msg("Some points are left empty. %1", Message::joined(problems, " ")));

    const std::vector<estimators::Spec>& specs = sweep.settings.comparison.estimators;
    for (std::size_t i = 0; i < specs.size(); ++i) {
        if (const auto count = std::ranges::count_if(
                sweep.points, [&](const SweepPoint& point) { return point.values[i].invalid > 0; }))
            sweep.warnings.push_back(
                msg("%1 has invalid reports at %2 of the points; its errors there cover only the valid ones.",
                    specs[i].label(), count));
    }
}

} // namespace

void SweepSettings::validate() const
{
    comparison.validate();
    io::Domain::whole(1, INT32_MAX).require("seeds", seeds);
    if (std::ranges::any_of(axes, [](const SweepAxis& axis) { return axis.values.empty(); }))
        throw InputError(msg("%1 is not set.", "axes.values"));
    if (axes.empty() || axes.size() > 2 || (axes.size() == 2 && axes[0].parameter.path == axes[1].parameter.path))
        throw InputError(msg("A sweep takes one parameter, or two different ones."));
    const bool addsNoise =
        std::ranges::any_of(axes, [](const SweepAxis& axis) { return axis.parameter.path.starts_with("noise."); });
    if (seeds > 1 && !scenario.noise && !addsNoise)
        throw InputError(
            msg("The signal has no noise, so every seed would give the same result. Add noise, or use one seed."));
}

Sweep runSweep(const SweepSettings& settings, engine::Progress& progress)
{
    settings.validate();
    Sweep sweep{settings, gridOf(settings)};
    const auto seeds = static_cast<std::size_t>(settings.seeds);
    std::vector<Run> runs(sweep.points.size() * seeds);
    parallelFor(runs.size(), progress, [&](std::size_t i) {
        runs[i] = runOnce(settings, sweep.points[i / seeds].position, static_cast<int>(i % seeds), progress);
    });

    for (std::size_t p = 0; p < sweep.points.size(); ++p) {
        SweepPoint& point = sweep.points[p];
        const std::span<const Run> ofPoint = std::span(runs).subspan(p * seeds, seeds);
        for (std::size_t i = 0; i < settings.comparison.estimators.size(); ++i)
            point.values.push_back(overSeeds(ofPoint, i));
        const std::vector<standards::AppliedLimits>& limits = ofPoint.front().limits;
        if (limits.empty())
            continue;
        if (sweep.limits.empty())
            sweep.limits = limits;
        const standards::AppliedLimits& chosen = limits.front();
        if (const standards::Limit* limit = findLimit(chosen.limits, settings.metric)) {
            point.limit = limit->value;
            point.insideTest = chosen.outside.empty() && chosen.hasMargin && !chosen.judgedS;
        }
    }
    addWarnings(sweep, runs);
    return sweep;
}

} // namespace pb::analyses
