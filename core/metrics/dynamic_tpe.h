#pragma once

#include "core/estimators/estimator.h"

#include <array>

/// TPE with the waveform rebuilt from a run of reports, so that the signal's own movement is no error.
namespace pb::metrics {

/// A report and three to each side of it, at least 0.85 of a cycle apart.
struct ReportRun {
    static constexpr int side = 3;
    static constexpr int count = 2 * side + 1;

    std::array<double, count> timesS{};        ///< from the middle report
    std::array<dsp::Complex, count> phasors{}; ///< RMS, each with the waveform's own cosine phase at its time
    double frequencyHz = 0;                    ///< of the middle report
};

struct DynamicTpe {
    double pct = 0;
    /// What noise, interharmonics and jumps in these samples could make even exact reports read. Its 95th percentile
    /// over many reports is that of the reading.
    double floorPct = 0;
};

/// Empty unless two cycles to each side of the middle report are in the windows, with no sample missing. For three
/// phases the reports are the positive sequence.
[[nodiscard]] std::optional<DynamicTpe> dynamicTpe(std::span<const estimators::Window> phases, double sampleRateHz,
                                                   const ReportRun& run);

} // namespace pb::metrics
