#include "core/standards/applied_limits.h"

#include <algorithm>
#include <utility>

namespace pb::standards {
namespace {

using metrics::Metric;
using signal::Scenario;

/// So that a value typed as the test's own counts as inside it.
constexpr double slack = 1e-9;

bool hasSteps(const Scenario& s)
{
    return !signal::edgesS(s).empty() || (s.dc && (s.dc->startS > 0 || s.repeatS > 0));
}

/// Tests that suit the scenario, the best first. The most demanding component decides.
std::vector<Test> testsFor(const Scenario& s)
{
    std::vector<Test> tests;
    if (hasSteps(s)) {
        const bool angleOnly = s.steps.empty() ? !s.phaseJumps.empty() : s.steps.front().magnitudePct == 0;
        tests.push_back(angleOnly ? Test::PhaseStep : Test::MagnitudeStep);
    }
    if (s.am && s.pm)
        tests.push_back(Test::CombinedModulation);
    if (s.pm || s.swing)
        tests.push_back(Test::PhaseModulation);
    if (s.am)
        tests.insert(tests.end(), {Test::AmplitudeModulation, Test::CombinedModulation});
    if (s.ramp)
        tests.push_back(Test::Ramp);
    if (!s.interharmonics.empty() || !s.growingTones.empty())
        tests.push_back(Test::OutOfBand);
    if (!s.harmonics.empty())
        tests.push_back(Test::Harmonics);
    tests.push_back(Test::FrequencyRange);
    return tests;
}

bool within(double value, double lowest, double highest)
{
    return value >= lowest - slack && value <= highest + slack;
}

bool modulationCovered(const std::optional<signal::Modulation>& m, double depth, const Conditions& c)
{
    return depth == 0 || (m && m->depth <= depth + slack && m->frequencyHz <= c.highestHz + slack);
}

/// Whether the test's own component is within its range. That component is taken out of `s`.
bool takeTestedPart(Scenario& s, const Requirement& requirement)
{
    const Conditions& c = requirement.conditions;
    switch (requirement.test) {
    case Test::Harmonics: {
        const auto harmonics = std::exchange(s.harmonics, {});
        return harmonics.size() == 1 && harmonics[0].order <= c.highestOrder &&
               harmonics[0].magnitudePct <= c.levelPct + slack;
    }
    case Test::OutOfBand: {
        const auto tones = std::exchange(s.interharmonics, {});
        const bool detuneCovered = std::abs(std::exchange(s.offsetHz, 0)) <= c.detuneHz + slack;
        return detuneCovered && tones.size() == 1 && tones[0].magnitudePct <= c.levelPct + slack &&
               within(tones[0].frequencyHz, c.lowestHz, c.highestHz) &&
               std::abs(tones[0].frequencyHz - s.nominalHz) >= c.guardHz - slack;
    }
    case Test::AmplitudeModulation:
    case Test::PhaseModulation:
    case Test::CombinedModulation: {
        const bool amCovered = modulationCovered(c.amPct > 0 ? std::exchange(s.am, {}) : std::nullopt, c.amPct, c);
        return modulationCovered(c.pmRad > 0 ? std::exchange(s.pm, {}) : std::nullopt, c.pmRad, c) && amCovered;
    }
    case Test::MagnitudeStep:
    case Test::PhaseStep:
        return std::ranges::all_of(std::exchange(s.steps, {}), [&](const signal::Step& step) {
            return std::abs(step.magnitudePct) <= c.sizePct + slack && std::abs(step.angleDeg) <= c.sizeDeg + slack;
        });
    default: {
        const signal::FrequencySpan span = signal::carrierSpan(s);
        const bool rateCovered =
            requirement.test != Test::Ramp || std::abs(std::exchange(s.ramp, {})->rateHzPerS) <= c.rateHzPerS + slack;
        s.offsetHz = 0;
        return rateCovered && within(span.lowestHz - s.nominalHz, -c.spanHz, c.spanHz) &&
               within(span.highestHz - s.nominalHz, -c.spanHz, c.spanHz);
    }
    }
}

std::vector<Message> partsOf(const Scenario& s)
{
    std::vector<Message> parts;
    const auto note = [&](bool present, const Message& name) {
        if (present)
            parts.push_back(name);
    };
    note(s.offsetHz != 0, msg("an offset"));
    note(s.am.has_value(), msg("AM"));
    note(s.pm.has_value(), msg("PM"));
    note(s.ramp.has_value(), msg("a ramp"));
    note(s.swing.has_value(), msg("a swing"));
    note(!s.steps.empty(), msg("steps"));
    note(!s.harmonics.empty(), msg("harmonics"));
    note(!s.interharmonics.empty(), msg("interharmonics"));
    note(!s.growingTones.empty(), msg("growing tones"));
    note(s.fault.has_value(), msg("a fault"));
    note(!s.sags.empty(), msg("sags"));
    note(!s.phaseJumps.empty(), msg("phase jumps"));
    note(s.ct.has_value(), msg("CT saturation"));
    note(s.dc.has_value(), msg("DC"));
    note(s.unbalance.has_value(), msg("unbalance"));
    note(s.noise.has_value(), msg("noise"));
    note(s.adc.has_value(), msg("quantisation"));
    return parts;
}

Message whyOutside(Scenario scenario, const Requirement& requirement)
{
    const bool covered = takeTestedPart(scenario, requirement);
    if (std::vector<Message> others = partsOf(scenario); !others.empty())
        return msg("it adds %1", Message::joined(std::move(others), ", "));
    return covered ? Message() : msg("it goes beyond that test's range");
}

/// The first of `tests` that the profile has, at its nearest rate.
const Requirement* choose(AppliedLimits& applied, const std::vector<Test>& tests, int reportRate, double nominalHz)
{
    const std::vector<int> rates = applied.profile->reportRates(nominalHz);
    if (rates.empty())
        return nullptr;
    const int nearest = std::ranges::min(rates, {}, [&](int rate) { return std::abs(rate - reportRate); });
    if (nearest != reportRate)
        applied.outside = msg("the standard has no rate of %1 a second, so that of %2 is shown", reportRate, nearest);
    const std::vector<Requirement>& requirements =
        applied.profile->requirements(applied.performanceClass, nominalHz, nearest);
    for (const Test test : tests) {
        if (const auto found = std::ranges::find(requirements, test, &Requirement::test); found != requirements.end()) {
            applied.test = test;
            applied.limits = isStep(test) ? found->thresholds : found->limits;
            return &*found;
        }
    }
    return nullptr;
}

} // namespace

Message AppliedLimits::explanation() const
{
    const Message title = profile->shortTitle(performanceClass);
    if (limits.empty())
        return msg("%1 has no limits for this signal.", title);
    const Message which = isStep(test) ? msg("%1: response-time thresholds of “%2”", title, nameOf(test).label)
                                       : msg("%1: limits of “%2”", title, nameOf(test).label);
    if (!outside.empty())
        return msg("%1, as a guide. The signal is outside every test: %2.", which, outside);
    return judgedS ? msg("%1; the margin leaves out the ramp's ends.", which) : msg("%1.", which);
}

AppliedLimits limitsForScenario(const ProfilePtr& profile, PerformanceClass performanceClass, int reportRate,
                                const Scenario& scenario)
{
    AppliedLimits applied{.profile = profile, .performanceClass = performanceClass, .hasMargin = !hasSteps(scenario)};
    const Requirement* requirement = choose(applied, testsFor(scenario), reportRate, scenario.nominalHz);
    if (requirement == nullptr)
        return applied;
    if (applied.outside.empty())
        applied.outside = whyOutside(scenario, *requirement);
    if (applied.test == Test::Ramp) {
        const double excludeS = requirement->conditions.excludeS;
        applied.judgedS = {scenario.ramp->startS + excludeS,
                           scenario.ramp->startS + scenario.ramp->durationS - excludeS};
    }
    return applied;
}

AppliedLimits limitsForRecording(const ProfilePtr& profile, PerformanceClass performanceClass, int reportRate,
                                 double nominalHz)
{
    AppliedLimits applied{.profile = profile, .performanceClass = performanceClass, .hasMargin = false};
    choose(applied, {Test::FrequencyRange}, reportRate, nominalHz);
    applied.outside = msg("a recording has no truth, and no standard limits TPE");
    return applied;
}

std::optional<Bound> boundOn(Metric metric, const std::vector<Limit>& limits)
{
    if (const Limit* own = findLimit(limits, metric))
        return Bound{.value = own->value, .implied = false};
    const Limit* tve = findLimit(limits, Metric::Tve);
    const Limit* amplitude = findLimit(limits, Metric::Amplitude);
    const Limit* angle = findLimit(limits, Metric::Angle);
    if (tve != nullptr && (metric == Metric::Amplitude || isTpe(metric)))
        return Bound{.value = tve->value, .implied = true};
    if (tve != nullptr && metric == Metric::Angle && tve->value < 100)
        return Bound{.value = dsp::toDegrees(std::asin(tve->value / 100)), .implied = true};
    if (amplitude != nullptr && angle != nullptr && (metric == Metric::Tve || isTpe(metric)))
        return Bound{
            .value = 100 * std::abs((1 + amplitude->value / 100) * dsp::rotation(dsp::toRadians(angle->value)) - 1.0),
            .implied = true};
    return std::nullopt;
}

} // namespace pb::standards
