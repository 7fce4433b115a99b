#include "core/engine/phasor_set.h"

#include "core/dsp/presence.h"
#include "core/estimators/registry.h"

#include <algorithm>

namespace pb::engine {
namespace {

estimators::Spec probeSpec()
{
    return estimators::parseSpec("twls:cycles=2");
}

std::shared_ptr<const signal::Waveform> wholeSetOf(const Source& source, const std::vector<io::ChannelSet>& sets)
{
    for (const io::ChannelSet& set : sets) {
        if (source.channels().size() == 1 && std::ranges::count(set, source.channels().front()) > 0)
            return source.withChannels(set).waveform({}, 0);
    }
    return source.waveform({}, 0);
}

} // namespace

std::optional<std::array<dsp::Complex, 3>> PhasorSet::sequences() const
{
    if (phases.size() != 3 || std::ranges::count(phases, std::optional<dsp::Complex>()) > 0)
        return std::nullopt;
    std::array<dsp::Complex, 3> result;
    for (int k = 0; k < 3; ++k) {
        result[0] += dsp::alphaPower(k) * *phases[k] / 3.0;
        result[1] += dsp::alphaPower(-k) * *phases[k] / 3.0;
        result[2] += *phases[k] / 3.0;
    }
    return result;
}

PhasorProbe::PhasorProbe(const Source& source, const std::vector<io::ChannelSet>& threePhaseSets)
    : m_waveform(wholeSetOf(source, threePhaseSets)),
      m_runner(probeSpec(), probeSpec().make(source.sampling(defaultReportRate(source))))
{
    m_runner.prepareFor(*m_waveform);
}

PhasorSet PhasorProbe::at(double timeS) const
{
    const signal::Instant time = m_waveform->origin.plus(timeS);
    const signal::Stretch& stretch = m_waveform->stretches[m_waveform->stretchAt(time)];
    const auto isDead = [&](std::size_t phase) {
        return !dsp::PresenceTest(stretch.sampleRateHz / m_waveform->nominalHz)
                    .findsFundamental(stretch.phases[phase].samples, stretch.locate(time, phase).sample);
    };
    PhasorSet set;
    for (std::size_t phase = 0; phase < m_waveform->channelNames.size(); ++phase) {
        const estimators::Outcome outcome = m_runner.estimateAt(*m_waveform, time, phase);
        if (const auto* estimate = std::get_if<estimators::Estimate>(&outcome))
            set.phases.emplace_back(isDead(phase) ? 0.0 : estimate->phasor);
        else
            set.phases.push_back(std::get<estimators::Failure>(outcome) == estimators::Failure::NoFundamental
                                     ? std::optional(dsp::Complex())
                                     : std::nullopt);
    }
    return set;
}

} // namespace pb::engine
