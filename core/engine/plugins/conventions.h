#pragma once

#include "core/engine/plugins/latency.h"

namespace pb::engine::plugins {

/// What an estimator's errors on three clean signals say of its conventions: its scale, its reference, its signs and
/// its time stamp. Each is a sentence about "it". They are pointed out, never corrected.
[[nodiscard]] std::vector<Message> missedConventions(const Ask& ask, const estimators::Sampling& sampling, int phases,
                                                     double leadInS);

} // namespace pb::engine::plugins
