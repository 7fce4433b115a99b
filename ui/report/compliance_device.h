#pragma once

#include "core/analyses/compliance/compliance.h"
#include "ui/report/common.h"

/// The parts of a compliance report that only a device has. Each `compliance` is of one.
namespace pb::ui::report {

/// The standard, the system and the voltage of a plan.
[[nodiscard]] QString planLine(const analyses::ComplianceSettings& settings, double voltageV);

/// The plan, where it starts, and how many frames came: for above the page's verdicts.
[[nodiscard]] QString deviceLine(const analyses::Compliance& compliance);

[[nodiscard]] Facts deviceSetUp(const analyses::Compliance& compliance);

/// Such as "0.1 % (10:1)", with the limit's ratio to it; a dash if none is stated.
[[nodiscard]] Cell uncertaintyCell(const analyses::Check& check);

} // namespace pb::ui::report
