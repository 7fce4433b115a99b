#include "core/standards/requirement.h"

#include <algorithm>

namespace pb::standards {
namespace {

std::vector<TestName> describeTests()
{
    using C = Conditions;
    using M = metrics::Metric;
    const ConditionName duration{"duration_s", &C::durationS, 0.1, 600};
    const ConditionName span{"span_hz", &C::spanHz, 0.01, 25};
    const ConditionName stepHz{"step_hz", &C::stepHz, 0.001, 100};
    const ConditionName lowestHz{"lowest_hz", &C::lowestHz, 0.01, 1000};
    const ConditionName highestHz{"highest_hz", &C::highestHz, 0.01, 5000};
    const ConditionName level{"level_pct", &C::levelPct, 0.001, 100};
    const ConditionName am{"am_pct", &C::amPct, 0.001, 99};
    const ConditionName pm{"pm_rad", &C::pmRad, 0.0001, 3};
    const ConditionName runs{"runs", &C::runs, 10, 1000};
    const std::vector<M> errors(metrics::truthMetrics.begin(), metrics::truthMetrics.end());
    const std::vector responses{M::TveResponse, M::FeResponse, M::RfeResponse, M::Delay, M::Overshoot};

    return {
        {Test::FrequencyRange, "frequency-range", msg("Frequency range"), {span, stepHz, duration}, errors},
        {Test::Magnitude,
         "magnitude",
         msg("Magnitude"),
         {{"lowest_pct", &C::lowestPct, 0.01, 10000},
          {"highest_pct", &C::highestPct, 0.01, 10000},
          {"step_pct", &C::stepPct, 0.1, 1000},
          duration},
         errors},
        {Test::PhaseAngle, "phase-angle", msg("Phase angle"), {{"step_deg", &C::stepDeg, 0.1, 180}, duration}, errors},
        {Test::Harmonics,
         "harmonics",
         msg("Harmonics"),
         {level, {"highest_order", &C::highestOrder, 2, 1000}, duration},
         errors},
        {Test::OutOfBand,
         "out-of-band",
         msg("Out-of-band"),
         {level,
          lowestHz,
          highestHz,
          {"guard_hz", &C::guardHz, 0.1, 1000},
          {"detune_hz", &C::detuneHz, 0, 25},
          stepHz,
          duration},
         errors},
        {Test::AmplitudeModulation,
         "amplitude-modulation",
         msg("Amplitude modulation"),
         {am, lowestHz, highestHz, stepHz, duration},
         errors},
        {Test::PhaseModulation,
         "phase-modulation",
         msg("Phase modulation"),
         {pm, lowestHz, highestHz, stepHz, duration},
         errors},
        {Test::CombinedModulation,
         "combined-modulation",
         msg("Combined modulation"),
         {am, pm, lowestHz, highestHz, stepHz, duration},
         errors},
        {Test::Ramp,
         "ramp",
         msg("Ramp"),
         {span, {"rate_hz_s", &C::rateHzPerS, 0.01, 100}, {"exclude_s", &C::excludeS, 0, 10}},
         errors},
        {Test::MagnitudeStep,
         "magnitude-step",
         msg("Magnitude step"),
         {{"size_pct", &C::sizePct, 0.1, 99}, runs},
         responses},
        {Test::PhaseStep, "phase-step", msg("Phase step"), {{"size_deg", &C::sizeDeg, 0.1, 120}, runs}, responses},
        {Test::Latency, "latency", msg("Latency"), {}, {M::Latency}},
    };
}

} // namespace

const std::vector<TestName>& testNames()
{
    static const std::vector<TestName> names = describeTests();
    return names;
}

const TestName& nameOf(Test test)
{
    return *std::ranges::find(testNames(), test, &TestName::test);
}

const std::vector<std::string>& statusNames()
{
    static const std::vector<std::string> names{"verified", "single-source", "provisional", "user"};
    return names;
}

const Limit* findLimit(const std::vector<Limit>& limits, metrics::Metric metric)
{
    const auto found = std::ranges::find(limits, metric, &Limit::metric);
    return found == limits.end() ? nullptr : &*found;
}

} // namespace pb::standards
