#pragma once

#include "core/analyses/record/record.h"
#include "core/engine/timeline.h"

namespace pb::analyses::record {

struct TrendSettings {
    std::vector<estimators::Spec> estimators; ///< a trend each, in this order
    int reportRate = 50;                      ///< that they are built for; some choose their filter by it
    int pointsPerReport = 1;                  ///< they are asked this many times as often

    bool operator==(const TrendSettings&) const = default;
};

/// What one estimator makes of a circuit, run on each channel by itself.
struct Trend {
    std::string label;
    std::vector<Phasors> points; ///< one for each instant
    Message problem;             ///< why it could not run; every phasor is then invalid
    std::vector<Message> notes;  ///< conventions that a user's estimator seems to miss
};

struct Trends {
    RecordPtr record;
    TrendSettings settings;
    engine::Timeline timeline;
    std::vector<Trend> trends;
    std::vector<Message> warnings; ///< of the circuit, and then of the estimators

    /// The instant nearest to `timeS`; empty if there is none.
    [[nodiscard]] std::optional<std::size_t> pointNear(double timeS) const;
};

using TrendsPtr = std::shared_ptr<const Trends>;

/// An estimator that `earlier` has run in the same way is not run again. One that cannot run is marked so, and the
/// others go on. Throws InputError or Cancelled.
[[nodiscard]] Trends trendsOf(const RecordPtr& record, const TrendSettings& settings, engine::Progress& progress,
                              const Trends* earlier = nullptr);

} // namespace pb::analyses::record
