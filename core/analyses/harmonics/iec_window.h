#pragma once

#include "core/dsp/angles.h"
#include "core/signal/waveform.h"

#include <optional>

namespace pb::analyses {

/// The DFT of IEC 61000-4-7: a rectangular window of about 200 ms, which is ten cycles at 50 Hz or twelve at 60 Hz,
/// resampled to hold exactly that many of the measured frequency.
class IecWindow {
public:
    /// Of the first phase, up to `highestOrder` or as far as the sampling allows. Empty if samples are lacking.
    [[nodiscard]] static std::optional<IecWindow> at(const signal::Stretch& stretch, signal::Instant time,
                                                     double nominalHz, double fundamentalHz, int highestOrder);

    [[nodiscard]] int orders() const { return m_orders; }
    /// RMS, with the waveform's own phase at the report instant.
    [[nodiscard]] dsp::Complex phasor(int order) const;
    /// The order's bin and the two beside it. Both subgroups are empty if a bin lies above what the sampling allows.
    [[nodiscard]] std::optional<double> harmonicSubgroup(int order) const;
    /// The bins between this order and the next, less the two that touch them.
    [[nodiscard]] std::optional<double> interharmonicSubgroup(int order) const;

private:
    [[nodiscard]] std::optional<double> rootSumOfSquares(int firstBin, int lastBin) const;

    int m_cycles = 0;
    int m_orders = 0;
    std::vector<dsp::Complex> m_bins;
};

} // namespace pb::analyses
