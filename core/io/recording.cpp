#include "core/io/recording.h"

#include "core/io/comtrade_reader.h"
#include "core/io/csv_waveform.h"

#include <algorithm>
#include <limits>

namespace pb::io {

double Recording::timeS(std::size_t sample) const
{
    const Segment& segment = *(std::ranges::upper_bound(segments, sample, {}, &Segment::first) - 1);
    return segment.timeS(sample - segment.first);
}

std::string Recording::analogName(std::size_t index) const
{
    return analog[index].name.empty() ? "Channel " + std::to_string(index + 1) : analog[index].name;
}

Recording readRecording(const QString& path, const ReadOptions& options)
{
    try {
        Recording recording = isComtrade(path) ? readComtrade(path, options) : readCsvWaveform(path, options);
        recording.options = options;
        if (recording.analog.empty())
            recording.warnings.push_back(msg("The record has no analog channel, so there is nothing to estimate."));
        return recording;
    } catch (const std::bad_alloc&) {
        throw errorIn(path, msg("there is not enough memory to hold its samples."));
    }
}

ChannelStatistics statisticsOf(const AnalogChannel& channel)
{
    double lowest = std::numeric_limits<double>::infinity();
    double highest = -lowest;
    double energy = 0;
    std::size_t missing = 0;
    for (const double value : channel.values) {
        if (std::isnan(value)) {
            ++missing;
            continue;
        }
        lowest = std::min(lowest, value);
        highest = std::max(highest, value);
        energy += value * value;
    }
    if (missing == channel.values.size())
        return {.missing = missing};
    return {lowest, highest, std::sqrt(energy / static_cast<double>(channel.values.size() - missing)), missing};
}

} // namespace pb::io
