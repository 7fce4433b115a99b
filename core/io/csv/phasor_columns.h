#pragma once

#include "core/io/phasors/columns.h"
#include "core/io/text/table.h"

namespace pb::io {

/// What a table's headings say each column is, were it a table of phasors. Above the row of quantities may be one of
/// devices, and below it units and labels.
[[nodiscard]] PhasorColumns phasorColumnsOf(const CsvTable& table);

} // namespace pb::io
