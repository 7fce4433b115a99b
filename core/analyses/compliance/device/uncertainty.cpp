#include "core/analyses/compliance/device/uncertainty.h"

namespace pb::analyses {
namespace {

using metrics::Metric;
using standards::Requirement;

/// In the metric's unit. A source's TVE may be all in its magnitude, or all in its angle and so in its timing.
double uncertaintyOf(Metric metric, const Uncertainty& uncertainty, const Requirement& requirement, double nominalHz)
{
    const double angleRad = std::asin(uncertainty.tvePct / 100);
    switch (metric) {
    case Metric::Tve:
    case Metric::Amplitude:
        return uncertainty.tvePct;
    case Metric::Angle:
        return dsp::toDegrees(angleRad);
    case Metric::Fe:
        return uncertainty.feHz;
    case Metric::Rfe:
        return uncertainty.rfeHzPerS;
    case Metric::Delay:
        return angleRad / (dsp::twoPi * nominalHz);
    case Metric::Overshoot:
        return requirement.test == standards::Test::MagnitudeStep
                   ? 100 * uncertainty.tvePct / requirement.conditions.sizePct
                   : 100 * dsp::toDegrees(angleRad) / requirement.conditions.sizeDeg;
    case Metric::Latency:
        return uncertainty.latencyS;
    default:
        return 0;
    }
}

/// Stricter for a `sign` of −1, and more lenient for +1.
Requirement moved(Requirement requirement, double sign, const Uncertainty& uncertainty, double nominalHz)
{
    for (std::vector<standards::Limit>* limits : {&requirement.limits, &requirement.thresholds}) {
        for (standards::Limit& limit : *limits)
            limit.value += sign * uncertaintyOf(limit.metric, uncertainty, requirement, nominalHz);
    }
    return requirement;
}

} // namespace

TestResult judgeWithin(const Uncertainty& uncertainty, const Requirement& requirement, const standards::TestPlan& plan,
                       const std::vector<Observation>& observations)
{
    TestResult result = judge(requirement, plan, observations);
    if (result.checks.empty() || uncertainty == Uncertainty())
        return result;
    const double nominalHz = plan.points.front().scenario.nominalHz;
    const TestResult strict = judge(moved(requirement, -1, uncertainty, nominalHz), plan, observations);
    const TestResult lenient = judge(moved(requirement, 1, uncertainty, nominalHz), plan, observations);
    for (std::size_t c = 0; c < result.checks.size(); ++c) {
        Check& check = result.checks[c];
        if (const double own = uncertaintyOf(check.limit.metric, uncertainty, requirement, nominalHz); own > 0)
            check.uncertainty = own;
        check.undecided = check.isMeasured() && !strict.checks[c].isWithinLimit() && !lenient.checks[c].fails();
    }
    return result;
}

} // namespace pb::analyses
