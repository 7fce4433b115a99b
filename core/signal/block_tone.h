#pragma once

#include "core/dsp/angles.h"

#include <array>
#include <cstdint>

namespace pb::signal {

/// The samples of amplitude·e^(j2π·frequency·t), block by block. Blocks lie at fixed places in time, so a sample is the
/// same bits whichever call asks for it.
class BlockTone {
public:
    static constexpr int blockSize = 256;
    using Block = std::array<double, blockSize>;

    /// At order·(frequencyHz + offsetHz). The parts are kept apart so that the phase is exact after any length of time.
    BlockTone(dsp::Complex amplitude, double frequencyHz, double offsetHz, int order, double sampleRateHz);

    /// The tone's value at the first sample of a block.
    [[nodiscard]] dsp::Complex startOf(std::int64_t block) const;
    /// Adds the real part of the tone that starts at `start`.
    void addTo(Block& samples, dsp::Complex start) const;

private:
    dsp::Complex m_amplitude;
    double m_frequencyHz;
    double m_offsetHz;
    int m_order;
    double m_sampleRateHz;
    Block m_cos{};
    Block m_sin{};
};

} // namespace pb::signal
