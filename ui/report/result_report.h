#pragma once

#include "core/analyses/analysis.h"
#include "ui/report/common.h"

namespace pb::ui::report {

/// The analysis's own report, or else a plain one of the result's table.
[[nodiscard]] Report reportOf(const analyses::Description& description, const analyses::Result& result,
                              const Colours& colours);

/// Under its keys, with numbers to six digits.
[[nodiscard]] Table tableOf(const io::RecordTable& records);

} // namespace pb::ui::report
