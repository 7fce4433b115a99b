#pragma once

#include "core/analyses/compliance/baseline.h"

/// Which checks are better or worse than in a baseline.
namespace pb::analyses {

/// Empty unless the standard, class, system, rate or phases differ, which makes the checks other checks.
[[nodiscard]] Message whyNotComparable(const Baseline& baseline, const ComplianceSettings& settings);

/// Fills in what each check came to earlier, and notes whatever else differs or cannot be compared. Estimators are
/// paired by name, then by method; if one is then left on each side, those two are paired whatever their names.
void holdAgainst(Compliance& compliance, const Baseline& baseline);

/// The checks of an estimator, or of one of its tests, by how they changed.
struct Tally {
    std::size_t better = 0;
    std::size_t worse = 0;
    std::size_t same = 0;
};

[[nodiscard]] Tally tallyOf(const Compliance& compliance, std::size_t estimator,
                            std::optional<standards::Test> test = {});

/// "same", "better" or "worse", for programs.
[[nodiscard]] std::string keyOf(EarlierCheck::Change change);

} // namespace pb::analyses
