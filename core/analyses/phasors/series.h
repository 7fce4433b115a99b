#pragma once

#include "core/engine/source.h"

namespace pb::analyses {

/// A channel of phasors as curves. Each vector has a value for each frame, NaN where that is invalid, and one NaN in
/// each gap.
struct PhasorSeries {
    std::vector<double> timesS;
    std::vector<double> magnitude;
    /// Unwrapped. Across a gap, the frequency says how many turns have passed.
    std::vector<double> angleRad;
    /// The deviation, if that is what the file has and the source's nominal frequency is not known.
    std::vector<double> frequencyHz;
    std::vector<double> rocofHzPerS;
    double periodS = 1;
};

/// `channel` is one of the source's, which has no samples.
[[nodiscard]] PhasorSeries seriesOf(const io::DeviceFrames& channel, const engine::Source& source);

/// For each point of `own`, the point of `other` at the same instant, if both are valid there.
[[nodiscard]] std::vector<std::optional<std::size_t>> sharedInstants(const PhasorSeries& own,
                                                                     const PhasorSeries& other);

/// The angle of `own` less that of `other`, at each point of `own`; NaN unless both have one. It starts within half a
/// turn.
[[nodiscard]] std::vector<double> angleAgainst(const PhasorSeries& own, const PhasorSeries& other);

} // namespace pb::analyses
