#include "core/io/channels.h"

#include "core/dsp/kernels.h"
#include "core/estimators/estimator.h"
#include "core/text.h"

#include <algorithm>

namespace pb::io {
namespace {

/// A few cycles of a record, at which every channel is looked at.
struct Probe {
    std::size_t first = 0;
    dsp::ComplexWave wave;

    /// The RMS phasor at the probe's frequency, and its share of the power about the mean.
    [[nodiscard]] std::pair<dsp::Complex, double> measure(const AnalogChannel& channel) const
    {
        const std::span<const double> x = std::span(channel.values).subspan(first, wave.cos.size());
        const dsp::Level level = dsp::measureLevel(x);
        if (!level.finite || level.isFlat())
            return {};
        std::vector<double> centred(x.begin(), x.end());
        for (double& value : centred)
            value -= level.mean;
        const dsp::Complex phasor = wave.correlate(centred) * (dsp::sqrt2 / static_cast<double>(x.size()));
        return {phasor, std::norm(phasor) / (level.acRms * level.acRms)};
    }
};

std::vector<Probe> probesOf(const Recording& recording, double frequencyHz, double lengthS)
{
    constexpr std::size_t probesPerRecord = 12;
    std::vector<Probe> probes;
    for (const Segment& segment : recording.segments) {
        const double perCycle = segment.rateHz / frequencyHz;
        const auto length = static_cast<std::size_t>(
            std::min({lengthS * segment.rateHz + 0.5, static_cast<double>(segment.count), 4e6}));
        if (perCycle < 0.8 * estimators::fewestSamplesPerCycle || static_cast<double>(length) < 0.9 * perCycle)
            continue;
        const std::size_t stride = std::max(length, recording.samples() / probesPerRecord);
        for (std::size_t at = 0; at + length <= segment.count && probes.size() < 4 * probesPerRecord; at += stride)
            probes.push_back({segment.first + at, {0, dsp::twoPi / perCycle, static_cast<int>(length)}});
    }
    return probes;
}

bool isVoltage(const AnalogChannel& channel)
{
    const std::string unit = lowerAscii(channel.unit);
    if (!unit.empty())
        return unit.ends_with('v') || unit.starts_with("volt") || unit.ends_with("В");
    return lowerAscii(channel.name).find_first_of("uv") == 0;
}

/// Whether three channels in a row are labelled as phases: by their phase fields, or by a letter of their names.
bool labelledAsPhases(std::span<const AnalogChannel> three)
{
    static const std::vector<std::string> sequences{"abc", "rst", "ryb", "uvw", "123"};
    const auto differAsPhases = [&](std::string AnalogChannel::*label) {
        const std::string a = lowerAscii(three[0].*label);
        const std::string b = lowerAscii(three[1].*label);
        const std::string c = lowerAscii(three[2].*label);
        for (std::size_t i = 0; i < std::min({a.size(), b.size(), c.size()}); ++i) {
            if (std::ranges::find(sequences, std::string{a[i], b[i], c[i]}) != sequences.end())
                return true;
        }
        return false;
    };
    return differAsPhases(&AnalogChannel::phase) || differAsPhases(&AnalogChannel::name);
}

/// Whether, somewhere in the record, the three are close to a balanced positive sequence.
bool turnsAsPhases(const Recording& recording, const ChannelSet& phases, const std::vector<Probe>& probes)
{
    return std::ranges::any_of(probes, [&](const Probe& probe) {
        dsp::Complex positive;
        double power = 0;
        for (int k = 0; k < 3; ++k) {
            const auto [phasor, share] = probe.measure(recording.analog[phases[k]]);
            if (share < 0.8)
                return false;
            positive += dsp::alphaPower(k) * phasor / 3.0;
            power += std::norm(phasor) / 3;
        }
        return std::norm(positive) > 0.95 * power;
    });
}

std::size_t findChannel(const Recording& recording, std::string_view text)
{
    const std::size_t count = recording.analog.size();
    if (!text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos) {
        const double number = parseNumber(text).value_or(0);
        if (number < 1 || number > static_cast<double>(count))
            throw errorIn(recording.path,
                          msg("there is no channel %1; the analog channels are numbered 1 to %2.", text, count));
        return static_cast<std::size_t>(number) - 1;
    }
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        std::vector<std::string> numbers;
        std::size_t found = 0;
        for (std::size_t i = 0; i < count; ++i) {
            if (QString::fromStdString(recording.analogName(i))
                    .compare(QString::fromStdString(std::string(text)), sensitivity) == 0) {
                numbers.push_back(std::to_string(i + 1));
                found = i;
            }
        }
        if (numbers.size() > 1)
            throw errorIn(recording.path,
                          msg("channels %1 are all named %2. Give its number.", join(numbers, ", "), inQuotes(text)));
        if (numbers.size() == 1)
            return found;
    }
    std::vector<std::string> names;
    for (std::size_t i = 0; i < std::min<std::size_t>(count, 24); ++i)
        names.push_back(recording.analogName(i));
    throw errorIn(recording.path, msg("no analog channel is named %1. The channels are %2.", inQuotes(text),
                                      join(names, ", ") + (count > names.size() ? ", …" : "")));
}

} // namespace

ChannelSurvey surveyChannels(const Recording& recording, double nominalHz)
{
    const std::vector<Probe> probes = probesOf(recording, nominalHz, 2 / nominalHz);
    ChannelSurvey survey;
    for (const AnalogChannel& channel : recording.analog) {
        ChannelSurvey::Channel& result = survey.channels.emplace_back();
        for (const Probe& probe : probes) {
            const auto [phasor, share] = probe.measure(channel);
            result.fundamentalShare = std::max(result.fundamentalShare, share);
            result.fundamentalRms = std::max(result.fundamentalRms, std::abs(phasor));
        }
    }

    for (std::size_t i = 0; i + 2 < recording.analog.size(); ++i) {
        const std::span<const AnalogChannel> three = std::span(recording.analog).subspan(i, 3);
        const bool alive = survey.channels[i].isWaveform() || survey.channels[i + 1].isWaveform() ||
                           survey.channels[i + 2].isWaveform();
        if (three[0].unit == three[1].unit && three[1].unit == three[2].unit && alive &&
            (labelledAsPhases(three) || turnsAsPhases(recording, {i, i + 1, i + 2}, probes))) {
            survey.threePhaseSets.push_back({i, i + 1, i + 2});
            i += 2;
        }
    }

    int bestRank = -1;
    for (std::size_t i = 0; i < recording.analog.size(); ++i) {
        const ChannelSurvey::Channel& channel = survey.channels[i];
        const bool clean = channel.fundamentalShare > 0.98;
        const bool leadsSet =
            std::ranges::any_of(survey.threePhaseSets, [&](const ChannelSet& set) { return set[0] == i; });
        const int rank = (channel.isWaveform() ? 8 : 0) + (clean ? 4 : 0) + (isVoltage(recording.analog[i]) ? 2 : 0) +
                         (leadsSet ? 1 : 0);
        if (rank > bestRank) {
            bestRank = rank;
            survey.preferred = {i};
        }
    }
    return survey;
}

bool turnsBackwards(const Recording& recording, const ChannelSet& phases, double nominalHz)
{
    const std::vector<Probe> probes = probesOf(recording, nominalHz, 2 / nominalHz);
    return turnsAsPhases(recording, {phases[0], phases[2], phases[1]}, probes) &&
           !turnsAsPhases(recording, phases, probes);
}

std::optional<double> inferNominalHz(const Recording& recording)
{
    // A tenth of a second is a whole number of cycles of both systems, and a hertz off costs it little. The frequency
    // that explains most of the waveform is found to the hertz, so that 54 Hz is not mistaken for 60.
    double bestHz = 0;
    double bestScore = 0;
    for (int frequencyHz = 42; frequencyHz <= 68; ++frequencyHz) {
        double score = 0;
        for (const Probe& probe : probesOf(recording, frequencyHz, 0.1)) {
            for (std::size_t i = 0; i < std::min<std::size_t>(recording.analog.size(), 24); ++i) {
                const double share = probe.measure(recording.analog[i]).second;
                score += share > 0.5 ? share : 0;
            }
        }
        if (score > bestScore) {
            bestScore = score;
            bestHz = frequencyHz;
        }
    }
    if (bestHz < 45 || bestHz > 65 || bestHz == 55)
        return std::nullopt;
    return bestHz < 55 ? 50 : 60;
}

ChannelSet parseChannelSet(const Recording& recording, std::string_view text)
{
    const bool isOneName =
        std::ranges::find(recording.analog, trimmed(text), &AnalogChannel::name) != recording.analog.end();
    ChannelSet channels;
    for (const std::string_view part : isOneName ? std::vector{trimmed(text)} : split(text, ','))
        channels.push_back(findChannel(recording, part));
    if (channels.size() != 1 && channels.size() != 3)
        throw InputError(
            msg("Give one channel, or three as phases A,B,C; %1 names %2.", inQuotes(text), channels.size()));
    return channels;
}

} // namespace pb::io
