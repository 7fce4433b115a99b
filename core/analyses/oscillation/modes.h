#pragma once

#include "core/engine/progress.h"
#include "core/engine/source.h"

namespace pb::analyses {

enum class PhasorQuantity { Frequency, Magnitude, Angle };

/// amplitude·e^(−σt)·cos(2π·frequency·t + phase), with t = 0 at the start of what is analysed.
struct OscillationMode {
    double frequencyHz = 0;
    double dampingPct = 0; ///< 100·σ/√(σ² + ω²); negative if it grows
    double amplitude = 0;  ///< peak, in the quantity's unit
    double phaseDeg = 0;
    double frequencyErrorHz = 0; ///< standard errors, from the noise beside the mode
    double dampingErrorPct = 0;
    double energyShare = 0; ///< of all modes'

    [[nodiscard]] double valueAt(double timeS) const;
    /// It neither dies nor grows, as a forced oscillation does not.
    [[nodiscard]] bool isSustained() const;
};

struct ModeRequest {
    engine::Source source; ///< phasors alone. With a second channel, the quantity is the first's less that one's
    engine::TimeSpan span;
    PhasorQuantity quantity = PhasorQuantity::Frequency;
};

/// The modes in one quantity of a channel of phasors.
struct ModalAnalysis : ModeRequest {
    std::string unit;
    /// The whole span, on the reporting grid; NaN where there is no value.
    std::vector<double> timesS;
    std::vector<double> values;
    /// The part that the modes refer to: all of it, unless the swing starts or stops within it.
    std::size_t first = 0;
    std::size_t count = 0;
    std::vector<double> fitted; ///< trend and modes, over that part

    /// Amplitude spectra of that part without its trend, and of the modes alone.
    std::vector<double> spectrumHz;
    std::vector<double> spectrum;
    std::vector<double> fittedSpectrum;

    std::vector<OscillationMode> modes; ///< by falling energy; empty if there is no oscillation
    double explainedShare = 0;          ///< of the variance about the trend
    Message verdict;
    std::vector<Message> warnings;

    [[nodiscard]] engine::TimeSpan analysed() const { return {timesS[first], timesS[first + count - 1]}; }
};

/// Throws InputError or Cancelled.
[[nodiscard]] ModalAnalysis analyseModes(const ModeRequest& request, engine::Progress& progress);

} // namespace pb::analyses
