#include "core/engine/built_in_runners.h"

#include "core/engine/processor_time.h"
#include "core/engine/windows.h"
#include "core/estimators/sequential.h"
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

Outcome asSynchrophasor(Outcome outcome, double nominalHz, Instant time)
{
    if (auto* estimate = std::get_if<estimators::Estimate>(&outcome))
        estimate->phasor *= std::conj(nominalRotation(nominalHz, time));
    return outcome;
}

std::vector<estimators::SequentialRun::Phase> phasesFrom(const signal::Stretch& stretch, std::int64_t first)
{
    std::vector<estimators::SequentialRun::Phase> phases;
    for (const signal::Track& track : stretch.phases)
        phases.push_back({std::span(track.samples).subspan(first), track.skewS});
    return phases;
}

} // namespace

BuiltInRunner::BuiltInRunner(estimators::Spec spec, std::shared_ptr<const estimators::Estimator> estimator)
    : m_spec(std::move(spec)),
      m_fastest(std::move(estimator)), m_byRate{{m_fastest->sampling().sampleRateHz, m_fastest}}
{
}

void BuiltInRunner::prepareFor(const signal::Waveform& waveform)
{
    const estimators::Sampling& sampling = m_fastest->sampling();
    for (const signal::Stretch& stretch : waveform.stretches) {
        const auto [entry, isNew] = m_byRate.try_emplace(stretch.sampleRateHz);
        try {
            if (isNew)
                entry->second = m_spec.make({stretch.sampleRateHz, sampling.nominalHz, sampling.reportRate});
        } catch (const InputError&) {
            entry->second = nullptr;
        }
    }
}

const estimators::Estimator* BuiltInRunner::estimatorFor(const signal::Stretch& stretch) const
{
    return m_byRate.at(stretch.sampleRateHz).get();
}

double WindowedRunner::reachS() const
{
    const estimators::Reach reach = fastest().reach();
    return (std::max(reach.before + reach.history, reach.after) + 1) / fastest().sampling().sampleRateHz;
}

Outcome WindowedRunner::estimateAt(const signal::Waveform& waveform, Instant time,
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
    for (int history = reach.history; history > 0 && lacksSamples(outcome);) {
        history = reach.historyStep > 0 ? std::max(history - reach.historyStep, 0) : 0;
        outcome = estimateOver({reach.before + history, reach.after});
    }
    return asSynchrophasor(outcome, waveform.nominalHz, time);
}

std::vector<Outcome> WindowedRunner::run(const signal::Waveform& waveform, std::span<const Instant> instants) const
{
    std::vector<Outcome> outcomes;
    outcomes.reserve(instants.size());
    for (const Instant time : instants)
        outcomes.push_back(estimateAt(waveform, time));
    return outcomes;
}

std::optional<double> WindowedRunner::latencyS(const signal::Waveform& waveform,
                                               std::span<const Instant> instants) const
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

std::optional<double> WindowedRunner::costS(const signal::Waveform& waveform, std::span<const Instant> instants) const
{
    std::vector<std::pair<const estimators::Estimator*, Windows>> batch;
    for (const Instant time : instants) {
        const signal::Stretch& stretch = waveform.stretches[waveform.stretchAt(time)];
        const estimators::Reach reach = estimatorFor(stretch)->reach();
        const std::optional<Windows> whole =
            Windows::spanning(stretch, time, {reach.before + reach.history, reach.after});
        batch.emplace_back(estimatorFor(stretch), whole ? *whole : Windows::spanning(stretch, time, reach).value());
    }
    return warmProcessorTimeS([&] {
               for (const auto& [estimator, windows] : batch)
                   static_cast<void>(estimator->estimate(windows.phases()));
           }) /
           static_cast<double>(batch.size());
}

double SequentialRunner::leadInS() const
{
    return dynamic_cast<const estimators::SequentialEstimator&>(fastest()).settling().leadIn /
           fastest().sampling().sampleRateHz;
}

// No shorter than the lead-in, which then at most doubles the work.
std::int64_t SequentialRunner::legS() const
{
    return static_cast<std::int64_t>(std::ceil(leadInS()));
}

double SequentialRunner::reachS() const
{
    return static_cast<double>(legS()) + leadInS() + 1 / fastest().sampling().sampleRateHz;
}

std::size_t SequentialRunner::reportsPerCall() const
{
    constexpr int legsPerCall = 8;
    return legsPerCall * legS() * fastest().sampling().reportRate;
}

void SequentialRunner::runLeg(const signal::Stretch& stretch, Instant legStart, std::span<const Instant> instants,
                              std::vector<Outcome>& outcomes) const
{
    const auto* estimator = dynamic_cast<const estimators::SequentialEstimator*>(estimatorFor(stretch));
    if (estimator == nullptr) {
        outcomes.insert(outcomes.end(), instants.size(), Failure::CannotRun);
        return;
    }
    const std::int64_t first =
        std::clamp<std::int64_t>(stretch.locate(legStart, 0).sample - estimator->settling().leadIn, 0, stretch.size());
    estimators::SequentialRun run(*estimator, phasesFrom(stretch, first));
    for (const Instant time : instants) {
        const auto [sample, offset] = stretch.locate(time, 0);
        outcomes.push_back(asSynchrophasor(run.at(sample - first, offset), estimator->sampling().nominalHz, time));
    }
}

std::vector<Outcome> SequentialRunner::run(const signal::Waveform& waveform, std::span<const Instant> instants) const
{
    const auto placeOf = [&, length = legS()](Instant time) {
        return std::pair(waveform.stretchAt(time), time.seconds - (time.seconds % length + length) % length);
    };
    std::vector<Outcome> outcomes;
    for (auto first = instants.begin(); first != instants.end();) {
        const auto place = placeOf(*first);
        const auto end = std::find_if(first, instants.end(), [&](Instant time) { return placeOf(time) != place; });
        runLeg(waveform.stretches[place.first], {.seconds = place.second}, {first, end}, outcomes);
        first = end;
    }
    return outcomes;
}

std::optional<double> SequentialRunner::latencyS(const signal::Waveform& /*waveform*/,
                                                 std::span<const Instant> /*instants*/) const
{
    return 0;
}

// A device would run it once and for all, so the cost is that of the samples between two reports, without a lead-in.
std::optional<double> SequentialRunner::costS(const signal::Waveform& waveform, std::span<const Instant> instants) const
{
    const signal::Stretch& stretch = waveform.stretches[waveform.stretchAt(instants.front())];
    const auto& estimator = dynamic_cast<const estimators::SequentialEstimator&>(*estimatorFor(stretch));
    const int count = estimator.settling().runIn;
    const std::int64_t first = std::max<std::int64_t>(stretch.locate(instants.front(), 0).sample + 1 - count, 0);
    const std::vector<estimators::SequentialRun::Phase> phases = phasesFrom(stretch, first);
    const double spentS =
        warmProcessorTimeS([&] { static_cast<void>(estimators::SequentialRun(estimator, phases).at(count - 1, 0)); });
    return spentS / count * stretch.sampleRateHz / estimator.sampling().reportRate;
}

} // namespace pb::engine
