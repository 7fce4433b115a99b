#pragma once

#include "core/analyses/compliance/compliance.h"

/// From an estimator's reports at the points of a test to that test's checks.
namespace pb::analyses {

/// As much of one estimator's reports at one point as its test needs.
struct Observation {
    struct Sample {
        double x = 0;
        double timeS = 0;
        double value = 0; ///< NaN if the report is invalid
    };

    /// Signed errors: the worst one of a steady point, or else one for each report that is judged.
    std::map<metrics::Metric, std::vector<Sample>> errors;
    std::vector<Sample> stepped;
    std::size_t invalid = 0;
    double firstInvalidS = 0;
    std::vector<metrics::Metric> absent; ///< errors that a valid report gave nothing to measure

    // Only a device has these.
    bool wasPlayed = true;
    std::size_t unsynchronised = 0;
};

[[nodiscard]] Observation observe(const standards::Requirement& requirement, const standards::TestPoint& point,
                                  const Trace& trace);

/// `observations` has one for each point of the plan.
[[nodiscard]] TestResult judge(const standards::Requirement& requirement, const standards::TestPlan& plan,
                               const std::vector<Observation>& observations);

} // namespace pb::analyses
