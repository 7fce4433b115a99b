#pragma once

#include "app/command.h"
#include "core/project/options.h"

/// The commands that the table of analyses gives, and what others borrow from them.
namespace pb::app {

[[nodiscard]] Command commandFor(const analyses::Analysis& analysis);

/// The set-up in `file` as the arguments change it. Its warnings are printed.
[[nodiscard]] project::Setup setupFrom(const analyses::Analysis& analysis, const Arguments& arguments,
                                       const QString& file);

/// Runs it, and prints its warnings and problems.
[[nodiscard]] analyses::Result resultOf(const analyses::Analysis& analysis, const Arguments& arguments,
                                        const project::Setup& setup);
[[nodiscard]] ExitCode exitCodeOf(const analyses::Result& result);

/// The same, and then saves and prints the report.
[[nodiscard]] ExitCode runAndReport(const analyses::Analysis& analysis, const Arguments& arguments,
                                    const project::Setup& setup);

} // namespace pb::app
