#pragma once

#include "core/analyses/comparison/comparison.h"
#include "core/analyses/sweep/axis.h"

namespace pb::analyses {

enum class Statistic { Worst, Rms };

struct SweepSettings {
    signal::Scenario scenario;                     ///< what each point starts from
    ComparisonSettings comparison;                 ///< run at each point
    std::vector<SweepAxis> axes;                   ///< one or two
    metrics::Metric metric = metrics::Metric::Tve; ///< an error of single reports
    Statistic statistic = Statistic::Worst;        ///< over the reports of a point
    int seeds = 1; ///< each point is run with this many noise seeds, counting up from the scenario's

    /// Throws InputError, naming the field at fault.
    void validate() const;
};

/// One estimator at one point.
struct SweepValue {
    /// Over the seeds. Empty if there is no valid report, or the point cannot be run.
    std::optional<double> median;
    std::optional<double> lowest;
    std::optional<double> highest;
    std::size_t invalid = 0;
    /// Cramér-Rao, as an RMS error, for the samples that the estimator reads. Only where there is noise.
    std::optional<double> bound;
};

struct SweepPoint {
    std::vector<double> position;   ///< a value from each axis
    std::vector<SweepValue> values; ///< one for each estimator
    std::optional<double> limit;    ///< of the chosen standard, on the worst error
    bool insideTest = false;        ///< whether that limit binds here
};

struct Sweep {
    SweepSettings settings;
    std::vector<SweepPoint> points; ///< the first axis runs fastest
    /// Those of the first point that could be run.
    std::vector<standards::AppliedLimits> limits;
    std::vector<Message> warnings;
};

/// A point that cannot be run, such as a harmonic above the Nyquist frequency, is left empty with a warning.
/// Throws InputError or Cancelled.
[[nodiscard]] Sweep runSweep(const SweepSettings& settings, engine::Progress& progress);

} // namespace pb::analyses
