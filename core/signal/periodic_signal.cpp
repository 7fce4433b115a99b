#include "core/signal/periodic_signal.h"

#include "core/dsp/kernels.h"

#include <algorithm>

namespace pb::signal {
namespace {

using Block = BlockTone::Block;

dsp::Complex polar(double size, double degrees)
{
    return size * dsp::rotation(dsp::toRadians(degrees));
}

Block realPartOf(const BlockTone& tone, std::int64_t block, double constant)
{
    Block values;
    values.fill(constant);
    tone.addTo(values, tone.startOf(block));
    return values;
}

} // namespace

bool PeriodicSignal::covers(const Scenario& s)
{
    return !s.ramp && !s.swing && !s.dc && s.growingTones.empty() && edgesS(s).empty() &&
           (!s.am || s.am->decayPerS == 0) && (!s.pm || s.pm->decayPerS == 0);
}

PeriodicSignal::PeriodicSignal(const Scenario& s, const std::array<dsp::Complex, 3>& fundamental)
    : m_fundamental(fundamental),
      m_carrier(polar(dsp::sqrt2 * s.magnitude, s.angleDeg), s.nominalHz, s.offsetHz, 1, s.sampleRateHz)
{
    const double perPct = dsp::sqrt2 * s.magnitude / 100;
    if (s.am)
        m_am.emplace(polar(s.am->depth / 100, s.am->phaseDeg), s.am->frequencyHz, 0, 1, s.sampleRateHz);
    if (s.pm)
        m_pm.emplace(polar(s.pm->depth, s.pm->phaseDeg), s.pm->frequencyHz, 0, 1, s.sampleRateHz);
    for (const Harmonic& h : s.harmonics)
        m_others.push_back(
            {{polar(perPct * h.magnitudePct, h.phaseDeg), s.nominalHz, s.offsetHz, h.order, s.sampleRateHz}, h.order});
    for (const Interharmonic& tone : s.interharmonics)
        m_others.push_back(
            {{polar(perPct * tone.magnitudePct, tone.phaseDeg), tone.frequencyHz, 0, 1, s.sampleRateHz}});
}

void PeriodicSignal::fillBlock(std::span<Block> phases, std::int64_t block) const
{
    Block cosines{};
    Block sines{};
    if (m_pm) {
        const Block angles = realPartOf(*m_pm, block, 0);
        for (std::size_t n = 0; n < angles.size(); ++n) {
            const dsp::Complex turn = dsp::rotation(angles[n]);
            cosines[n] = turn.real();
            sines[n] = turn.imag();
        }
    }
    for (int k = 0; k < std::ssize(phases); ++k) {
        const dsp::Complex start = m_carrier.startOf(block) * m_fundamental[k];
        m_carrier.addTo(phases[k], start);
        if (m_pm) {
            Block quadrature{};
            m_carrier.addTo(quadrature, start * dsp::Complex(0, 1));
            dsp::multiply(quadrature, sines);
            dsp::multiply(phases[k], cosines);
            dsp::addScaled(phases[k], 1, quadrature);
        }
        if (m_am)
            dsp::multiply(phases[k], realPartOf(*m_am, block, 1));
        for (const Part& part : m_others)
            part.tone.addTo(phases[k], part.tone.startOf(block) * dsp::alphaPower(-part.sequence * k));
    }
}

void PeriodicSignal::fill(std::vector<std::vector<double>>& phases, std::int64_t first) const
{
    constexpr std::int64_t size = BlockTone::blockSize;
    const std::int64_t count = std::ssize(phases.front());
    for (std::int64_t done = 0; done < count;) {
        const std::int64_t within = ((first + done) % size + size) % size;
        const std::int64_t taken = std::min(size - within, count - done);
        std::array<Block, 3> blocks{};
        fillBlock(std::span(blocks).first(phases.size()), (first + done - within) / size);
        for (std::size_t k = 0; k < phases.size(); ++k)
            std::copy_n(blocks[k].begin() + within, taken, phases[k].begin() + done);
        done += taken;
    }
}

} // namespace pb::signal
