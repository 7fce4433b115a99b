#include "core/analyses/compliance/worst_case.h"

#include "core/analyses/comparison/score.h"
#include "core/metrics/step_response.h"

#include <algorithm>

namespace pb::analyses {

using metrics::Metric;
using standards::Test;

namespace {

auto gravityOf(const Check& check)
{
    return std::tuple(check.fails(), check.undecided, !check.passes(), check.shareOfLimit());
}

Quantity chartOf(Metric metric, Test test)
{
    switch (errorBehind(metric).value_or(metric)) {
    case Metric::Tve:
        return Quantity::Total;
    case Metric::Fe:
        return Quantity::Frequency;
    case Metric::Rfe:
        return Quantity::Rocof;
    case Metric::Amplitude:
        return Quantity::Amplitude;
    case Metric::Angle:
        return Quantity::Phase;
    default:
        return test == Test::MagnitudeStep ? Quantity::Amplitude : Quantity::Phase;
    }
}

/// A part of a merged step response, in the time since the step.
struct Feature {
    double reportS = 0; ///< the report that shows it best
    std::optional<engine::TimeSpan> span;
};

Feature responseIn(const Curves::Series& errors, double threshold)
{
    const auto size = [](double error) { return std::abs(error); };
    Feature feature{errors.x[std::ranges::max_element(errors.y, {}, size) - errors.y.begin()]};
    const auto beyond = std::ranges::find_if(errors.y, [=](double error) { return std::abs(error) > threshold; });
    if (beyond == errors.y.end())
        return feature;
    // Cut off at its first point beyond the threshold, the response is as long as the way from the crossing to there.
    const auto count = static_cast<std::size_t>(beyond - errors.y.begin() + 1);
    const double leavesS =
        errors.x[count - 1] -
        metrics::responseTime(std::span(errors.x).first(count), std::span(errors.y).first(count), threshold).seconds;
    feature.span = {leavesS, leavesS + metrics::responseTime(errors.x, errors.y, threshold).seconds};
    return feature;
}

Feature shapeIn(const Curves::Series& stepped, Metric metric)
{
    const metrics::StepShape shape = metrics::stepShape(stepped.x, stepped.y);
    if (metric == Metric::Overshoot) {
        const auto fromHalfWay = [&](double value) { return std::abs(value - (shape.before + shape.after) / 2); };
        return {stepped.x[std::ranges::max_element(stepped.y, {}, fromHalfWay) - stepped.y.begin()]};
    }
    Feature feature{std::ranges::min(stepped.x, {}, [&](double x) { return std::abs(x - shape.delayS); })};
    if (std::abs(shape.delayS) > roundingError)
        feature.span = {std::min(shape.delayS, 0.0), std::max(shape.delayS, 0.0)};
    return feature;
}

/// A step's response is merged from runs with the step at different times. This takes the one with the telling report.
void findInStep(WorstCase& worst, const Compliance& compliance, const TestResult& result, const LocatedCheck& located)
{
    const standards::TestPlan& plan = compliance.plans[located.requirement];
    const std::size_t series = plan.points[located.check->point].series;
    const Metric metric = located.check->limit.metric;
    const std::optional<Metric> error = errorBehind(metric);
    const Feature feature =
        error ? responseIn(result.errors.at(*error).series[series],
                           findLimit(compliance.requirements[located.requirement].thresholds, *error)->value)
              : shapeIn(result.stepped.series[series], metric);
    const int rate = compliance.settings.reportRate;
    const standards::TestPoint& run = *std::ranges::min_element(plan.points, {}, [&](const standards::TestPoint& each) {
        return std::pair(each.series != series, std::abs(std::remainder((each.x + feature.reportS) * rate, 1)));
    });
    const engine::TimeSpan sinceStep =
        feature.span.value_or(engine::TimeSpan{feature.reportS - 0.5 / rate, feature.reportS + 0.5 / rate});
    worst.scenario = run.scenario;
    worst.span = {run.x + sinceStep.fromS, run.x + sinceStep.toS};
    worst.timeS = (worst.span.fromS + worst.span.toS) / 2;
}

} // namespace

std::vector<Test> testsOf(const Compliance& compliance)
{
    return testsIn(compliance.requirements);
}

std::vector<LocatedCheck> checksIn(const Compliance& compliance, std::size_t estimator, Test test)
{
    std::vector<LocatedCheck> checks;
    for (std::size_t r = 0; r < compliance.requirements.size(); ++r) {
        for (const Check& check : compliance.verdicts[estimator].tests[r].checks) {
            if (compliance.requirements[r].test == test)
                checks.push_back({r, &check});
        }
    }
    return checks;
}

std::optional<LocatedCheck> decisiveCheck(const Compliance& compliance, std::size_t estimator, Test test)
{
    std::optional<LocatedCheck> decisive;
    for (const LocatedCheck& each : checksIn(compliance, estimator, test)) {
        if (each.check->isMeasured() && (!decisive || gravityOf(*each.check) > gravityOf(*decisive->check)))
            decisive = each;
    }
    return decisive;
}

MatrixCell worstCell(const Compliance& compliance, std::optional<std::size_t> estimator)
{
    MatrixCell worst{estimator.value_or(0), compliance.requirements.front().test};
    const Check* gravest = nullptr;
    for (std::size_t e = 0; e < compliance.verdicts.size(); ++e) {
        for (const Test test : estimator.value_or(e) == e ? testsOf(compliance) : std::vector<Test>()) {
            const std::optional<LocatedCheck> decisive = decisiveCheck(compliance, e, test);
            if (decisive && (gravest == nullptr || gravityOf(*decisive->check) > gravityOf(*gravest))) {
                gravest = decisive->check;
                worst = {.estimator = e, .test = test};
            }
        }
    }
    return worst;
}

std::optional<WorstCase> worstCaseOf(const Compliance& compliance, std::size_t estimator, const LocatedCheck& located)
{
    const Check& check = *located.check;
    const EstimatorVerdict& verdict = compliance.verdicts[estimator];
    const Test test = compliance.requirements[located.requirement].test;
    if (test == Test::Latency || check.absent || !verdict.problem.empty() || compliance.device)
        return std::nullopt;
    const standards::TestPoint& point = compliance.plans[located.requirement].points[check.point];
    WorstCase worst{.scenario = point.scenario,
                    .chart = chartOf(check.limit.metric, test),
                    .timeS = check.timeS,
                    .span = {0, point.scenario.durationS},
                    .isStep = isStep(test)};
    // An invalid report counts wherever it is.
    if (check.invalid == 0)
        worst.span = {point.judgedFromS, std::min(point.judgedToS, worst.span.toS)};
    if (worst.isStep && check.invalid == 0 && check.worst)
        findInStep(worst, compliance, verdict.tests[located.requirement], located);
    return worst;
}

} // namespace pb::analyses
