#include "core/estimators/estimator.h"

#include "core/dsp/kernels.h"

#include <algorithm>
#include <array>

namespace pb::estimators {
namespace {

/// A phasor below this share of the signal's size is rounding error.
constexpr double roundingShare = 1e-9;

/// No fundamental is this many times the RMS of the samples about their mean: such a phasor is leakage from DC.
constexpr double largestPhasorOverAcRms = 4;

} // namespace

Message describe(Failure failure)
{
    switch (failure) {
    case Failure::OutsideRecord:
        return msg("window crosses a gap or an end of the record");
    case Failure::MissingSamples:
        return msg("missing samples");
    case Failure::NoFundamental:
        return msg("no fundamental");
    case Failure::FrequencyOutOfRange:
        return msg("frequency out of the method's range");
    case Failure::NoConvergence:
        return msg("no convergence");
    case Failure::CannotRun:
        return msg("cannot run at this sampling rate");
    case Failure::NotReported:
        return msg("missing frames");
    case Failure::MarkedInvalid:
        return msg("reported as invalid");
    case Failure::Failed:
        return msg("the program failed");
    case Failure::DeadLine:
        return msg("dead line: no fundamental stands out");
    case Failure::UnderThreshold:
        return msg("magnitude under the threshold");
    case Failure::Unexplained:
        return msg("the method's model does not fit the signal");
    }
    return {};
}

Outcome Estimator::estimate(std::span<const Window> phases) const
{
    double acRms = 0;
    for (const Window& window : phases) {
        const dsp::Level level = dsp::measureLevel(window.samples);
        if (!level.finite)
            return Failure::MissingSamples;
        if (!level.isFlat())
            acRms = std::max(acRms, level.acRms);
    }
    if (acRms == 0)
        return Failure::NoFundamental;
    return ifPlausible(measure(phases), acRms);
}

Outcome Estimator::ifPlausible(const Outcome& outcome, double acRms) const
{
    if (const auto* result = std::get_if<Estimate>(&outcome)) {
        const double magnitude = std::sqrt(std::norm(result->phasor));
        if (!(magnitude > roundingShare * acRms && magnitude < largestPhasorOverAcRms * acRms))
            return Failure::NoFundamental;
        if (!m_sampling.isNearNominal(result->frequencyHz) || !std::isfinite(result->rocofHzPerS))
            return Failure::FrequencyOutOfRange;
    }
    return outcome;
}

Outcome PerPhaseEstimator::measure(std::span<const Window> phases) const
{
    if (phases.size() == 1)
        return measurePhase(phases.front());

    std::array<std::optional<Estimate>, 3> estimates;
    for (std::size_t k = 0; k < phases.size(); ++k) {
        if (dsp::measureLevel(phases[k].samples).isFlat())
            continue;
        const Outcome outcome = measurePhase(phases[k]);
        if (std::holds_alternative<Failure>(outcome))
            return outcome;
        estimates.at(k) = std::get<Estimate>(outcome);
    }
    return positiveSequence(estimates);
}

Estimate positiveSequence(std::span<const std::optional<Estimate>> phases)
{
    Estimate sequence;
    double weights = 0;
    dsp::Complex phasorRate;
    bool allHaveRates = true;
    for (int k = 0; k < std::ssize(phases); ++k) {
        if (!phases[k])
            continue;
        const Estimate& phase = *phases[k];
        const double weight = std::abs(phase.phasor);
        const dsp::Complex share = dsp::alphaPower(k) * phase.phasor / 3.0;
        sequence.phasor += share;
        sequence.frequencyHz += weight * phase.frequencyHz;
        sequence.rocofHzPerS += weight * phase.rocofHzPerS;
        sequence.passes = std::max(sequence.passes, phase.passes);
        sequence.settled = sequence.settled && phase.settled;
        sequence.residualPct = std::max(sequence.residualPct, phase.residualPct);
        sequence.doubtful = sequence.doubtful || phase.doubtful;
        weights += weight;
        phasorRate +=
            share * dsp::Complex(phase.magnitudeRatePerS.value_or(0) / weight, dsp::twoPi * phase.frequencyHz);
        allHaveRates = allHaveRates && phase.magnitudeRatePerS;
    }
    sequence.frequencyHz /= weights;
    sequence.rocofHzPerS /= weights;
    if (allHaveRates)
        sequence.magnitudeRatePerS = std::abs(sequence.phasor) * (phasorRate / sequence.phasor).real();
    return sequence;
}

} // namespace pb::estimators
