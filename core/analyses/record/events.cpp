#include "core/analyses/record/events.h"

#include <algorithm>

namespace pb::analyses::record {
namespace {

struct Onset {
    std::size_t sample = 0;
    double change = 0; ///< the largest in its first cycle
};

/// Looks along one stretch of one channel, half a cycle at a time.
class OnsetSearch {
public:
    /// Nothing under `leastChange` is an onset, which keeps the noise of a dead line out.
    OnsetSearch(std::span<const double> samples, double samplesPerCycle, double leastChange)
        : m_samples(samples), m_period(samplesPerCycle), m_half(static_cast<std::size_t>(samplesPerCycle / 2)),
          m_first(static_cast<std::size_t>(samplesPerCycle) + 1), m_leastChange(leastChange)
    {
    }

    [[nodiscard]] std::vector<Onset> onsets() const
    {
        std::vector<Onset> found;
        std::array<Peaks, 3> earlier;
        for (std::size_t block = 0, from = m_first; from + 1 < m_samples.size(); ++block, from += m_half) {
            // The half cycle just before may hold the start of a change that rises slowly.
            const Peaks usual = block == 1 ? earlier[0] : earlier[1].with(earlier[2]);
            if (const std::optional<std::size_t> onset = block > 0 ? onsetFrom(from, usual) : std::nullopt;
                onset && (found.empty() || *onset > found.back().sample + 4 * m_half))
                found.push_back(
                    {.sample = *onset, .change = peaksFrom(*onset).with(peaksFrom(*onset + m_half)).change});
            earlier = {peaksFrom(from), earlier[0], earlier[1]};
        }
        return found;
    }

private:
    struct Peaks {
        double size = 0;
        double change = 0;

        [[nodiscard]] Peaks with(Peaks other) const
        {
            return {.size = std::fmax(size, other.size), .change = std::fmax(change, other.change)};
        }
    };

    /// From one cycle before. NaN beside a missing sample, which loses every comparison.
    [[nodiscard]] double changeAt(std::size_t n) const
    {
        const double position = static_cast<double>(n) - m_period;
        const auto before = static_cast<std::size_t>(position);
        return std::abs(m_samples[n] -
                        std::lerp(m_samples[before], m_samples[before + 1], position - static_cast<double>(before)));
    }

    [[nodiscard]] Peaks peaksFrom(std::size_t from) const
    {
        Peaks peaks;
        for (std::size_t n = from; n < std::min(from + m_half, m_samples.size()); ++n) {
            const double change = changeAt(n);
            // What was usual is not known across missing samples.
            peaks = peaks.with({.size = std::abs(m_samples[n]), .change = std::isnan(change) ? HUGE_VAL : change});
        }
        return peaks;
    }

    [[nodiscard]] std::optional<std::size_t> onsetFrom(std::size_t from, Peaks usual) const
    {
        const double threshold = std::max({0.1 * usual.size, 3 * usual.change, m_leastChange});
        for (std::size_t n = from; n < std::min(from + m_half, m_samples.size() - 1); ++n) {
            // One sample alone is a spike.
            if (changeAt(n) > threshold && changeAt(n + 1) > threshold)
                return startBefore(n, std::max(1.5 * usual.change, 0.05 * threshold));
        }
        return std::nullopt;
    }

    /// Steps back over the change's zero crossings. Empty if it has been going on for a cycle: it then began while an
    /// earlier one hid it, and its time is not known.
    [[nodiscard]] std::optional<std::size_t> startBefore(std::size_t n, double calm) const
    {
        std::size_t start = n;
        for (std::size_t before = n - 1; before >= m_first && before + m_half / 2 >= start; --before) {
            if (changeAt(before) > calm)
                start = before;
            if (start + 2 * m_half <= n)
                return std::nullopt;
        }
        return start;
    }

    std::span<const double> m_samples;
    double m_period;
    std::size_t m_half;
    std::size_t m_first;
    double m_leastChange;
};

struct Candidate {
    Event event;
    double share = 0; ///< its change, over the largest RMS of its set

    [[nodiscard]] double timeS() const { return event.timeS; }
};

void addOnsets(std::vector<Candidate>& all, const Channel& channel, double largestRms)
{
    const signal::Waveform& waveform = *channel.waveform;
    for (const signal::Stretch& stretch : waveform.stretches) {
        const estimators::Sampling sampling{.sampleRateHz = stretch.sampleRateHz, .nominalHz = waveform.nominalHz};
        if (!sampling.isFastEnough() || sampling.samplesPerCycle() > static_cast<double>(stretch.size()))
            continue;
        const signal::Track& track = stretch.phases.front();
        for (const Onset onset : OnsetSearch(track.samples, sampling.samplesPerCycle(), 0.05 * largestRms).onsets()) {
            const double timeS = stretch.timeOf(static_cast<std::int64_t>(onset.sample)).since(waveform.origin);
            all.push_back(
                {.event = {.timeS = timeS + track.skewS, .kind = Event::Kind::Onset, .channel = channel.name()},
                 .share = onset.change / largestRms});
        }
    }
}

} // namespace

std::vector<Event> onsetsIn(const Circuit& circuit)
{
    std::vector<Candidate> all;
    for (const PhaseSet* set : {&circuit.current, &circuit.voltage}) {
        for (const Channel& channel : set->phases)
            addOnsets(all, channel, set->largestRms);
    }
    std::ranges::stable_sort(all, {}, &Candidate::timeS);

    const double cycleS = 1 / circuit.anyChannel().waveform->nominalHz;
    std::vector<Event> onsets;
    for (auto first = all.begin(); first != all.end();) {
        const std::span together(first, std::ranges::upper_bound(all, first->timeS() + cycleS, {}, &Candidate::timeS));
        const double largest = std::ranges::max_element(together, {}, &Candidate::share)->share;
        onsets.push_back(
            std::ranges::find_if(together, [&](const Candidate& each) { return 2 * each.share >= largest; })->event);
        first += std::ssize(together);
    }
    return onsets;
}

std::vector<Event> recordedEvents(const io::Recording& recording, const std::vector<std::size_t>& digitals)
{
    std::vector<Event> events;
    // A recorder that has no trigger writes the time of its first sample.
    if (recording.triggerS > 0 && recording.triggerS <= recording.durationS())
        events.push_back({.timeS = *recording.triggerS, .kind = Event::Kind::Trigger});
    for (const std::size_t index : digitals) {
        bool isOn = recording.digital[index].first;
        for (const std::size_t sample : recording.digital[index].changes) {
            isOn = !isOn;
            events.push_back({.timeS = recording.timeS(sample),
                              .kind = isOn ? Event::Kind::Rise : Event::Kind::Fall,
                              .channel = digitalName(recording, index)});
        }
    }
    return events;
}

} // namespace pb::analyses::record
