#pragma once

#include "core/engine/plugins/latency.h"
#include "core/estimators/method.h"

namespace pb::engine::plugins {

/// The converter in front of a library that takes integers. It rounds to signed counts, and clips.
struct Adc {
    static constexpr const char* fullScaleKey = "full_scale";

    int bits = 16;
    /// The value, in the signal's unit, of 2^(bits − 1) counts. The default holds the tests' 200 % of 100 RMS.
    double fullScale = 400;

    /// Empty for an estimator that takes floating-point samples.
    [[nodiscard]] static std::optional<Adc> of(const Hello& hello, const QJsonObject& settings);
    [[nodiscard]] static estimators::Parameter fullScaleParameter();

    /// Throws InputError if a sample would be clipped, since the errors would then not be the estimator's.
    void requireWithinRange(const Request& request) const;
    /// Asks in counts, and gives the phasors in the signal's unit again.
    [[nodiscard]] Answer askThrough(const Ask& ask, Request request) const;
};

} // namespace pb::engine::plugins
