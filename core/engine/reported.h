#pragma once

#include "core/engine/timeline.h"

/// A device's frames on the clock of a source.
namespace pb::engine {

/// What turns one unit into another: 1 if either is not known, and empty if they differ by more than a prefix.
[[nodiscard]] std::optional<double> unitFactor(const std::string& from, const std::string& to);

/// time_s of a device's first frame. Throws InputError if the two clocks cannot be related, or if no frame falls within
/// the source.
[[nodiscard]] double firstFrameS(const io::DeviceFrames& device, const Source& source);

/// What a runner would give, had it been the device: synchrophasors in the source's unit.
struct Reported {
    Timeline timeline;
    std::vector<estimators::Outcome> outcomes; ///< one for each instant
};

/// A frame that the device's rate calls for between its first and its last, but that is not there, is invalid.
/// Throws InputError.
[[nodiscard]] Reported reportedWithin(const io::DeviceFrames& device, const Source& source, TimeSpan span);

} // namespace pb::engine
