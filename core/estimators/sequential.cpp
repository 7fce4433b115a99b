#include "core/estimators/sequential.h"

#include "core/dsp/kernels.h"

#include <algorithm>

namespace pb::estimators {

Reach SequentialEstimator::reach() const
{
    return {.before = m_settling.runIn, .after = 0, .history = m_settling.leadIn - m_settling.runIn};
}

Outcome SequentialEstimator::measure(std::span<const Window> phases) const
{
    const Window& first = phases.front();
    std::vector<SequentialRun::Phase> tracks;
    for (const Window& window : phases)
        tracks.push_back({window.samples, (first.position() - window.position()) / sampling().sampleRateHz});
    return SequentialRun(*this, std::move(tracks)).at(first.centre, first.offset);
}

SequentialRun::SequentialRun(const SequentialEstimator& estimator, std::vector<Phase> phases)
    : m_estimator(estimator), m_phases(std::move(phases)), m_sample(m_phases.size())
{
    for (const Phase& phase : m_phases)
        m_skewsS.push_back(phase.skewS - m_phases.front().skewS);
}

void SequentialRun::takeNextSample()
{
    bool moves = false;
    for (std::size_t k = 0; k < m_phases.size(); ++k) {
        const double value = m_phases[k].samples[m_next];
        moves = moves || value != m_sample[k];
        m_sample[k] = value;
    }
    ++m_next;
    m_sinceMovement = moves ? 0 : m_sinceMovement + 1;

    const bool isMissing = !std::ranges::all_of(m_sample, [](double value) { return std::isfinite(value); });
    if (isMissing || static_cast<double>(m_sinceMovement) >= m_estimator.sampling().samplesPerCycle()) {
        m_tracker.reset();
        m_sinceStart = 0;
        m_whyStarted = isMissing ? Failure::MissingSamples : Failure::NoFundamental;
        return;
    }
    if (!m_tracker)
        m_tracker = m_estimator.start(m_skewsS);
    m_tracker->push(m_sample);
    ++m_sinceStart;
}

Outcome SequentialRun::at(std::int64_t sample, double offset)
{
    // An instant that falls on a sample may be a hair before it by rounding.
    constexpr double hair = 1e-6;
    if (sample < 0 || sample >= std::ssize(m_phases.front().samples))
        return Failure::OutsideRecord;
    const std::int64_t last = offset < -hair ? sample - 1 : sample;
    while (m_next <= last)
        takeNextSample();
    if (m_sinceStart < m_estimator.settling().runIn)
        return m_whyStarted;

    const Sampling& sampling = m_estimator.sampling();
    const int cycle = dsp::nearest(sampling.samplesPerCycle());
    double acRms = 0;
    for (const Phase& phase : m_phases) {
        if (const dsp::Level level = dsp::measureLevel(phase.samples.subspan(m_next - cycle, cycle)); !level.isFlat())
            acRms = std::max(acRms, level.acRms);
    }
    const double aheadS = (static_cast<double>(sample - last) + offset) / sampling.sampleRateHz;
    return m_estimator.ifPlausible(m_tracker->estimate(aheadS), acRms);
}

} // namespace pb::estimators
