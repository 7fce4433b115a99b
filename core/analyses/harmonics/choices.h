#pragma once

#include "core/analyses/analysis.h"
#include "core/analyses/harmonics/harmonics.h"

namespace pb::analyses {

/// Which part of a HarmonicAnalysis is shown.
struct HarmonicView {
    enum class Quantity { Amplitude, Phase, Frequency, Thd };

    std::size_t at = 0; ///< the report at the cursor
    int order = 3;
    Quantity quantity = Quantity::Amplitude;
};

struct HarmonicRequest {
    engine::Source source;
    HarmonicSettings settings;
    engine::TimeSpan span;

    /// Whether `analysis` is what this would give.
    [[nodiscard]] bool isMetBy(const HarmonicAnalysis& analysis) const;
};

struct HarmonicResult {
    std::shared_ptr<const HarmonicAnalysis> analysis;
    HarmonicView view;
};

struct HarmonicChoices {
    HarmonicView::Quantity quantity = HarmonicView::Quantity::Amplitude; ///< that the charts show
    int trendOrder = 3;                                                  ///< whose trend is drawn
    std::optional<double> atS;               ///< the time of the spectrum; empty for the middle of the range
    QString transformer = "none";            ///< the class whose error is added to each method's
    int highestOrder = highestHarmonicOrder; ///< that is measured
    std::optional<int> reportRate;           ///< spectra a second; empty for defaultHarmonicRate()

    [[nodiscard]] HarmonicView viewOf(const HarmonicAnalysis& analysis) const;

    [[nodiscard]] static const io::Fields<HarmonicChoices>& fields();
    [[nodiscard]] static Description description();
    /// Throws InputError.
    [[nodiscard]] HarmonicRequest resolve(const Context& context) const;
    [[nodiscard]] Job job(const Context& context) const;
    bool operator==(const HarmonicChoices&) const = default;
};

} // namespace pb::analyses
