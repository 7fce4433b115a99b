#pragma once

#include "core/engine/runner.h"

#include <map>

namespace pb::engine {

/// Holds a built-in method, made ready for each sampling rate of a signal.
class BuiltInRunner : public Runner {
public:
    /// `estimator` is `spec` made for the highest of those rates.
    BuiltInRunner(estimators::Spec spec, std::shared_ptr<const estimators::Estimator> estimator);

    void prepareFor(const signal::Waveform& waveform) final;

protected:
    [[nodiscard]] const estimators::Estimator& fastest() const { return *m_fastest; }
    /// Null where it cannot run.
    [[nodiscard]] const estimators::Estimator* estimatorFor(const signal::Stretch& stretch) const;

private:
    estimators::Spec m_spec;
    std::shared_ptr<const estimators::Estimator> m_fastest;
    std::map<double, std::shared_ptr<const estimators::Estimator>> m_byRate;
};

/// Makes each report from its own window of samples.
class WindowedRunner final : public BuiltInRunner {
public:
    using BuiltInRunner::BuiltInRunner;

    [[nodiscard]] double reachS() const override;
    /// Few enough that all cores share a slow estimator over a live span.
    [[nodiscard]] std::size_t reportsPerCall() const override { return 32; }
    [[nodiscard]] std::vector<estimators::Outcome> run(const signal::Waveform& waveform,
                                                       std::span<const signal::Instant> instants) const override;
    [[nodiscard]] std::optional<double> latencyS(const signal::Waveform& waveform,
                                                 std::span<const signal::Instant> instants) const override;
    [[nodiscard]] std::optional<double> costS(const signal::Waveform& waveform,
                                              std::span<const signal::Instant> instants) const override;

    /// For one instant, and optionally for one of the phases alone.
    [[nodiscard]] estimators::Outcome estimateAt(const signal::Waveform& waveform, signal::Instant time,
                                                 std::optional<std::size_t> phase = {}) const;
};

/// Runs a SequentialEstimator along the samples. The signal's clock is divided into legs of whole seconds, and each
/// leg's reports come from one run that starts a lead-in before it. So a report is the same whichever call asks for it.
class SequentialRunner final : public BuiltInRunner {
public:
    using BuiltInRunner::BuiltInRunner;

    [[nodiscard]] double reachS() const override;
    [[nodiscard]] std::size_t reportsPerCall() const override;
    [[nodiscard]] std::vector<estimators::Outcome> run(const signal::Waveform& waveform,
                                                       std::span<const signal::Instant> instants) const override;
    [[nodiscard]] std::optional<double> latencyS(const signal::Waveform& waveform,
                                                 std::span<const signal::Instant> instants) const override;
    [[nodiscard]] std::optional<double> costS(const signal::Waveform& waveform,
                                              std::span<const signal::Instant> instants) const override;

private:
    [[nodiscard]] double leadInS() const;
    [[nodiscard]] std::int64_t legS() const;
    /// The instants share a stretch and the leg that starts at `legStart`.
    void runLeg(const signal::Stretch& stretch, signal::Instant legStart, std::span<const signal::Instant> instants,
                std::vector<estimators::Outcome>& outcomes) const;
};

} // namespace pb::engine
