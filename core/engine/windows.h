#pragma once

#include "core/metrics/dynamic_tpe.h"
#include "core/metrics/tpe.h"
#include "core/signal/waveform.h"

#include <array>

namespace pb::engine {

/// The windows of a waveform's phases around one instant.
class Windows {
public:
    /// Exactly `reach`; empty if a stretch does not hold that much.
    [[nodiscard]] static std::optional<Windows> spanning(const signal::Stretch& stretch, signal::Instant time,
                                                         estimators::Reach reach);
    /// As much of `reach` as the stretch holds; empty if `time` is outside it.
    [[nodiscard]] static std::optional<Windows> within(const signal::Stretch& stretch, signal::Instant time,
                                                       estimators::Reach reach);

    [[nodiscard]] std::span<const estimators::Window> phases() const { return {m_windows.data(), m_count}; }

private:
    std::array<estimators::Window, 3> m_windows;
    std::size_t m_count = 0;
};

/// The nominal cosine's phase at `time`, as a rotation. A synchrophasor times this has the waveform's own phase.
/// It peaks at the clock's zero and runs on, so it peaks at every second only if the nominal frequency is whole.
[[nodiscard]] dsp::Complex nominalRotation(double nominalHz, signal::Instant time);

/// TPE of a synchrophasor reported for `time`; empty if its cycle of samples is not all there.
[[nodiscard]] std::optional<double> tpeAt(const signal::Waveform& waveform, signal::Instant time,
                                          dsp::Complex synchrophasor, double frequencyHz, metrics::TpeWindow placement);

/// Of the run whose middle report is for `time`; empty if its samples are not all there.
[[nodiscard]] std::optional<metrics::DynamicTpe> dynamicTpeAt(const signal::Waveform& waveform, signal::Instant time,
                                                              const metrics::ReportRun& run);

/// TPE's difference signal on the first phase, over one report's cycle.
struct Residual {
    double firstS = 0; ///< time_s of the first value
    double stepS = 0;
    std::vector<double> values;
};

[[nodiscard]] std::optional<Residual> residualAt(const signal::Waveform& waveform, signal::Instant time,
                                                 const estimators::Estimate& estimate, metrics::TpeWindow placement);

/// Either TPE reads at most this many nominal cycles to either side of a report.
inline constexpr double tpeReachCycles = 4.2;

} // namespace pb::engine
