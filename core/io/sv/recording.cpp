#include "core/io/sv/recording.h"

#include "core/io/big_endian.h"
#include "core/io/channels.h"
#include "core/io/even_recording.h"
#include "core/io/fields.h"
#include "core/io/sv/counter.h"
#include "core/io/sv/quality.h"
#include "core/io/text/date_time.h"
#include "core/io/time_base.h"
#include "core/text.h"

#include <algorithm>
#include <numeric>

namespace pb::io::sv {
namespace {

/// A longer silence ends a segment, where a shorter one is filled with missing samples.
constexpr double longestFilledS = 60;
constexpr std::size_t mostMissingPerPresent = 10;
constexpr std::size_t missingAllowedAnyway = 2'000'000;

/// A stream, and where each of its samples belongs.
struct Placed {
    const Stream* stream = nullptr;
    std::vector<std::int64_t> ticks;
    std::vector<std::size_t> order; ///< of its samples, by their ticks
};

Message namesOf(const std::vector<const Stream*>& streams)
{
    constexpr std::size_t mostListed = 12;
    std::vector<std::string> names;
    for (std::size_t i = 0; i < streams.size() && i <= mostListed; ++i)
        names.push_back(i < mostListed ? inQuotes(streams[i]->svId) : "…");
    return Message::verbatim(join(names, ", "));
}

std::vector<const Stream*> streamsAskedFor(const Streams& streams, const QString& path, const ReadOptions& options)
{
    std::vector<const Stream*> all;
    for (const Stream& stream : streams.all())
        all.push_back(&stream);
    const std::string svId = options.svId.toStdString();
    std::vector<const Stream*> asked = all;
    std::erase_if(asked, [&](const Stream* stream) { return !svId.empty() && stream->svId != svId; });
    if (asked.empty())
        throw errorIn(path, msg("no stream has the svID %1. There are %2.", inQuotes(svId), namesOf(all)));
    return asked;
}

/// That of the first stream which shows one. The streams that do not share it are taken out, with a warning.
Counter keepOneRate(std::vector<const Stream*>& streams, const QString& path, const ReadOptions& options,
                    std::vector<Message>& warnings)
{
    std::optional<Counter> shared;
    std::vector<const Stream*> kept;
    std::vector<const Stream*> others;
    for (const Stream* stream : streams) {
        const std::optional<Counter> counter = counterOf(*stream, options.sampleRateHz);
        shared = shared ? shared : counter;
        (counter && counter == shared ? kept : others).push_back(stream);
    }
    if (!shared)
        throw OptionNeeded(
            errorIn(path,
                    msg("neither its sample counter nor its packets' times show the sampling rate. Give the rate.")),
            OptionNeeded::Option::SampleRate);
    if (!others.empty())
        warnings.push_back(msg("Streams left out because their rate is not %1 Hz: %2. Each can be read by itself (%3).",
                               shared->rateHz, namesOf(others), optionOf(&ReadOptions::svId).name));
    if (!shared->marksTheSecond())
        warnings.push_back(msg("The sample counter does not wrap at the given rate, so it does not mark the second, "
                               "and angles have no fixed reference."));
    streams = kept;
    return *shared;
}

/// How long after the start of that second its counter was at 0, going by its first packet's time.
double zeroAfter(std::int64_t second, const Stream& stream, const Counter& counter)
{
    const Sample& first = stream.samples.front();
    return 1e-9 * static_cast<double>(first.arrivalNs - second * 1'000'000'000) - first.count / counter.rateHz;
}

/// The tick 0 is where the counter of `reference` was last 0 before its first sample.
Placed place(const Stream& stream, const Stream& reference, const Counter& counter)
{
    const std::int64_t second = reference.samples.front().arrivalNs / 1'000'000'000;
    const double laterS = zeroAfter(second, stream, counter) - zeroAfter(second, reference, counter);
    const std::int64_t periods = std::llround(laterS * counter.rateHz / static_cast<double>(counter.period));
    Placed placed{.stream = &stream,
                  .ticks = ticksOf(stream, counter, periods * counter.period + stream.samples.front().count)};
    placed.order.resize(placed.ticks.size());
    std::iota(placed.order.begin(), placed.order.end(), 0);
    if (!std::ranges::is_sorted(placed.ticks))
        std::ranges::stable_sort(placed.order, {}, [&](std::size_t index) { return placed.ticks[index]; });
    return placed;
}

/// Ticks from `first` to `last`, which are the samples from `sample` on.
struct Stretch {
    std::int64_t first = 0;
    std::int64_t last = 0;
    std::size_t sample = 0;

    [[nodiscard]] std::size_t count() const { return static_cast<std::size_t>(last - first) + 1; }
};

std::vector<Stretch> stretchesOf(const std::vector<Placed>& streams, double rateHz)
{
    const auto extend = [longest = std::llround(longestFilledS * rateHz) + 1](std::vector<Stretch>& stretches,
                                                                              Stretch next) {
        if (stretches.empty() || next.first - stretches.back().last > longest)
            stretches.push_back(next);
        stretches.back().last = std::max(stretches.back().last, next.last);
    };
    std::vector<Stretch> ofEach;
    for (const Placed& placed : streams) {
        std::vector<Stretch> own;
        for (const std::size_t index : placed.order)
            extend(own, {.first = placed.ticks[index], .last = placed.ticks[index]});
        ofEach.insert(ofEach.end(), own.begin(), own.end());
    }
    std::ranges::sort(ofEach, {}, &Stretch::first);
    std::vector<Stretch> joined;
    for (const Stretch& stretch : ofEach)
        extend(joined, stretch);
    for (std::size_t i = 1; i < joined.size(); ++i)
        joined[i].sample = joined[i - 1].sample + joined[i - 1].count();
    return joined;
}

void nameChannels(std::span<AnalogChannel> channels, const Stream& stream, const std::string& prefix)
{
    for (std::size_t k = 0; k < channels.size(); ++k) {
        const bool isCurrent = k < 4;
        channels[k].name = prefix + (isCurrent ? 'I' : 'V') + "abcn"[k % 4];
        channels[k].phase = "ABCN"[k % 4];
        channels[k].circuit = stream.svId;
        channels[k].unit = isCurrent ? "A" : "V";
    }
}

/// What became of a stream's samples.
struct Tally {
    std::size_t lost = 0;
    std::size_t conflicts = 0;
    std::array<QualityLog, channelsPerStream> quality;
};

Tally fill(std::span<AnalogChannel> channels, const Placed& placed, const std::vector<Stretch>& stretches)
{
    constexpr double countsPerAmpere = 1000;
    constexpr double countsPerVolt = 100;
    const double missing = std::nan("");
    const auto padTo = [&](std::size_t samples) {
        for (AnalogChannel& channel : channels)
            channel.values.resize(samples, missing);
    };
    Tally tally;
    auto stretch = stretches.begin();
    const Sample* before = nullptr;
    for (const std::size_t index : placed.order) {
        while (placed.ticks[index] > stretch->last)
            ++stretch;
        const std::size_t at = stretch->sample + (placed.ticks[index] - stretch->first);
        const Sample& sample = placed.stream->samples[index];
        const std::size_t filled = channels.front().values.size();
        if (before != nullptr && at < filled) {
            tally.conflicts += sample.data != before->data ? 1 : 0;
            continue;
        }
        if (at > filled) {
            tally.lost += before != nullptr ? at - filled : 0;
            padTo(at);
        }
        before = &sample;
        const std::string_view data(sample.data.data(), sample.data.size());
        for (std::size_t k = 0; k < channelsPerStream; ++k) {
            const double value =
                bigEndianAt<std::int32_t>(data, k * bytesPerChannel) / (k < 4 ? countsPerAmpere : countsPerVolt);
            const auto quality = bigEndianAt<std::uint32_t>(data, k * bytesPerChannel + 4);
            channels[k].values.push_back(QualityLog::isInvalid(quality) ? missing : value);
            tally.quality[k].add(at, quality);
        }
    }
    padTo(stretches.back().sample + stretches.back().count());
    return tally;
}

std::vector<Message> warningsOf(const Stream& stream, const Tally& tally)
{
    std::size_t invalid = 0;
    std::size_t doubtful = 0;
    for (const QualityLog& quality : tally.quality) {
        invalid += quality.invalid();
        doubtful += quality.doubtful();
    }
    std::vector<Message> warnings;
    if (tally.lost > 0)
        warnings.push_back(msg("Samples lost from the stream: %1. Nothing is put in their place.", tally.lost));
    if (tally.conflicts > 0)
        warnings.push_back(
            msg("Samples left out because an earlier one has the same count and other values: %1.", tally.conflicts));
    if (invalid > 0)
        warnings.push_back(msg("Values that the merging unit marks as invalid, which count as missing: %1.", invalid));
    if (doubtful > 0)
        warnings.push_back(msg("Values that the merging unit marks as questionable or with another flag, which are "
                               "used: %1. The digital channels show where.",
                               doubtful));
    if (stream.withoutClock > 0)
        warnings.push_back(msg(
            "Samples that are not synchronised to any clock (smpSynch 0): %1. Their angles have no fixed reference.",
            stream.withoutClock));
    return warnings;
}

void addStreams(Recording& recording, const std::vector<Placed>& streams, const std::vector<Stretch>& stretches)
{
    std::map<std::string, int> namesakes;
    for (std::size_t i = 0; i < streams.size(); ++i) {
        const Stream& stream = *streams[i].stream;
        const int number = ++namesakes[stream.svId];
        const std::string name = number > 1 ? stream.svId + " (" + std::to_string(number) + ')' : stream.svId;
        const std::span<AnalogChannel> channels =
            std::span(recording.analog).subspan(i * channelsPerStream, channelsPerStream);
        nameChannels(channels, stream, streams.size() > 1 ? name + ' ' : "");
        const Tally tally = fill(channels, streams[i], stretches);
        for (std::size_t k = 0; k < channelsPerStream; ++k)
            std::ranges::move(tally.quality[k].flagsOf(channels[k]), std::back_inserter(recording.digital));
        for (const Message& warning : warningsOf(stream, tally))
            recording.warnings.push_back(streams.size() > 1 ? msg("%1: %2", name, warning) : warning);
        recording.device += (i > 0 ? ", " : "") + name;
    }
}

void setTimes(Recording& recording, const Stream& reference, const Counter& counter,
              const std::vector<Stretch>& stretches)
{
    const std::int64_t arrivalSecond = reference.samples.front().arrivalNs / 1'000'000'000;
    const double zeroS = zeroAfter(arrivalSecond, reference, counter);
    recording.clock = signal::Instant::ofTick(stretches.front().first, counter.rateHz);
    recording.clock.seconds += arrivalSecond + std::llround(zeroS);
    if (recording.clock.seconds >= secondsPerDay) {
        recording.start = DateTime{.instant = recording.clock.plus(1e-10)}.iso();
        recording.utcOffsetS = 0;
    }
    if (const double offS = std::abs(std::remainder(zeroS, 1));
        offS > 0.25 && reference.withGlobalClock > 0 && counter.marksTheSecond())
        recording.warnings.push_back(
            msg("The packets' times are %1 s off the sample counter, so the start may be wrong by whole seconds.",
                toText(offS, 2)));

    recording.segments.clear();
    for (const Stretch& stretch : stretches)
        recording.segments.push_back(
            {.first = stretch.sample,
             .count = stretch.count(),
             .startS = static_cast<double>(stretch.first - stretches.front().first) / counter.rateHz,
             .rateHz = counter.rateHz});
    std::ranges::copy(describeTiming(recording.segments), std::back_inserter(recording.warnings));
}

/// Only three of the usual rates belong to one system.
double nominalHzOf(const Recording& recording, double rateHz)
{
    if (rateHz == 4000 || rateHz == 12'800)
        return 50;
    return rateHz == 15'360 ? 60 : inferNominalHz(recording).value_or(0);
}

} // namespace

Recording recordingOf(const Streams& streams, const QString& path, const ReadOptions& options)
{
    std::vector<Message> warnings = streams.warnings();
    std::vector<const Stream*> chosen = streamsAskedFor(streams, path, options);
    const Counter counter = keepOneRate(chosen, path, options, warnings);

    std::vector<Placed> placed;
    std::size_t present = 0;
    for (const Stream* stream : chosen) {
        placed.push_back(place(*stream, *chosen.front(), counter));
        present += stream->samples.size();
    }
    const std::vector<Stretch> stretches = stretchesOf(placed, counter.rateHz);
    const std::size_t samples = stretches.back().sample + stretches.back().count();
    if (samples > (mostMissingPerPresent * present + missingAllowedAnyway) / chosen.size())
        throw errorIn(path, msg("only %1 of the %2 samples that its streams span are there, which is too few to read.",
                                present, samples * chosen.size()));

    Recording recording = evenRecording(path, "IEC 61850-9-2LE", counter.rateHz, static_cast<std::int64_t>(samples),
                                        static_cast<std::int64_t>(chosen.size() * channelsPerStream));
    recording.warnings = std::move(warnings);
    addStreams(recording, placed, stretches);
    setTimes(recording, *chosen.front(), counter, stretches);
    recording.nominalHz = nominalHzOf(recording, counter.rateHz);
    return recording;
}

} // namespace pb::io::sv
