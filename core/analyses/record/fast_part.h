#pragma once

#include "core/engine/source.h"

/// A recorder may sample a fault fast, and the seconds after it slowly.
namespace pb::analyses::record {

/// The run of fast segments that holds the trigger, or else the first. All of the source if it has one rate.
[[nodiscard]] engine::TimeSpan fastPartOf(const engine::Source& source);

/// Into how many steps to cut each reporting period, so that the waveforms within `span` give enough points.
/// It is a power of two, and gives no more than 16 points a cycle, or than there are samples.
[[nodiscard]] int pointsPerReportForCurve(const engine::Source& source, engine::TimeSpan span, int reportRate,
                                          double enoughPoints);

} // namespace pb::analyses::record
