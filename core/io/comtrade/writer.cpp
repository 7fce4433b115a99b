#include "core/io/comtrade/writer.h"

#include "core/io/comtrade/record_writer.h"

#include <algorithm>

namespace pb::io {

void writeComtrade(const QString& path, const signal::Waveform& waveform, const std::string& description,
                   const ComtradeOptions& options)
{
    const signal::Stretch& stretch = waveform.stretches.front();
    RecordShape shape{.channelNames = waveform.channelNames,
                      .unit = waveform.unit,
                      .nominalHz = waveform.nominalHz,
                      .sampleRateHz = stretch.sampleRateHz,
                      .samples = stretch.size()};
    std::vector<std::span<const double>> channels;
    for (const signal::Track& track : stretch.phases) {
        const auto [lowest, highest] = std::ranges::minmax(track.samples);
        shape.peaks.push_back(std::max({-lowest, highest, 1e-30}));
        channels.emplace_back(track.samples);
    }
    RecordWriter writer(path, std::move(shape), description, options);
    writer.append(channels);
    writer.commit();
}

} // namespace pb::io
