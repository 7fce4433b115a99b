#pragma once

#include "core/io/recording.h"

#include <span>

/// From what a file says about time to the segments of a Recording.
namespace pb::io {

/// From a time stamp for each sample, in seconds from the first, never falling, and rounded to `resolutionS`.
/// Stamps that fit an even rate to within their rounding give that rate; others are kept, with their rounding smoothed.
[[nodiscard]] std::vector<Segment> segmentsFromStamps(std::span<const double> stampsS, double resolutionS);

struct PlacedStart {
    double shiftS = 0; ///< of the first sample, from its stamp
    double doubtS = 0; ///< how far any sample's time may still be off
};

/// The first stamp is rounded like the rest, so each even segment is moved to where all of its stamps put it. The
/// segments' times still count from the first sample afterwards. `first` is the clock at the first stamp.
[[nodiscard]] PlacedStart placeOnStamps(std::vector<Segment>& segments, std::span<const double> stampsS,
                                        double resolutionS, signal::Instant first);

struct DeclaredRate {
    double rateHz = 0;
    std::size_t endSample = 0;          ///< how many samples there are up to the end of this rate
    std::optional<double> leavingStepS; ///< to the next rate's first sample; empty for this rate's period
};

/// A step between samples that is longer than its rate allows.
struct Gap {
    std::size_t sample = 0; ///< the first one after the gap
    double stepS = 0;
};

/// From declared rates; the last one covers any samples beyond its end. Neighbours of nearly the same rate become one
/// drifting segment.
[[nodiscard]] std::vector<Segment> segmentsFromRates(std::span<const DeclaredRate> rates, std::span<const Gap> gaps,
                                                     std::size_t samples);

struct TimeSpan {
    double fromS = 0;
    double toS = 0;
};

/// Where time passes without samples.
[[nodiscard]] std::vector<TimeSpan> gapsIn(std::span<const Segment> segments);

/// Warnings about gaps and drifting rates.
[[nodiscard]] std::vector<Message> describeTiming(std::span<const Segment> segments);

} // namespace pb::io
