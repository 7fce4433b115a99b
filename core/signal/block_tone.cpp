#include "core/signal/block_tone.h"

#include "core/dsp/kernels.h"
#include "core/signal/instant.h"

namespace pb::signal {

BlockTone::BlockTone(dsp::Complex amplitude, double frequencyHz, double offsetHz, int order, double sampleRateHz)
    : m_amplitude(amplitude), m_frequencyHz(frequencyHz), m_offsetHz(offsetHz), m_order(order),
      m_sampleRateHz(sampleRateHz)
{
    dsp::fillWave(0, dsp::twoPi * order * (frequencyHz + offsetHz) / sampleRateHz, m_cos, m_sin);
}

dsp::Complex BlockTone::startOf(std::int64_t block) const
{
    const Instant time = Instant::ofTick(block * blockSize, m_sampleRateHz);
    const double cycles = time.cyclesAt(m_frequencyHz) + time.cyclesAt(m_offsetHz);
    return m_amplitude * dsp::rotation(dsp::twoPi * m_order * (cycles - std::floor(cycles)));
}

void BlockTone::addTo(Block& samples, dsp::Complex start) const
{
    dsp::addScaled(samples, start.real(), m_cos);
    dsp::addScaled(samples, -start.imag(), m_sin);
}

} // namespace pb::signal
