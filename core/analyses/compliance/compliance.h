#pragma once

#include "core/analyses/comparison/comparison.h"
#include "core/standards/test_plan.h"

namespace pb::analyses {

struct DeviceRun;

struct ComplianceSettings {
    std::vector<estimators::Spec> estimators; ///< a verdict each, in this order
    /// Whose plan is run, and in which class.
    standards::ProfilePtr profile = standards::builtInProfiles().front();
    standards::PerformanceClass performanceClass = standards::PerformanceClass::P;
    double nominalHz = 50;              ///< one that the profile covers
    int reportRate = 50;                ///< one of the profile's rates for that system
    double sampleRateHz = 6400;         ///< from 8 samples a cycle to 100 kHz
    int phases = 3;                     ///< 1 or 3
    std::optional<signal::Noise> noise; ///< added to every test signal; the standards add none
    std::vector<standards::Test> tests; ///< the only ones to run; empty for all

    /// Throws InputError, naming the field at fault.
    void validate() const;
    bool operator==(const ComplianceSettings&) const = default;
};

/// What a check came to in a baseline, and how it has changed since.
struct EarlierCheck {
    enum class Change { Same, Better, Worse };

    std::optional<double> worst;
    bool unsettled = false;
    std::size_t invalid = 0;
    bool passed = false;
    Change change = Change::Same;

    bool operator==(const EarlierCheck&) const = default;
};

/// One limit held against one estimator.
struct Check {
    standards::Limit limit;
    std::optional<double> worst; ///< empty if nothing could be measured
    bool unsettled = false;      ///< a response that never came back within its threshold: `worst` is a lower bound
    std::size_t invalid = 0;
    /// Where the worst value, or else the first invalid report, came: a point of the plan, and a time in its signal.
    std::size_t point = 0;
    double timeS = 0;
    /// The estimator does not report the quantity. The check then neither passes nor fails.
    bool absent = false;
    std::optional<EarlierCheck> earlier; ///< empty unless a baseline has measured this check too

    // Only a device has these. What was measured can still fail, but with any of the first three it cannot pass.
    std::size_t unplayed = 0;          ///< points of the test that its frames do not cover
    std::size_t unsynchronised = 0;    ///< frames that it marks as out of sync, or with a clock fault
    bool undecided = false;            ///< the test system's own error could put it on either side of the limit
    std::optional<double> uncertainty; ///< that error, in the limit's unit, where it is one number

    /// A value that equals the limit but for rounding is within it.
    [[nodiscard]] bool isWithinLimit() const
    {
        return worst && *worst <= limit.value * (1 + 1e-9) && invalid == 0 && !unsettled;
    }
    [[nodiscard]] bool isMeasured() const { return !absent && (worst || invalid > 0 || unplayed == 0); }
    [[nodiscard]] bool passes() const
    {
        return isWithinLimit() && !absent && !undecided && unplayed == 0 && unsynchronised == 0;
    }
    [[nodiscard]] bool fails() const { return isMeasured() && !undecided && !isWithinLimit(); }
    [[nodiscard]] bool isDecided() const { return passes() || fails(); }
    [[nodiscard]] double shareOfLimit() const { return worst.value_or(HUGE_VAL) / limit.value; }
};

/// For each series of a plan, something against the swept quantity. NaN marks an invalid report.
struct Curves {
    struct Series {
        std::vector<double> x;
        std::vector<double> y;
    };
    std::vector<Series> series;
};

/// One estimator under one requirement. It has no checks if no point could be tested.
struct TestResult {
    std::vector<Check> checks;
    /// The worst error at each point; on a ramp, at each report; for a step, the merged response.
    std::map<metrics::Metric, Curves> errors;
    Curves stepped; ///< for a step: the stepped quantity, in % of the step

    /// Neither holds if a check is absent and the others pass.
    [[nodiscard]] bool passes() const;
    [[nodiscard]] bool fails() const;
};

struct EstimatorVerdict {
    std::string label;
    std::vector<TestResult> tests; ///< one for each requirement
    Message problem;               ///< why it could not run; every check then fails
    /// For a user's estimator, the conventions that it seems to miss.
    std::vector<Message> conventions;
    bool partial = false;                   ///< some of the class's tests were left out
    std::optional<std::string> heldAgainst; ///< the label of an estimator of the baseline

    /// Neither holds if a check is absent or a test was left out, and the others pass.
    [[nodiscard]] bool passes() const;
    [[nodiscard]] bool fails() const;
    /// Nothing fails, but some check lies within the test system's uncertainty.
    [[nodiscard]] bool isUndecided() const;
    /// A sentence for each quantity that it does not report.
    [[nodiscard]] std::vector<Message> notReported() const;
};

/// Who made a report, and what the estimator runs in. They are the user's words; any may be empty.
struct Credits {
    QString author;
    QString deviceName;
    QString firmware;
};

/// The baseline that a run was held against.
struct BaselineUse {
    QString path; ///< empty for a run that was kept in the window
    Message title;
    std::vector<Message> notes; ///< how its set-up differs, and what was not compared
};

struct Compliance {
    ComplianceSettings settings;
    std::vector<standards::Requirement> requirements;
    std::vector<standards::TestPlan> plans; ///< one for each requirement
    std::vector<EstimatorVerdict> verdicts;
    std::vector<standards::Test> leftOut; ///< the tests of the class that the settings did not ask for
    Credits credits;
    std::optional<BaselineUse> baseline;
    std::shared_ptr<const DeviceRun> device; ///< null for a simulation; else the one verdict is that device's

    /// What was not tested, and why. Every verdict is incomplete unless this is empty.
    [[nodiscard]] std::vector<Message> notTested() const;
    /// The same for the points of one requirement; empty if all were tested.
    [[nodiscard]] Message notTestedIn(std::size_t requirement) const;
    [[nodiscard]] bool allPass() const;
};

/// The system, the sampling and the noise that every test signal starts from. Throws InputError.
[[nodiscard]] signal::Scenario baseScenario(const ComplianceSettings& settings);
[[nodiscard]] bool isWanted(const ComplianceSettings& settings, standards::Test test);

/// The tests that these requirements are of, each once, in order.
[[nodiscard]] std::vector<standards::Test> testsIn(const std::vector<standards::Requirement>& requirements);
/// Their names, with commas between.
[[nodiscard]] Message namesOf(const std::vector<standards::Test>& tests);

/// The tests of the profile, on all cores. A test gives the same numbers alone as among the others.
/// Throws InputError or Cancelled.
[[nodiscard]] Compliance runCompliance(const ComplianceSettings& settings, engine::Progress& progress);

} // namespace pb::analyses
