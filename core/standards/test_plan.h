#pragma once

#include "core/signal/scenario.h"
#include "core/standards/requirement.h"

/// From a requirement to the signals that test it. docs/compliance.md states each reading of the standard made here.
namespace pb::standards {

struct TestPoint {
    signal::Scenario scenario; ///< observed from 0 for its duration
    double x = 0;              ///< the swept quantity; for a step, its time
    std::size_t series = 0;
    /// Errors count only between these times. An invalid report counts wherever it is.
    double judgedFromS = 0;
    double judgedToS = HUGE_VAL;
};

struct TestPlan {
    Message xTitle;
    std::string xUnit;
    /// Such as each direction of a ramp. All the runs of one step series merge into one response.
    std::vector<Message> series;
    std::vector<TestPoint> points;
    /// Values of the swept quantity that cannot be generated at this sampling rate.
    std::vector<double> untestable;
    Message whyUntestable;
};

/// `base` gives the system, the sampling and the noise; each point takes a seed of its own.
[[nodiscard]] TestPlan planFor(const Requirement& requirement, const signal::Scenario& base, int reportRate);

} // namespace pb::standards
