#pragma once

#include "core/estimators/estimator.h"

/// Wang and Wang's two-window DFT: two one-cycle DFTs a few samples apart fix a tone exactly, and resampling onto a
/// grid locked to that tone rejects its harmonics.
namespace pb::estimators::two_window {

enum class Mode {
    Paper,              ///< as published: the windows start at the given position, two samples apart
    PaperWithLongShift, ///< as published, but half a cycle apart, which averages noise far better
    Report,             ///< for a stream of reports: the windows straddle the given position, half a cycle apart
};

struct Options {
    Mode mode = Mode::Report;
    int passLimit = 6;
};

struct Tone {
    dsp::Complex peak; ///< peak amplitude and cosine phase at the given position
    double frequencyHz = 0;
    int passes = 0;
    bool settled = false;
};

/// Measures the tone at `position`, in samples from x[0]. Fails outside 0.8 to 1.2 times the nominal frequency.
[[nodiscard]] std::variant<Tone, Failure> measure(std::span<const double> x, double position, const Sampling& sampling,
                                                  const Options& options);

} // namespace pb::estimators::two_window
