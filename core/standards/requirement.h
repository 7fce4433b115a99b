#pragma once

#include "core/metrics/errors.h"

#include <vector>

namespace pb::standards {

enum class PerformanceClass { P, M };

[[nodiscard]] inline std::string nameOf(PerformanceClass performanceClass)
{
    return performanceClass == PerformanceClass::P ? "P" : "M";
}

enum class Test {
    FrequencyRange,
    Magnitude,
    PhaseAngle,
    Harmonics,
    OutOfBand,
    AmplitudeModulation,
    PhaseModulation,
    CombinedModulation,
    Ramp,
    MagnitudeStep,
    PhaseStep,
    Latency,
};

/// What a test is run with. Each test reads the members that its TestName lists.
struct Conditions {
    double durationS = 0;
    double spanHz = 0;
    double stepHz = 0;
    double lowestHz = 0;
    double highestHz = 0;
    double guardHz = 0;
    double detuneHz = 0;
    double lowestPct = 0;
    double highestPct = 0;
    double stepPct = 0;
    double stepDeg = 0;
    double levelPct = 0;
    double highestOrder = 0;
    double amPct = 0;
    double pmRad = 0;
    double rateHzPerS = 0;
    double excludeS = 0;
    double sizePct = 0;
    double sizeDeg = 0;
    double runs = 0;
};

struct ConditionName {
    std::string key;
    double Conditions::*member;
    double lowest;
    double highest;
};

struct TestName {
    Test test;
    std::string key; ///< in files and on the command line
    Message label;
    std::vector<ConditionName> conditions;
    std::vector<metrics::Metric> metrics; ///< those that a profile may limit
};

[[nodiscard]] const std::vector<TestName>& testNames();
[[nodiscard]] const TestName& nameOf(Test test);

[[nodiscard]] constexpr bool isStep(Test test)
{
    return test == Test::MagnitudeStep || test == Test::PhaseStep;
}

/// How far a number can be trusted.
enum class Status {
    Verified,     ///< read in the standard, or found in two independent sources
    SingleSource, ///< found in one secondary source
    Provisional,  ///< not checked against any source
    User,         ///< the user's own
};

/// As profiles spell them, in the order of Status.
[[nodiscard]] const std::vector<std::string>& statusNames();

struct Limit {
    metrics::Metric metric = metrics::Metric::Tve;
    double value = 0;
    std::string source;
    Status status = Status::User;
};

[[nodiscard]] const Limit* findLimit(const std::vector<Limit>& limits, metrics::Metric metric);

/// One row of a profile, worked out for a class, a nominal frequency and a reporting rate.
struct Requirement {
    Test test = Test::FrequencyRange;
    std::string label; ///< tells rows of the same test apart
    Conditions conditions;
    std::vector<Limit> limits;
    std::vector<Limit> thresholds; ///< of a step test: the errors between which response time is measured
};

} // namespace pb::standards
