#pragma once

#include "core/signal/scenario.h"
#include "core/standards/profile.h"

namespace pb::standards {

/// The limits of a profile that suit one signal.
struct AppliedLimits {
    ProfilePtr profile;
    PerformanceClass performanceClass = PerformanceClass::P;
    Test test = Test::FrequencyRange;
    std::vector<Limit> limits; ///< on the errors of single reports; empty if the profile has none for this system
    /// Why the limits are only a guide. Empty if the signal is one that the test covers.
    Message outside;
    /// False across steps, where an estimator is judged by how soon it recovers and not by its worst error.
    bool hasMargin = true;
    /// On a ramp, the part that counts, in seconds since the events last started over.
    std::optional<std::pair<double, double>> judgedS;

    /// Which limits these are, and whether they bind, in a sentence.
    [[nodiscard]] Message explanation() const;
};

/// The test nearest in kind to the scenario, at the profile's reporting rate nearest to `reportRate`.
[[nodiscard]] AppliedLimits limitsForScenario(const ProfilePtr& profile, PerformanceClass performanceClass,
                                              int reportRate, const signal::Scenario& scenario);

/// The steady-state limits, as a guide to TPE.
[[nodiscard]] AppliedLimits limitsForRecording(const ProfilePtr& profile, PerformanceClass performanceClass,
                                               int reportRate, double nominalHz);

/// A limit on a metric that the profile sets itself, or that follows from its other limits: a TVE limit bounds the
/// amplitude and angle errors, those two bound TVE, and TVE's bound is the guide for TPE.
struct Bound {
    double value = 0;
    bool implied = false;
};

[[nodiscard]] std::optional<Bound> boundOn(metrics::Metric metric, const std::vector<Limit>& limits);

} // namespace pb::standards
