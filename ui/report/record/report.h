#pragma once

#include "core/analyses/record/view.h"
#include "ui/report/common.h"

namespace pb::ui::report {

[[nodiscard]] Report recordReport(const analyses::record::RecordResult& result, const Colours& colours);

/// Why any estimator could not run, what is wrong with the channels, what was guessed, and what is odd about the file.
[[nodiscard]] std::vector<Message> remarksOn(const analyses::record::Trends& trends);

} // namespace pb::ui::report
