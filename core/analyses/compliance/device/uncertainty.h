#pragma once

#include "core/analyses/compliance/device/choices.h"
#include "core/analyses/compliance/judge.h"

namespace pb::analyses {

/// judge(), with the test system's own error U taken into account. With a worst value e and a limit L, a check passes
/// if e ≤ L − U, fails if e > L + U, and is otherwise undecided. For a response time, U moves the threshold instead.
[[nodiscard]] TestResult judgeWithin(const Uncertainty& uncertainty, const standards::Requirement& requirement,
                                     const standards::TestPlan& plan, const std::vector<Observation>& observations);

} // namespace pb::analyses
