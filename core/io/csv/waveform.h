#pragma once

#include "core/io/text/column_roles.h"
#include "core/io/text/table.h"

namespace pb::io {

/// A table with a column per channel, and a time column unless the sampling rate is known otherwise.
/// Throws InputError, or OptionNeeded if the table is ambiguous.
[[nodiscard]] Recording waveformFromTable(const CsvTable& table, const ReadOptions& options);

/// What that takes each column for. Throws InputError.
[[nodiscard]] std::vector<Role> waveformRolesOf(const CsvTable& table, const ReadOptions& options);

} // namespace pb::io
