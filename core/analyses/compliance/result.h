#pragma once

#include "core/analyses/analysis.h"
#include "core/analyses/compliance/compliance.h"

namespace pb::analyses {

/// A run with its warnings and its standing. If it `requiresComplete`, one that is incomplete or undecided fails.
[[nodiscard]] Result resultOf(const std::shared_ptr<const Compliance>& compliance, bool requiresComplete);

} // namespace pb::analyses
