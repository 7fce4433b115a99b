#pragma once

#include "app/command.h"
#include "app/setup.h"

/// What `compare` and `grade` share.
namespace pb::app {

[[nodiscard]] Options comparisonOptions();

/// Runs it, saves the report if one is asked for, and prints the scoreboard.
[[nodiscard]] ExitCode runComparison(const Arguments& arguments, const Setup& setup);

} // namespace pb::app
