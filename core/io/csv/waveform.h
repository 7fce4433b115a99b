#pragma once

#include "core/io/text/table.h"

namespace pb::io {

/// A table with a column per channel, and a time column unless the sampling rate is known otherwise.
/// Throws InputError, or OptionNeeded if the table is ambiguous.
[[nodiscard]] Recording waveformFromTable(const CsvTable& table, const ReadOptions& options);

[[nodiscard]] inline Recording readCsvWaveform(const QString& path, const ReadOptions& options)
{
    return waveformFromTable(CsvTable::load(path, options), options);
}

} // namespace pb::io
