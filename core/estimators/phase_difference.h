#pragma once

#include "core/estimators/estimator.h"

#include <vector>

/// Ma and Chen's phase-difference correction: the phase advance of a bin between two windows a cycle apart gives a
/// tone's frequency, which then corrects that bin's amplitude and phase.
namespace pb::estimators::phase_difference {

enum class Mode {
    Record, ///< as published: the windows start at the centre sample, and the results are carried back to it
    Report, ///< for a stream of reports: the windows straddle the report instant
};

/// 1: Blackman window. 2: its polynomial transform. 3 and 4: corrected for a ROCOF measured over six cycles or over
/// two. 5: as 4, repeated with windows fitted to the measured frequency.
inline constexpr int algorithmCount = 5;

struct Options {
    int algorithm = algorithmCount;
    Mode mode = Mode::Report;
    int highestOrder = 1;
};

struct Harmonic {
    dsp::Complex peak; ///< peak amplitude and cosine phase
    double frequencyHz = 0;
    /// False if no tone stands where the order should: the amplitude is then what its bin holds, the phase means
    /// nothing, and the frequency is the fundamental's times the order.
    bool found = true;
};

struct Spectrum {
    /// Order 1 first; orders too near the Nyquist frequency are left off.
    std::vector<Harmonic> harmonics;
    std::optional<double> rocofHzPerS; ///< algorithms 1 and 2 measure none in record mode
    double windowFrequencyHz = 0;      ///< record mode: the fundamental at the first window's centre
};

[[nodiscard]] Reach reach(const Sampling& sampling, Mode mode);

/// Everything refers to the report instant in report mode, and to the centre sample in record mode.
[[nodiscard]] std::variant<Spectrum, Failure> measure(const Window& window, const Sampling& sampling,
                                                      const Options& options);

} // namespace pb::estimators::phase_difference
