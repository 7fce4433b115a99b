#pragma once

#include "core/analyses/command_line.h"
#include "core/analyses/comparison/comparison.h"

#include <QJsonObject>

/// A comparison's numbers for other programs. docs/formats.md lists the columns and keys, which never change meaning.
namespace pb::analyses {

enum class FrameColumns {
    Estimates, ///< what `estimate` writes
    All,       ///< the same, then the rates of change, the pass count, the errors and the reason for an invalid frame
};

void writeFramesCsv(const Comparison& comparison, engine::TimeSpan range, FrameColumns columns, const io::Sink& sink);
void writeScoresCsv(const Comparison& comparison, engine::TimeSpan range, const io::Sink& sink);

/// The truth at each report instant, in the columns of `estimate`.
void writeTruthCsv(const engine::Source& source, int reportRate, const io::Sink& sink);

/// The set-up and the scoreboard, and with `withFrames` every report too.
[[nodiscard]] QJsonObject comparisonJson(const Comparison& comparison, engine::TimeSpan range, bool withFrames);

/// The estimators, the rate, the standard and TPE's window.
CommandLine& addSettings(CommandLine& command, const ComparisonSettings& settings);
[[nodiscard]] CommandLine commandFor(const Comparison& comparison, engine::TimeSpan range);

} // namespace pb::analyses
