#include "core/io/recording_json.h"

#include "core/io/text/json.h"
#include "core/io/time_base.h"

namespace pb::io {

QJsonObject recordingJson(const Recording& recording)
{
    const auto count = [](std::size_t value) { return static_cast<qint64>(value); };
    QJsonArray channels;
    for (const AnalogChannel& channel : recording.analog) {
        const ChannelStatistics statistics = statisticsOf(channel);
        channels.append(QJsonObject{{"index", channels.size() + 1},
                                    {"name", toJson(channel.name)},
                                    {"unit", toJson(channel.unit)},
                                    {"min", toJson(statistics.min)},
                                    {"max", toJson(statistics.max)},
                                    {"rms", toJson(statistics.rms)},
                                    {"missing", count(statistics.missing)},
                                    {"skew_us", channel.skewS * 1e6}});
    }
    QJsonArray segments;
    for (const Segment& segment : recording.segments) {
        segments.append(QJsonObject{{"start_s", segment.startS},
                                    {"samples", count(segment.count)},
                                    {"rate_hz", segment.rateHz},
                                    {"even", segment.timesS.empty()}});
    }
    return {{"kind", "waveform"},
            {"station", toJson(recording.station)},
            {"device", toJson(recording.device)},
            {"revision", recording.revision ? QJsonValue(*recording.revision) : QJsonValue()},
            {"format", toJson(recording.format)},
            {"encoding", recording.encoding},
            {"nominal_hz", recording.nominalHz},
            {"samples", count(recording.samples())},
            {"analog_count", count(recording.analog.size())},
            {"digital_count", count(recording.digital.size())},
            {"start", recording.start.empty() ? QJsonValue() : toJson(recording.start)},
            {"trigger_s", toJson(recording.triggerS)},
            {"duration_s", recording.durationS()},
            {"segments", segments},
            {"warnings", toJson(recording.warnings)},
            {"channels", channels}};
}

} // namespace pb::io
