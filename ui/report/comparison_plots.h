#pragma once

#include "ui/report/common.h"

namespace pb::ui::report {

enum class Quantity { Waveform, Amplitude, Phase, Frequency, Rocof, Total };

inline constexpr std::array quantities{Quantity::Waveform,  Quantity::Amplitude, Quantity::Phase,
                                       Quantity::Frequency, Quantity::Rocof,     Quantity::Total};

enum class Mode {
    Value,
    /// Against the truth, or without one against the reference trace. For the waveform: TPE's difference signal.
    Error,
    Rate, ///< of amplitude and phase
    Tpe,  ///< for Total, whose Error is TVE
};

struct PlotOptions {
    Colours colours;
    charts::Range range; ///< of the x axis
    double zeroS = 0;    ///< the time_s that is drawn at x = 0
    bool countsFromNow = false;
    bool logarithmicErrors = true;
    std::size_t reference = 0; ///< a trace
};

[[nodiscard]] charts::PlotPtr comparisonPlot(const analyses::Comparison& comparison, Quantity quantity, Mode mode,
                                             const PlotOptions& options);

} // namespace pb::ui::report
