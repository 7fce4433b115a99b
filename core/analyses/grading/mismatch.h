#pragma once

#include "core/dsp/angles.h"
#include "core/engine/progress.h"

#include <optional>
#include <vector>

/// What is constantly different between two runs of phasors: their gain, their angle and their timing.
namespace pb::analyses {

inline constexpr double longestShiftS = 2;
/// A few hundred frames show a constant as well as a million.
inline constexpr std::size_t mostFramesCompared = 300;

/// Each with its time, which rises. None is zero.
using TimedPhasors = std::vector<std::pair<double, dsp::Complex>>;

/// A phasor at any time, interpolated in magnitude and angle.
class PhasorTrack {
public:
    /// A step of more than one and a half periods is a gap.
    PhasorTrack(TimedPhasors phasors, double periodS) : m_phasors(std::move(phasors)), m_periodS(periodS) {}

    /// Empty in a gap, and beyond the ends.
    [[nodiscard]] std::optional<dsp::Complex> at(double timeS) const;

private:
    TimedPhasors m_phasors;
    double m_periodS;
};

/// Frames over their reference: the median of the ratio's logarithm, and how far the frames lie from that.
struct Mismatch {
    double shiftS = 0; ///< how much later than its time the reference is taken for a frame
    dsp::Complex constant;
    double scatter = HUGE_VAL; ///< the upper quartile, which a fault's few wild frames do not move
    double meanScatter = HUGE_VAL;

    /// False if the two share too few instants to say anything.
    [[nodiscard]] bool isKnown() const { return std::isfinite(scatter); }
};

[[nodiscard]] Mismatch mismatchAt(const TimedPhasors& frames, const PhasorTrack& reference, double shiftS);

/// A periodic signal fits equally well a period later, so a longer shift must fit clearly better than a shorter one.
/// Throws Cancelled.
[[nodiscard]] Mismatch bestShift(const TimedPhasors& frames, const PhasorTrack& reference, engine::Progress& progress);

} // namespace pb::analyses
