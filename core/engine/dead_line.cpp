#include "core/engine/dead_line.h"

#include "core/dsp/presence.h"
#include "core/estimators/estimator.h"

#include <algorithm>
#include <utility>

namespace pb::engine {

std::vector<bool> whereDead(const signal::Waveform& waveform, std::span<const signal::Instant> instants,
                            const Progress& progress)
{
    std::vector<bool> dead;
    const signal::Stretch* tested = nullptr;
    std::optional<dsp::PresenceTest> test;
    for (const signal::Instant time : instants) {
        progress.throwIfCancelled();
        const signal::Stretch& stretch = waveform.stretches[waveform.stretchAt(time)];
        if (std::exchange(tested, &stretch) != &stretch) {
            const estimators::Sampling sampling{stretch.sampleRateHz, waveform.nominalHz};
            test.reset();
            if (sampling.isFastEnough() && 2 * sampling.samplesPerCycle() <= static_cast<double>(stretch.size()))
                test.emplace(sampling.samplesPerCycle());
        }
        const std::int64_t centre = stretch.locate(time, 0).sample;
        dead.push_back(test && std::ranges::none_of(stretch.phases, [&](const signal::Track& track) {
                           return test->findsFundamental(track.samples, centre);
                       }));
    }
    return dead;
}

} // namespace pb::engine
