#pragma once

#include "core/engine/progress.h"
#include "core/engine/timeline.h"
#include "core/standards/harmonic_limits.h"

namespace pb::analyses {

/// The five phase-difference algorithms, then the rectangular window of IEC 61000-4-7.
inline constexpr std::size_t harmonicMethodCount = 6;
inline constexpr int highestHarmonicOrder = 50;

/// `algorithm-1` to `algorithm-5`, or `iec-61000-4-7`.
[[nodiscard]] std::string harmonicMethodId(std::size_t method);

struct HarmonicSettings {
    int reportRate = 10;                                    ///< spectra a second
    int highestOrder = highestHarmonicOrder;                ///< fewer are measured where the sampling is too slow
    std::optional<standards::TransformerClass> transformer; ///< its error is added to each method's

    /// Throws InputError, naming the field at fault.
    void validate() const;
};

/// Ten a second, or fifty over a span so short that it might otherwise hold no whole window.
[[nodiscard]] inline int defaultHarmonicRate(engine::TimeSpan span)
{
    return span.toS - span.fromS < 2 ? 50 : 10;
}

struct HarmonicReading {
    double magnitude = 0; ///< RMS
    /// Against a cosine at the order times the nominal frequency. Both are empty where the order is absent.
    std::optional<double> angleRad;
    std::optional<double> frequencyHz;
    /// RMS, from the IEC window only: this order's subgroup, and the centred one between it and the next.
    std::optional<double> subgroup;
    std::optional<double> interharmonicSubgroup;
};

/// Order 1 first, up to the highest that the sampling allows; empty if the report is invalid.
using HarmonicSpectrum = std::vector<HarmonicReading>;

/// Over the orders that the spectrum has.
[[nodiscard]] std::optional<double> thdPercent(const HarmonicSpectrum& spectrum);

/// The worst errors on one order, with the transformer's added. Amplitudes are in % of the scenario's magnitude.
struct OrderError {
    double amplitudePct = 0;
    std::optional<double> angleDeg; ///< where the order is present
    double limitPct = 0;            ///< at the report that came nearest to its limit
    double shareOfLimit = 0;
};

/// Of the first phase.
struct HarmonicAnalysis {
    engine::Source source;
    HarmonicSettings settings;
    engine::TimeSpan span;
    engine::Timeline timeline;
    std::string channel;
    std::string unit;
    /// For each method, a spectrum at each instant.
    std::array<std::vector<HarmonicSpectrum>, harmonicMethodCount> spectra;
    /// These two are empty without a truth.
    std::vector<HarmonicSpectrum> truth;
    std::array<std::vector<OrderError>, harmonicMethodCount> errors;
    std::vector<Message> warnings;

    /// The most orders in any spectrum.
    [[nodiscard]] std::size_t orders() const;
    /// The report nearest to `timeS` for which the last algorithm has a spectrum, if any has. There is a report.
    [[nodiscard]] std::size_t reportNear(double timeS) const;
};

/// Throws InputError or Cancelled.
[[nodiscard]] HarmonicAnalysis analyseHarmonics(const engine::Source& source, const HarmonicSettings& settings,
                                                engine::TimeSpan span, engine::Progress& progress);

} // namespace pb::analyses
