#pragma once

#include "core/io/text/table.h"

namespace pb::io {

/// A table with a column per channel, and a time column unless the sampling rate is known otherwise.
/// Throws InputError, or OptionNeeded if the table is ambiguous.
[[nodiscard]] Recording waveformFromTable(const CsvTable& table, const ReadOptions& options);

/// The same of a file, which may be in the layout of an instrument.
[[nodiscard]] Recording readCsvWaveform(const QString& path, const ReadOptions& options);

} // namespace pb::io
