#pragma once

#include "core/analyses/compliance/changes.h"
#include "ui/report/report.h"

/// What a compliance report and its page say of a baseline.
namespace pb::ui::report {

/// "3 better, 1 worse", of one estimator.
[[nodiscard]] Cell tallyCell(const analyses::Compliance& compliance, std::size_t estimator);

/// For a cell of the matrix: an arrow down if some of its checks fell, and one up if some rose.
[[nodiscard]] QString arrowsFor(const analyses::Tally& tally);

/// A check's worst value, its worst in the baseline, and the change. The values get the digits that tell them apart.
struct ChangeCells {
    Cell now;
    Cell before;
    Cell change;
};

[[nodiscard]] ChangeCells changeCells(const analyses::Check& check);

/// With the label of its row in the profile, if it has one.
[[nodiscard]] QString rowTitle(const standards::Requirement& requirement);

/// The baseline's name, and each estimator that is held against one of another name. The run has a baseline.
[[nodiscard]] QString baselineLine(const analyses::Compliance& compliance);

/// Every check that changed, the worse first. Nothing without a baseline.
void addChanges(Report& report, const analyses::Compliance& compliance);

} // namespace pb::ui::report
