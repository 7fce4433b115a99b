#pragma once

#include "core/engine/plugins/protocol.h"

#include <functional>

namespace pb::engine::plugins {

/// A program is given this much signal past the last report: more than any standard allows it to use.
inline constexpr double lookAheadS = 1.2;

/// How far past a report instant the input can still change that report, found by altering the end of a test signal
/// and bisecting on where the change starts. It is lookAheadS for an estimator that reads all it is given.
/// Throws InputError if the same signal gives two different answers.
[[nodiscard]] double measureLatencyS(const std::function<Answer(const Request&)>& ask,
                                     const estimators::Sampling& sampling, int phases, double leadInS);

/// An estimator may work from one report to the next, so it is asked for more on each side of those that count.
struct Padding {
    int before = 0;
    int after = 0;
};
[[nodiscard]] Padding reportsAround(int reportRate, double leadInS);

} // namespace pb::engine::plugins
