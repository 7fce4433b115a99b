#pragma once

#include "core/analyses/comparison/choices.h"
#include "ui/report/common.h"

namespace pb::ui::report {

/// Over the reports within `range`. On a recording, differences are taken from the trace `reference`.
[[nodiscard]] Report comparisonReport(const std::shared_ptr<const analyses::Comparison>& comparison,
                                      engine::TimeSpan range, const Colours& colours, std::size_t reference,
                                      analyses::LimitLines limitLines = analyses::allLimitLines);

} // namespace pb::ui::report
