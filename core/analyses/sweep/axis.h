#pragma once

#include "core/estimators/method.h"
#include "core/signal/scenario_schema.h"

namespace pb::analyses {

/// Something that a sweep can vary: a number of the scenario, such as `noise.snr_db`, or a setting of every estimator
/// that has it, such as `estimator.cycles`.
struct SweepParameter {
    std::string path;
    Message label;
    std::string unit;
    signal::Interval allowed;
    signal::Interval suggested;
    bool whole = false;
    std::vector<std::string> choices; ///< of a setting that is a word: value n stands for choice n, from 0
    bool takesAnyWord = false;        ///< an axis may then add to `choices`

    /// Throws InputError if the value is out of range.
    void apply(double value, signal::Scenario& scenario, std::vector<estimators::Spec>& specs) const;
};

[[nodiscard]] std::vector<SweepParameter> sweepParameters(const signal::Scenario& scenario,
                                                          const std::vector<estimators::Spec>& specs);

struct SweepAxis {
    SweepParameter parameter;
    std::vector<double> values; ///< rising

    /// As parseSweepAxis() reads it.
    [[nodiscard]] std::string text() const;
};

/// `points` evenly spaced values, or fewer if the parameter is a whole number.
[[nodiscard]] SweepAxis evenAxis(const SweepParameter& parameter, signal::Interval range, int points);

/// Reads `PATH` for its suggested range, `PATH=FROM:TO:STEP`, or `PATH=A,B,C`. Throws InputError.
[[nodiscard]] SweepAxis parseSweepAxis(std::string_view text, const signal::Scenario& scenario,
                                       const std::vector<estimators::Spec>& specs);

} // namespace pb::analyses
