#pragma once

#include "core/io/phasors/phasor_file.h"
#include "core/io/time_base.h"

namespace pb::analyses {

/// Coarse values repeat now and then by chance.
inline constexpr std::size_t fewestFrozen = 5;

/// Frames in a row that share some fault.
struct FrameRuns {
    std::size_t frames = 0;
    std::vector<io::TimeSpan>
        spans; ///< from the device's first frame; each frame counts for half a period to each side

    [[nodiscard]] double longestS() const;
};

/// Whether a device's frequency is how fast its angle turns.
struct SlopeCheck {
    enum class Outcome { NotChecked, Agrees, Differs, Reversed, PartlyDiffers };

    Outcome outcome = Outcome::NotChecked; ///< without a frequency, a nominal one, or half a second of valid frames
    double usualDifferenceHz = 0;          ///< the median size, over stretches of half a second
    double shareFarOff = 0;                ///< of those stretches
};

struct DeviceQuality {
    std::size_t expected = 0; ///< frames, from its first to its last at its rate
    FrameRuns missing;
    FrameRuns invalid; ///< flagged, or without a value
    FrameRuns frozen;  ///< every value repeats exactly
    FrameRuns outOfSync;
    FrameRuns clockFault;
    SlopeCheck slope;

    /// The valid share of the expected frames.
    [[nodiscard]] double availability() const
    {
        return static_cast<double>(expected - missing.frames - invalid.frames) / static_cast<double>(expected);
    }
    [[nodiscard]] bool hasFaults() const;
};

/// `nominalHz` takes the place of the device's own.
[[nodiscard]] DeviceQuality qualityOf(const io::PhasorDevice& device, std::optional<double> nominalHz);

} // namespace pb::analyses
