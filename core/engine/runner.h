#pragma once

#include "core/estimators/method.h"
#include "core/signal/waveform.h"

#include <map>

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
};

class BuiltInRunner final : public Runner {
public:
    /// Throws InputError if the estimator cannot run at `sampling`, the highest of the signal's rates.
    BuiltInRunner(const estimators::Spec& spec, const estimators::Sampling& sampling);

    void prepareFor(const signal::Waveform& waveform) override;
    [[nodiscard]] double reachS() const override;
    [[nodiscard]] std::size_t reportsPerCall() const override { return 256; }
    [[nodiscard]] std::vector<estimators::Outcome> run(const signal::Waveform& waveform,
                                                       std::span<const signal::Instant> instants) const override;
    [[nodiscard]] std::optional<double> latencyS(const signal::Waveform& waveform,
                                                 std::span<const signal::Instant> instants) const override;

    /// For one instant, and optionally for one of the phases alone.
    [[nodiscard]] estimators::Outcome estimateAt(const signal::Waveform& waveform, signal::Instant time,
                                                 std::optional<std::size_t> phase = {}) const;

private:
    [[nodiscard]] const estimators::Estimator* estimatorFor(const signal::Stretch& stretch) const;

    estimators::Spec m_spec;
    estimators::Sampling m_sampling;
    std::map<double, std::shared_ptr<const estimators::Estimator>> m_byRate;
};

} // namespace pb::engine
