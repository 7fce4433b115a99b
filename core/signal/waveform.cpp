#include "core/signal/waveform.h"

#include "core/input_error.h"
#include "core/signal/generator.h"
#include "core/text.h"

#include <algorithm>

namespace pb::signal {

Stretch::Position Stretch::locate(Instant time, std::size_t phase) const
{
    constexpr double roundingSamples = 1e-9;
    const auto seconds = static_cast<double>(time.seconds - gridOrigin.seconds);
    const double whole = std::floor(seconds * sampleRateHz);
    const double rest = std::fma(seconds, sampleRateHz, -whole) +
                        (time.fraction - gridOrigin.fraction - phases[phase].skewS) * sampleRateHz;
    const double rounded = std::floor(rest + 0.5 + roundingSamples);
    const double offset = std::max(rest - rounded, -0.5);
    return {static_cast<std::int64_t>(whole + rounded) - firstIndex, std::abs(offset) < roundingSamples ? 0 : offset};
}

Instant Stretch::timeOf(std::int64_t sample) const
{
    const Instant tick = Instant::ofTick(firstIndex + sample, sampleRateHz);
    return Instant{gridOrigin.seconds + tick.seconds, gridOrigin.fraction}.plus(tick.fraction);
}

std::size_t Waveform::stretchAt(Instant time) const
{
    const auto next = std::ranges::partition_point(
        stretches, [&](const Stretch& stretch) { return time.since(stretch.timeOf(0)) >= -1e-9; });
    return next == stretches.begin() ? 0 : next - stretches.begin() - 1;
}

std::string Waveform::name() const
{
    return join(channelNames, "+");
}

double Waveform::highestSampleRateHz() const
{
    return std::ranges::max_element(stretches, {}, &Stretch::sampleRateHz)->sampleRateHz;
}

Waveform generateWaveform(const Generator& generator, double fromS, double toS, const Waveform* earlier)
{
    constexpr double mostSamples = 2e8;
    const Scenario& scenario = generator.scenario();
    if (const double wanted = (toS - fromS) * scenario.sampleRateHz * scenario.phases; wanted > mostSamples) {
        throw InputError(
            msg("The signal would take %1 million samples; the limit is %2 million. Shorten it or sample more slowly.",
                toText(wanted / 1e6, 4), mostSamples / 1e6));
    }
    const auto first = static_cast<std::int64_t>(std::ceil(fromS * scenario.sampleRateHz - 1e-6));
    const auto end = static_cast<std::int64_t>(std::ceil(toS * scenario.sampleRateHz - 1e-6));

    Stretch stretch{
        .firstIndex = first, .sampleRateHz = scenario.sampleRateHz, .phases = std::vector<Track>(scenario.phases)};
    std::int64_t kept = 0;
    const Stretch* known = earlier != nullptr ? &earlier->stretches.front() : nullptr;
    if (known != nullptr && known->firstIndex <= first)
        kept = std::clamp<std::int64_t>(known->firstIndex + known->size() - first, 0, end - first);

    std::vector<std::vector<double>> fresh = generator.samples(first + kept, end - first - kept);
    for (int k = 0; k < scenario.phases; ++k) {
        std::vector<double>& samples = stretch.phases[k].samples;
        samples = std::move(fresh[k]);
        if (kept > 0) {
            const auto begin = known->phases[k].samples.begin() + (first - known->firstIndex);
            samples.insert(samples.begin(), begin, begin + kept);
        }
    }
    Waveform waveform{.unit = scenario.unit, .nominalHz = scenario.nominalHz};
    for (int k = 0; k < scenario.phases; ++k)
        waveform.channelNames.push_back({scenario.unit.ends_with('A') ? 'I' : 'V', "ABC"[k]});
    waveform.stretches.push_back(std::move(stretch));
    return waveform;
}

} // namespace pb::signal
