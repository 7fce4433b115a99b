#include "core/io/even_recording.h"

#include "core/io/sample_memory.h"

namespace pb::io {

Recording evenRecording(const QString& path, const std::string& format, double rateHz, std::int64_t samples,
                        std::int64_t channels)
{
    if (samples < 1 || channels < 1)
        throw errorIn(path, msg("it holds no sample."));
    if (channels > mostChannels || static_cast<std::size_t>(samples) > mostValues / channels)
        throw errorIn(path, msg("%1 channels of %2 samples are over the limit of %3 channels and %4 million values.",
                                channels, samples, mostChannels, mostValues / 1'000'000));
    Recording recording{.path = path, .files = {path}, .format = format};
    recording.segments = {{.count = static_cast<std::size_t>(samples), .rateHz = rateHz}};
    recording.analog.resize(channels);
    for (AnalogChannel& channel : recording.analog)
        reserveSamples(channel.values, samples);
    return recording;
}

} // namespace pb::io
