#pragma once

#include "core/io/phasors/phasor_file.h"
#include "core/io/text/table.h"

namespace pb::io {

/// Every device and channel. Throws InputError, or OptionNeeded if the table is ambiguous.
[[nodiscard]] PhasorFile phasorsFromTable(CsvTable table, const ReadOptions& options, const PhasorMapping& mapping);

} // namespace pb::io
