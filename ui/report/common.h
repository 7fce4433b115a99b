#pragma once

#include "core/analyses/provenance.h"
#include "core/standards/applied_limits.h"
#include "ui/report/report.h"

/// The parts that every kind of report shares.
namespace pb::ui::report {

/// A palette position for each estimator, in the order of a result's estimators.
using Colours = std::vector<int>;

/// Its own, or its file's if it is the only one there.
[[nodiscard]] QString nameOf(const io::DeviceFrames& channel);

[[nodiscard]] Facts sourceFacts(const engine::Source& source);

/// Such as "COMTRADE 1999, BINARY".
[[nodiscard]] QString formatNameOf(const io::Recording& recording);

[[nodiscard]] QString samplingText(double sampleRateHz, double nominalHz, int phases);

[[nodiscard]] QString reportsText(int reportRate, io::TimeSpan span);

/// Less the rows that have no value.
[[nodiscard]] Facts statedOnly(Facts facts);

/// Under its heading.
void addSetUp(Report& report, const Facts& facts);

/// Nothing if there are none.
void addWarnings(Report& report, const std::vector<Message>& warnings);

/// The version, the input's checksums, every estimator's settings and the command. `source` may be null.
void addRepeatSection(Report& report, const engine::Source* source, const std::vector<estimators::Spec>& specs,
                      const analyses::CommandLine& command, const std::vector<io::FileRead>& otherReads = {});

/// A line for what the limits say, or imply, about a metric.
[[nodiscard]] std::vector<charts::Level> limitLevels(metrics::Metric metric,
                                                     const std::vector<standards::AppliedLimits>& limits);

[[nodiscard]] QString tpeTitle(metrics::TpeWindow window);
/// Why a recording is judged by TPE alone.
[[nodiscard]] QString noTruthNote();

/// With the metric's unit.
[[nodiscard]] QString formatMetric(metrics::Metric metric, std::optional<double> value, int digits = 3);

/// To that many decimals, and never as a negative zero; a dash for no value.
[[nodiscard]] QString formatFixed(std::optional<double> value, int decimals);

/// "42 %" of a limit, or "3.1×" once it is well over.
[[nodiscard]] QString formatShare(double shareOfLimit);

} // namespace pb::ui::report
