#pragma once

#include "core/analyses/papers/reproduction.h"
#include "ui/report/report.h"

namespace pb::ui::report {

/// One paper's verdict, tables and figures.
[[nodiscard]] std::vector<Block> paperBlocks(const analyses::papers::Reproduction& paper);
[[nodiscard]] Report papersReport(const std::vector<analyses::papers::Reproduction>& papers);

} // namespace pb::ui::report
