#pragma once

#include "core/estimators/estimator.h"

#include <memory>
#include <vector>

namespace pb::estimators {

/// The state of a sequential method, which follows a signal sample by sample.
class Tracker {
public:
    virtual ~Tracker() = default;

    /// The next sample of each phase. They are finite.
    virtual void push(std::span<const double> sample) = 0;
    /// At `aheadS` after the first phase's last sample, which is less than a sampling interval.
    [[nodiscard]] virtual Estimate estimate(double aheadS) const = 0;
};

/// A method with a memory, such as a PLL or a Kalman filter. It reads nothing past a report instant. Asked for one
/// estimate, it runs along the window from rest; the engine runs it past many reports at once.
class SequentialEstimator : public Estimator {
public:
    /// In samples from a start at rest.
    struct Settling {
        int runIn = 0;  ///< its estimates are invalid until then; at least a cycle
        int leadIn = 0; ///< by then it has forgotten how it started
    };

    [[nodiscard]] Reach reach() const final;
    [[nodiscard]] Settling settling() const { return m_settling; }

    /// At rest. `skewsS` has, for each phase, how long after the first it is sampled.
    [[nodiscard]] virtual std::unique_ptr<Tracker> start(std::span<const double> skewsS) const = 0;

protected:
    SequentialEstimator(const Sampling& sampling, Settling settling) : Estimator(sampling), m_settling(settling) {}

private:
    [[nodiscard]] Outcome measure(std::span<const Window> phases) const final;

    Settling m_settling;
};

/// One pass of a method along some samples. It starts again after a missing sample, and after a cycle without movement.
class SequentialRun {
public:
    struct Phase {
        std::span<const double> samples;
        double skewS = 0;
    };

    /// The estimator and the samples must outlive this.
    SequentialRun(const SequentialEstimator& estimator, std::vector<Phase> phases);

    /// At `offset` (−½ … ½) from that sample of the first phase. No call asks for an earlier time than the one before.
    [[nodiscard]] Outcome at(std::int64_t sample, double offset);

private:
    void takeNextSample();

    const SequentialEstimator& m_estimator;
    std::vector<Phase> m_phases;
    std::vector<double> m_skewsS;
    std::vector<double> m_sample;
    std::unique_ptr<Tracker> m_tracker;
    std::int64_t m_next = 0;
    std::int64_t m_sinceStart = 0;
    std::int64_t m_sinceMovement = 0;
    Failure m_whyStarted = Failure::OutsideRecord;
};

} // namespace pb::estimators
