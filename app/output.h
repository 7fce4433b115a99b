#pragma once

#include "app/command.h"
#include "core/engine/progress.h"
#include "ui/report/report.h"

#include <future>

/// Data goes to standard output or to --out; warnings, errors and progress go to standard error.
namespace pb::app {

void print(std::string_view text);
/// Throws InputError if anything printed could not be written.
void flushStandardOutput();
void printError(std::string_view text);
void printWarnings(const std::vector<Message>& warnings);

[[nodiscard]] Option jsonOption();
[[nodiscard]] Option outOption();
/// --json, --csv, --out and --report. A command that `hasVerdicts` can report in JUnit XML too.
[[nodiscard]] Options reportOptions(bool hasVerdicts = false);

/// Has `write` fill the file that --out names, atomically, or else standard output.
void writeOutput(const Arguments& arguments, const std::function<void(const io::Sink&)>& write);

/// Refuses an output option that names an input. The write itself would, but only after the work.
void checkOutputs(const Arguments& arguments);

/// Refuses a mistake in the reportOptions() before any long work is done.
void checkReportOptions(const Arguments& arguments, bool hasVerdicts = false);

/// Saves the report if one is asked for, and prints it as text, JSON or CSV.
void deliver(const Arguments& arguments, const ui::report::Report& report);

/// Shows a percentage on a terminal until `isDone` says so; that waits a little each time.
void showProgressUntil(const engine::Progress& progress, const std::function<bool()>& isDone);

/// The result of `work(Progress&)`.
template <typename Work>
auto withProgress(Work work)
{
    engine::Progress progress;
    // Where no thread can be started, get() does the work.
    auto result = std::async(std::launch::async | std::launch::deferred, [&] { return work(progress); });
    showProgressUntil(progress,
                      [&] { return result.wait_for(std::chrono::milliseconds(500)) != std::future_status::timeout; });
    return result.get();
}

} // namespace pb::app
