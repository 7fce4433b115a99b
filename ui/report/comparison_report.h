#pragma once

#include "core/analyses/comparison/comparison.h"
#include "ui/report/common.h"

namespace pb::ui::report {

/// Over the reports within `range`. On a recording, differences are taken from the trace `reference`.
[[nodiscard]] Report comparisonReport(const std::shared_ptr<const analyses::Comparison>& comparison,
                                      engine::TimeSpan range, const Colours& colours, std::size_t reference);

} // namespace pb::ui::report
