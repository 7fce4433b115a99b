#pragma once

#include "core/analyses/compliance/compliance.h"
#include "ui/report/common.h"

namespace pb::ui::report {

[[nodiscard]] Report complianceReport(const std::shared_ptr<const analyses::Compliance>& compliance,
                                      const Colours& colours);

} // namespace pb::ui::report
