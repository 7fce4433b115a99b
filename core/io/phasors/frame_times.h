#pragma once

#include "core/io/phasors/phasor_file.h"

#include <span>

/// From a device's time stamps to the instants that it meant.
namespace pb::io {

/// The usual step between frames, averaged so that rounded time stamps do not bias it. 1 for a single frame.
[[nodiscard]] double usualPeriodS(std::span<const double> timesS);
[[nodiscard]] double usualPeriodS(const DeviceFrames& device);

/// Stamps that are an even reporting grid, rounded or cut off, are put back on it, with a warning if that matters.
void putOnReportingGrid(FrameTimes& times, std::vector<Message>& warnings);

/// About so many frames that their device marks as out of sync, and with a clock fault.
void warnOfTheClock(std::size_t lostSync, std::size_t clockFaults, std::vector<Message>& warnings);

/// Applies the mapping's time offset and start. Throws InputError.
void shiftClock(FrameTimes& times, const PhasorMapping& mapping, const QString& path);

/// A setting of the mapping that is a number. Throws InputError if it is given, but not within those limits.
[[nodiscard]] std::optional<double> numberIn(const PhasorMapping& mapping, PhasorMapping::Key key, double lowest,
                                             double highest);

/// A stamp of IEEE C37.118.2.
struct SocStamp {
    std::int64_t second = 0;
    double count = 0; ///< of a time base that the stamp does not state
};

/// The time base that the counts show by their step and by where they start again. Empty if they leave it open.
[[nodiscard]] std::optional<double> timeBaseShownBy(std::span<const SocStamp> stamps);

inline constexpr double usualTimeBase = 1e6;
/// No relative time is this long, and no calendar time this short.
inline constexpr std::int64_t calendarSeconds = 100'000'000;

} // namespace pb::io
