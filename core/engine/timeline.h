#pragma once

#include "core/engine/source.h"

namespace pb::engine {

/// The instants of a run of reports, with the truth at each where it is known.
struct Timeline {
    std::vector<signal::Instant> instants;
    std::vector<double> timesS; ///< time_s: from the source's first sample
    std::vector<signal::Truth> truth;

    [[nodiscard]] std::size_t size() const { return instants.size(); }

    /// The positions of the first report in `span` and of the one after its last.
    [[nodiscard]] std::pair<std::size_t, std::size_t> indices(TimeSpan span) const;
};

/// Every whole multiple of 1/rate on the source's clock that lies within `span`. Throws InputError if there are no
/// samples, if the rate is above the sampling rate, or if there would be too many.
[[nodiscard]] Timeline reportTimeline(const Source& source, TimeSpan span, int reportRate);

[[nodiscard]] Timeline timelineAt(const Source& source, std::vector<signal::Instant> instants);

} // namespace pb::engine
