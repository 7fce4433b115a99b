#pragma once

#include "core/analyses/analysis.h"
#include "core/analyses/comparison/comparison.h"

namespace pb::analyses {

/// On a recording, differences are taken from this estimator unless the user chooses another.
inline constexpr auto defaultReference = "twls-tracked";

/// What each chart of a comparison is of.
enum class Quantity { Waveform, Amplitude, Phase, Frequency, Rocof, Total };

inline constexpr std::array quantities{Quantity::Waveform,  Quantity::Amplitude, Quantity::Phase,
                                       Quantity::Frequency, Quantity::Rocof,     Quantity::Total};

enum class ChartMode {
    Value,
    /// Against the truth, or without one against the reference trace. For the waveform: TPE's difference signal.
    Error,
    Rate,       ///< of amplitude and phase
    Tpe,        ///< for Total, whose Error is TVE
    DynamicTpe, ///< likewise
};

using ChartModes = std::array<ChartMode, quantities.size()>;

/// The ends of a chart's y axis, in its unit without a prefix. Without both, the axis fits the data.
struct ChartRange {
    std::optional<double> from;
    std::optional<double> to;

    bool operator==(const ChartRange&) const = default;
};

using ChartRanges = std::array<ChartRange, quantities.size()>;

/// Whether charts draw the limits of the chosen standard, and those of the one beside it.
using LimitLines = std::array<bool, 2>;

inline constexpr LimitLines allLimitLines{true, true};

struct ComparisonRequest {
    engine::Source source;
    ComparisonSettings settings;
    engine::TimeSpan span;
    std::size_t reference = 0; ///< a trace
};

/// A comparison, and the trace that differences are taken from.
struct ComparisonResult {
    std::shared_ptr<const Comparison> comparison;
    std::size_t reference = 0;
    LimitLines limitLines = allLimitLines;
};

[[nodiscard]] ComparisonSettings comparisonSettingsOf(const Context& context);

struct ComparisonChoices {
    /// An estimator's label, or "device". The first trace stands in for one that is not compared.
    QString reference = defaultReference;
    double spanS = 2;        ///< how much of a generated signal the Live page shows and scores
    double speed = 1;        ///< signal time over real time
    bool logarithmic = true; ///< for the charts of errors
    /// What each chart shows, where the source has a truth and where it has none. They start as whatever tells
    /// estimators apart: the values of good ones lie on one line.
    ChartModes withTruth{ChartMode::Value, ChartMode::Error, ChartMode::Error,
                         ChartMode::Error, ChartMode::Error, ChartMode::Error};
    ChartModes withoutTruth{ChartMode::Value, ChartMode::Value, ChartMode::Error,
                            ChartMode::Value, ChartMode::Error, ChartMode::DynamicTpe};
    double threshold = 0;      ///< see ComparisonSettings
    int alone = -1;            ///< the position in the palette of the only trace that charts show; −1 for all
    double waveformCycles = 4; ///< how much of a generated waveform is in view
    LimitLines limitLines = allLimitLines;
    ChartRanges ranges;

    [[nodiscard]] static const io::Fields<ComparisonChoices>& fields();
    [[nodiscard]] static Description description();
    /// Throws InputError.
    [[nodiscard]] ComparisonRequest resolve(const Context& context) const;
    [[nodiscard]] Job job(const Context& context) const;
    bool operator==(const ComparisonChoices&) const = default;
};

} // namespace pb::analyses
