#include "core/signal/scenario.h"

#include "core/input_error.h"
#include "core/signal/scenario_schema.h"

#include <algorithm>
#include <cmath>

namespace pb::signal {
namespace {

void checkRanges(const Scenario& scenario)
{
    for (const Component& component : components()) {
        for (std::size_t item = 0; item < component.count(scenario); ++item) {
            for (const Field& field : component.fields)
                field.check(field.get(scenario, item), component.path(item, field));
        }
    }
    if (scenario.phases == 2)
        throw InputError(msg("phases must be 1 or 3, not 2."));
}

void checkSampling(const Scenario& scenario)
{
    constexpr int fewestPerCycle = 8;
    if (scenario.sampleRateHz < fewestPerCycle * scenario.nominalHz) {
        throw InputError(msg("sample_rate_hz: %1 Hz is under %2 samples a cycle; use at least %3 Hz.",
                             scenario.sampleRateHz, fewestPerCycle, fewestPerCycle * scenario.nominalHz));
    }
    const auto requireBelowNyquist = [&](const Message& what, double frequencyHz) {
        if (2 * frequencyHz >= scenario.sampleRateHz) {
            throw InputError(msg("%1 reaches %2 Hz, at or above the Nyquist frequency of %3 Hz, and would alias. "
                                 "Sample faster than %4 Hz, or remove it.",
                                 what, frequencyHz, scenario.sampleRateHz / 2, 2 * frequencyHz));
        }
    };

    const FrequencySpan span = carrierSpan(scenario);
    // Carson's rule bounds the sidebands that matter.
    const double sidebandHz = (scenario.am ? scenario.am->frequencyHz : 0) +
                              (scenario.pm ? (scenario.pm->depth + 1) * scenario.pm->frequencyHz : 0);
    if (span.lowestHz <= 0)
        throw InputError(msg("The fundamental falls to %1 Hz; it must stay above 0 Hz.", span.lowestHz));
    requireBelowNyquist(msg("The fundamental"), span.highestHz + sidebandHz);
    for (const Harmonic& harmonic : scenario.harmonics)
        requireBelowNyquist(msg("Harmonic %1", harmonic.order), harmonic.order * span.highestHz);
    const auto checkTone = [&](const auto& tone) {
        requireBelowNyquist(msg("An interharmonic"), tone.frequencyHz);
        if (span.lowestHz == span.highestHz && std::abs(tone.frequencyHz - span.lowestHz) < 1e-9) {
            throw InputError(
                msg("An interharmonic at %1 Hz is the fundamental itself, so the true phasor would be wrong. Move it.",
                    tone.frequencyHz));
        }
    };
    std::ranges::for_each(scenario.interharmonics, checkTone);
    std::ranges::for_each(scenario.growingTones, checkTone);
}

void checkEvents(const Scenario& scenario)
{
    for (const Step& step : scenario.steps) {
        double levelPct = 100;
        for (const Step& other : scenario.steps)
            levelPct += other.timeS <= step.timeS ? other.magnitudePct : 0;
        if (levelPct < 0)
            throw InputError(msg("steps: the magnitude falls below zero at %1 s.", step.timeS));
    }
    if (scenario.repeatS == 0)
        return;
    const auto requireWithinRepeat = [&](const Message& what, double timeS) {
        if (timeS > scenario.repeatS) {
            throw InputError(msg("%1 is at %2 s, after the events repeat at %3 s. Lengthen repeat_s, or set it to 0.",
                                 what, timeS, scenario.repeatS));
        }
    };
    if (scenario.ramp)
        requireWithinRepeat(msg("The ramp's end"), scenario.ramp->startS + scenario.ramp->durationS);
    for (const Step& step : scenario.steps)
        requireWithinRepeat(msg("A step"), step.timeS);
    if (scenario.dc)
        requireWithinRepeat(msg("The start of the DC"), scenario.dc->startS);
    if (scenario.fault)
        requireWithinRepeat(msg("The fault"), scenario.fault->startS);
    for (const Sag& sag : scenario.sags)
        requireWithinRepeat(msg("The end of a sag"), sag.startS + sag.durationS);
    for (const PhaseJump& jump : scenario.phaseJumps)
        requireWithinRepeat(msg("A phase jump"), jump.timeS);
    for (const GrowingTone& tone : scenario.growingTones)
        requireWithinRepeat(msg("A growing tone's full size"), tone.fullS);
}

} // namespace

void setNominal(Scenario& scenario, double nominalHz)
{
    if (scenario.sampleRateHz == defaultSamplesPerCycle * scenario.nominalHz)
        scenario.sampleRateHz = defaultSamplesPerCycle * nominalHz;
    scenario.nominalHz = nominalHz;
}

FrequencySpan carrierSpan(const Scenario& scenario)
{
    const double baseHz = scenario.nominalHz + scenario.offsetHz;
    const double rampHz = scenario.ramp ? scenario.ramp->rateHzPerS * scenario.ramp->durationS : 0;
    const double swingHz = scenario.swing ? scenario.swing->depthHz : 0;
    return {baseHz + std::min(0.0, rampHz) - swingHz, baseHz + std::max(0.0, rampHz) + swingHz};
}

std::vector<double> edgesS(const Scenario& scenario)
{
    std::vector<double> edges;
    for (const Step& step : scenario.steps)
        edges.push_back(step.timeS);
    if (scenario.fault)
        edges.push_back(scenario.fault->startS);
    for (const Sag& sag : scenario.sags) {
        edges.push_back(sag.startS);
        if (sag.durationS > 0)
            edges.push_back(sag.startS + sag.durationS);
    }
    for (const PhaseJump& jump : scenario.phaseJumps)
        edges.push_back(jump.timeS);
    return edges;
}

void validate(const Scenario& scenario)
{
    checkRanges(scenario);
    checkSampling(scenario);
    checkEvents(scenario);
}

} // namespace pb::signal
