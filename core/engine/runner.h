#pragma once

#include "core/engine/progress.h"
#include "core/estimators/method.h"
#include "core/signal/waveform.h"

namespace pb::engine {

/// One estimator, ready for the sampling rates of a signal. Any thread may call it.
class Runner {
public:
    virtual ~Runner() = default;

    /// Gets ready for the other rates of a recording. Where it cannot run, its estimates will be invalid.
    virtual void prepareFor(const signal::Waveform& /*waveform*/) {}

    /// The furthest that it reads to either side of a report.
    [[nodiscard]] virtual double reachS() const = 0;
    /// How finely its work is worth sharing out among threads.
    [[nodiscard]] virtual std::size_t reportsPerCall() const = 0;

    /// A synchrophasor estimate, or the reason for none, for each instant.
    [[nodiscard]] virtual std::vector<estimators::Outcome> run(const signal::Waveform& waveform,
                                                               std::span<const signal::Instant> instants) const = 0;

    /// The furthest past any of `instants` that it reads.
    [[nodiscard]] virtual std::optional<double> latencyS(const signal::Waveform& waveform,
                                                         std::span<const signal::Instant> instants) const = 0;

    /// The same on this very signal, which has no gap, where only experiment can tell.
    [[nodiscard]] virtual std::optional<double> probedLatencyS(const signal::Waveform& waveform,
                                                               std::span<const signal::Instant> instants) const
    {
        return latencyS(waveform, instants);
    }

    /// Conventions that a user's estimator seems to miss.
    [[nodiscard]] virtual std::vector<Message> notes() const { return {}; }

    /// Its own processor time for one estimate, at instants where it has one. Empty if that is spent in another
    /// process.
    [[nodiscard]] virtual std::optional<double> costS(const signal::Waveform& /*waveform*/,
                                                      std::span<const signal::Instant> /*instants*/) const
    {
        return std::nullopt;
    }
};

/// Of the kind that the estimator needs. `sampling` has the highest of the signal's rates, and `progress` must outlive
/// the runner. Throws InputError if the estimator cannot run, or Cancelled.
[[nodiscard]] std::unique_ptr<Runner> makeRunner(const estimators::Spec& spec, const estimators::Sampling& sampling,
                                                 int phases, const Progress& progress);

/// What the user is told of an estimator that threw. A built-in one has named itself already, and a user's has not.
[[nodiscard]] Message failureOf(const estimators::Spec& spec, const Message& cause);
/// The label of one of `specs`, numbered if an earlier one has the same.
[[nodiscard]] std::string labelAmong(std::span<const estimators::Spec> specs, std::size_t index);

} // namespace pb::engine
