#pragma once

#include "core/signal/instant.h"

#include <string>
#include <vector>

namespace pb::signal {

class Generator;

/// One phase of a Stretch. A missing sample is NaN.
struct Track {
    std::vector<double> samples;
    double skewS = 0; ///< how long after the stretch's grid this phase is sampled
};

/// Evenly spaced samples without a gap. Sample i is taken at gridOrigin + (firstIndex + i)/sampleRateHz.
struct Stretch {
    Instant gridOrigin;
    std::int64_t firstIndex = 0;
    double sampleRateHz = 0;
    std::vector<Track> phases;

    /// A time as the nearest sample and what is left over, in samples: −½ ≤ offset < ½.
    struct Position {
        std::int64_t sample = 0;
        double offset = 0;
    };
    /// The offset does not depend on firstIndex, so an estimate is the same whichever block holds its window.
    [[nodiscard]] Position locate(Instant time, std::size_t phase) const;

    [[nodiscard]] std::int64_t size() const { return std::ssize(phases.front().samples); }
    [[nodiscard]] Instant timeOf(std::int64_t sample) const;
};

/// What estimators are run on: one phase or three, in stretches ordered by time.
struct Waveform {
    std::vector<std::string> channelNames; ///< one for each phase
    std::string unit;
    double nominalHz = 0;
    Instant origin; ///< the clock at time_s = 0
    std::vector<Stretch> stretches;

    /// The last stretch that starts at or before `time`, or the first of all.
    [[nodiscard]] std::size_t stretchAt(Instant time) const;
    /// The channel names, joined by plus signs.
    [[nodiscard]] std::string name() const;
    [[nodiscard]] double highestSampleRateHz() const;
};

/// The generator's samples from fromS to toS. Those that `earlier`, from the same generator, holds are copied from it.
/// Throws InputError if there are too many to hold.
[[nodiscard]] Waveform generateWaveform(const Generator& generator, double fromS, double toS,
                                        const Waveform* earlier = nullptr);

} // namespace pb::signal
