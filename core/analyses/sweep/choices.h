#pragma once

#include "core/analyses/analysis.h"
#include "core/analyses/sweep/sweep.h"

namespace pb::analyses {

/// Evenly spaced values of one parameter.
struct AxisChoice {
    QString parameter; ///< a SweepParameter's path; empty for no axis
    /// Empty for the ends of the parameter's suggested range.
    std::optional<double> from;
    std::optional<double> to;
    int points = 2;

    bool operator==(const AxisChoice&) const = default;
};

struct SweepChoices {
    /// With both, the result is a heat map.
    std::array<AxisChoice, 2> axes{AxisChoice{.parameter = "offset_hz", .points = 41}, AxisChoice{.points = 13}};
    metrics::Metric metric = metrics::Metric::Tve; ///< an error of single reports
    Statistic statistic = Statistic::Worst;        ///< over the reports of each point
    int seeds = 1;                                 ///< runs of each point, with other noise
    bool logarithmic = true;                       ///< for the page's charts
    QStringList over; ///< a command's axes, as parseSweepAxis() reads them, in the place of `axes`

    [[nodiscard]] static const io::Fields<SweepChoices>& fields();
    [[nodiscard]] static Description description();
    /// Throws InputError.
    [[nodiscard]] SweepSettings resolve(const Context& context) const;
    [[nodiscard]] Job job(const Context& context) const;
    bool operator==(const SweepChoices&) const = default;
};

} // namespace pb::analyses
