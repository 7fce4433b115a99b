#include "core/io/phasors/phasor_file.h"

#include "core/text.h"

#include <algorithm>

namespace pb::io {

bool PhasorDevice::isValid(std::size_t frame, const PhasorChannel& channel) const
{
    return !status[frame].flagged && channel.hasValue(frame);
}

bool PhasorDevice::isValid(std::size_t frame) const
{
    return std::ranges::any_of(channels, [&](const PhasorChannel& channel) { return isValid(frame, channel); });
}

std::size_t PhasorDevice::invalidFrames() const
{
    std::size_t count = 0;
    for (std::size_t i = 0; i < frames(); ++i)
        count += isValid(i) ? 0 : 1;
    return count;
}

void PhasorDevice::warnOfAbsentFrequencies()
{
    std::size_t count = 0;
    for (std::size_t i = 0; i < frequencyHz.size(); ++i)
        count += std::isnan(frequencyHz[i]) && isValid(i) ? 1 : 0;
    if (count > 0)
        warnings.push_back(msg("Frames without a frequency: %1. Their phasors count as valid.", count));
}

std::size_t PhasorFile::channelCount() const
{
    std::size_t count = 0;
    for (const PhasorDevice& device : devices)
        count += device.channels.size();
    return count;
}

PhasorFile::Place PhasorFile::channel(std::size_t number) const
{
    for (const PhasorDevice& device : devices) {
        if (const auto found = std::ranges::find(device.channels, number, &PhasorChannel::number);
            found != device.channels.end())
            return {device, *found};
    }
    throw errorIn(path, msg("there is no channel %1; its phasors are numbered 1 to %2.", number, channelCount()));
}

std::string PhasorFile::labelOf(std::size_t number) const
{
    const Place place = channel(number);
    const bool needsDevice = devices.size() > 1 && !place.channel.name.starts_with(place.device.name);
    return needsDevice ? place.device.name + ' ' + place.channel.name : place.channel.name;
}

std::size_t PhasorFile::numberOf(std::string_view text) const
{
    if (const std::optional<double> number = parseNumber(text);
        number >= 0.0 && number < 1e9 && number == std::floor(*number))
        return channel(static_cast<std::size_t>(*number)).channel.number;
    const std::string wanted = lowerAscii(trimmed(text));
    std::vector<std::size_t> found;
    for (const PhasorDevice& device : devices) {
        for (const PhasorChannel& each : device.channels) {
            const std::string ofDevice = device.channels.size() == 1 ? device.name : each.name;
            for (const std::string& name : {each.name, each.heading, device.name + ' ' + each.name, ofDevice}) {
                if (lowerAscii(name) == wanted && (found.empty() || found.back() != each.number))
                    found.push_back(each.number);
            }
        }
    }
    if (found.empty())
        throw errorIn(path, msg("no phasor is named %1. The command `info` lists them.", inQuotes(text)));
    if (found.size() > 1)
        throw errorIn(
            path, msg("channels %1 and %2 are both named %3. Give the number.", found[0], found[1], inQuotes(text)));
    return found.front();
}

std::vector<Message> PhasorFile::allWarnings() const
{
    std::vector<Message> all = warnings;
    for (const PhasorDevice& device : devices) {
        for (const Message& warning : device.warnings)
            all.push_back(devices.size() > 1 ? msg("%1: %2", device.name, warning) : warning);
    }
    return all;
}

DeviceFrames PhasorFile::framesOf(std::size_t number) const
{
    const auto [device, own] = channel(number);
    DeviceFrames result{.path = path,
                        .mapping = mapping,
                        .clock = device.times.clock,
                        .first = device.times.first,
                        .frequencyIsDeviation = device.frequencyIsDeviation,
                        .unit = own.unit,
                        .warnings = warnings,
                        .read = reads.front(),
                        .otherReads = {reads.begin() + 1, reads.end()},
                        .options = options,
                        .number = number,
                        .name = channelCount() > 1 ? labelOf(number) : std::string()};
    std::ranges::copy(device.warnings, std::back_inserter(result.warnings));
    result.frames.reserve(device.frames());
    for (std::size_t i = 0; i < device.frames(); ++i) {
        DeviceFrames::Frame& frame = result.frames.emplace_back();
        frame.sinceFirstS = device.times.sinceFirstS[i];
        frame.valid = device.isValid(i, own);
        if (!frame.valid)
            continue;
        frame.phasor = own.magnitude[i] * dsp::rotation(own.angleRad[i]);
        frame.frequencyHz = device.frequencyHz.empty() ? std::nan("") : device.frequencyHz[i];
        if (!device.rocofHzPerS.empty() && !std::isnan(device.rocofHzPerS[i]))
            frame.rocofHzPerS = device.rocofHzPerS[i];
    }
    return result;
}

DeviceFrames PhasorFile::chosenFrames() const
{
    const std::optional<std::string> chosen = mapping.get(PhasorMapping::Key::Phasor);
    DeviceFrames frames = framesOf(chosen ? numberOf(*chosen) : 1);
    if (!chosen && channelCount() > 1)
        frames.warnings.push_back(msg("The file has %1 phasors; the first, %2, is used (%3).", channelCount(),
                                      labelOf(1), PhasorMapping::nameOf(PhasorMapping::Key::Phasor)));
    return frames;
}

} // namespace pb::io
