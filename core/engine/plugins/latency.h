#pragma once

#include "core/engine/plugins/protocol.h"

#include <functional>

namespace pb::engine::plugins {

/// A program is given this much signal past the last report: more than any standard allows it to use.
inline constexpr double lookAheadS = 1.2;

using Ask = std::function<Answer(const Request&)>;

/// How far past one of those `reports` of the request, or one between them, the samples can still change it; `knownS`
/// if that is further. It alters the end of the signal grossly, slightly and minutely, since an estimator may reject
/// outliers, and bisects on where the change starts. It is lookAheadS for an estimator that reads all it is given.
/// Throws InputError if the same signal gives two different answers.
[[nodiscard]] double latencyOnS(const Ask& ask, Request request, std::span<const std::size_t> reports, double knownS);

/// The same on steady signals: at nominal frequency, and in faint noise to each side of it, early and late.
[[nodiscard]] double measureLatencyS(const Ask& ask, const estimators::Sampling& sampling, int phases, double leadInS);

/// An estimator may work from one report to the next, so it is asked for more on each side of those that count.
struct Padding {
    int before = 0;
    int after = 0;
};
[[nodiscard]] Padding reportsAround(int reportRate, double leadInS);

} // namespace pb::engine::plugins
