#include "core/engine/runner.h"

#include "core/engine/windows.h"
#include "core/input_error.h"

#include <algorithm>

namespace pb::engine {

using estimators::Failure;
using estimators::Outcome;
using signal::Instant;

namespace {

bool lacksSamples(const Outcome& outcome)
{
    const auto* failure = std::get_if<Failure>(&outcome);
    return failure != nullptr && (*failure == Failure::OutsideRecord || *failure == Failure::MissingSamples);
}

} // namespace

BuiltInRunner::BuiltInRunner(const estimators::Spec& spec, const estimators::Sampling& sampling)
    : m_spec(spec), m_sampling(sampling), m_byRate{{sampling.sampleRateHz, spec.make(sampling)}}
{
}

void BuiltInRunner::prepareFor(const signal::Waveform& waveform)
{
    for (const signal::Stretch& stretch : waveform.stretches) {
        const auto [entry, isNew] = m_byRate.try_emplace(stretch.sampleRateHz);
        try {
            if (isNew)
                entry->second = m_spec.make({stretch.sampleRateHz, m_sampling.nominalHz, m_sampling.reportRate});
        } catch (const InputError&) {
            entry->second = nullptr;
        }
    }
}

const estimators::Estimator* BuiltInRunner::estimatorFor(const signal::Stretch& stretch) const
{
    return m_byRate.at(stretch.sampleRateHz).get();
}

double BuiltInRunner::reachS() const
{
    const estimators::Reach reach = m_byRate.at(m_sampling.sampleRateHz)->reach();
    return (std::max(reach.before + reach.history, reach.after) + 1) / m_sampling.sampleRateHz;
}

Outcome BuiltInRunner::estimateAt(const signal::Waveform& waveform, Instant time,
                                  std::optional<std::size_t> phase) const
{
    const signal::Stretch& stretch = waveform.stretches[waveform.stretchAt(time)];
    const estimators::Estimator* estimator = estimatorFor(stretch);
    if (estimator == nullptr)
        return Failure::CannotRun;
    const auto estimateOver = [&](estimators::Reach reach) -> Outcome {
        const std::optional<Windows> windows = Windows::spanning(stretch, time, reach);
        if (!windows)
            return Failure::OutsideRecord;
        return estimator->estimate(phase ? windows->phases().subspan(*phase, 1) : windows->phases());
    };
    const estimators::Reach reach = estimator->reach();
    Outcome outcome = estimateOver({reach.before + reach.history, reach.after});
    if (reach.history > 0 && lacksSamples(outcome))
        outcome = estimateOver(reach);
    if (auto* estimate = std::get_if<estimators::Estimate>(&outcome))
        estimate->phasor *= std::conj(nominalRotation(waveform.nominalHz, time));
    return outcome;
}

std::vector<Outcome> BuiltInRunner::run(const signal::Waveform& waveform, std::span<const Instant> instants) const
{
    std::vector<Outcome> outcomes;
    outcomes.reserve(instants.size());
    for (const Instant time : instants)
        outcomes.push_back(estimateAt(waveform, time));
    return outcomes;
}

std::optional<double> BuiltInRunner::latencyS(const signal::Waveform& waveform, std::span<const Instant> instants) const
{
    std::optional<double> longest;
    for (const Instant time : instants) {
        const signal::Stretch& stretch = waveform.stretches[waveform.stretchAt(time)];
        if (const estimators::Estimator* estimator = estimatorFor(stretch)) {
            const double pastS = (estimator->reach().after - stretch.locate(time, 0).offset) / stretch.sampleRateHz;
            longest = std::max(longest.value_or(pastS), pastS);
        }
    }
    return longest;
}

} // namespace pb::engine
