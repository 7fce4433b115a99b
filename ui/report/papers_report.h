#pragma once

#include "core/analyses/papers/reproduction.h"
#include "ui/report/report.h"

namespace pb::ui::report {

/// One paper's verdict, tables and figures.
[[nodiscard]] std::vector<Block> paperBlocks(const engine::papers::Reproduction& paper);
[[nodiscard]] Report papersReport(const std::vector<engine::papers::Reproduction>& papers);

} // namespace pb::ui::report
