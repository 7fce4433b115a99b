#pragma once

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

} // namespace pb::analyses
