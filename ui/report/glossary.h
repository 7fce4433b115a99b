#pragma once

#include "ui/report/report.h"

namespace pb::ui::report {

/// What a column means, a line for each part of its heading: its own help, and the definition of each metric or
/// statistic that it names. So a term is defined once, and every table that uses it explains it.
[[nodiscard]] QString explain(const Table::Column& column);

} // namespace pb::ui::report
