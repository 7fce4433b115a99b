#pragma once

#include "core/io/text/table.h"

namespace pb::io {

/// Throws InputError if so many rows show that the table is in long form: a row for each time and signal, or for each
/// time and device, with a column that says which.
void refuseLongTable(const CsvTable& table, std::size_t mostRows);

} // namespace pb::io
