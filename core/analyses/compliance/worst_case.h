#pragma once

#include "core/analyses/comparison/choices.h"
#include "core/analyses/compliance/compliance.h"

/// From a run to the failure that matters most, and from a failure to the signal that shows it.
namespace pb::analyses {

/// The tests that the run has, each once, in order.
[[nodiscard]] std::vector<standards::Test> testsOf(const Compliance& compliance);

/// A check, with the requirement that it belongs to.
struct LocatedCheck {
    std::size_t requirement = 0;
    const Check* check = nullptr;
};

[[nodiscard]] std::vector<LocatedCheck> checksIn(const Compliance& compliance, std::size_t estimator,
                                                 standards::Test test);

/// The check of that test that fails worst or passes most narrowly; empty if the test has none.
[[nodiscard]] std::optional<LocatedCheck> decisiveCheck(const Compliance& compliance, std::size_t estimator,
                                                        standards::Test test);

/// One estimator under one test.
struct MatrixCell {
    std::size_t estimator = 0;
    standards::Test test = standards::Test::FrequencyRange;
};

/// That which fails worst, or else passes most narrowly: of all estimators, or of one.
[[nodiscard]] MatrixCell worstCell(const Compliance& compliance, std::optional<std::size_t> estimator = {});

/// Where a check's value can be seen.
struct WorstCase {
    signal::Scenario scenario;
    Quantity chart = Quantity::Total; ///< whose error it is
    double timeS = 0;                 ///< of the worst report, or the middle of a step's `span`
    /// For an error, all that the test judged. For a response time or a delay, its length is the value. For an
    /// overshoot, it holds that one report.
    engine::TimeSpan span;
    bool isStep = false;
};

/// Empty for what no chart shows: a latency, a quantity that is not reported, an estimator that cannot run, or a
/// device.
[[nodiscard]] std::optional<WorstCase> worstCaseOf(const Compliance& compliance, std::size_t estimator,
                                                   const LocatedCheck& located);

} // namespace pb::analyses
