#include "core/io/phasors/file_json.h"

#include "core/io/text/date_time.h"
#include "core/io/text/json.h"

namespace pb::io {

QJsonObject phasorFileJson(const PhasorFile& file)
{
    QJsonArray devices;
    for (const PhasorDevice& device : file.devices) {
        QJsonArray channels;
        for (const PhasorChannel& channel : device.channels)
            channels.append(QJsonObject{{"index", static_cast<qint64>(channel.number)},
                                        {"name", toJson(channel.name)},
                                        {"unit", toJson(channel.unit)}});
        const bool hasRate = device.rateIsStated || device.frames() > 1;
        QJsonObject object{{"name", toJson(device.name)},
                           {"id", device.id ? QJsonValue(*device.id) : QJsonValue()},
                           {"frames", static_cast<qint64>(device.frames())},
                           {"invalid", static_cast<qint64>(device.invalidFrames())},
                           {"report_rate", hasRate ? QJsonValue(device.reportRate()) : QJsonValue()},
                           {"nominal_hz", toJson(device.nominalHz)},
                           {"start", startOf(device).empty() ? QJsonValue() : toJson(startOf(device))},
                           {"duration_s", device.times.sinceFirstS.back()},
                           {"channels", channels}};
        if (device.lostFrames)
            object["lost"] = static_cast<qint64>(*device.lostFrames);
        devices.append(object);
    }
    QJsonObject object{{"kind", "phasors"},
                       {"format", toJson(file.format)},
                       {"warnings", toJson(file.allWarnings())},
                       {"devices", devices}};
    if (file.damagedFrames)
        object["damaged"] = static_cast<qint64>(*file.damagedFrames);
    return object;
}

std::string startOf(const PhasorDevice& device)
{
    return hasDate(device.times.clock) ? DateTime{.instant = device.times.first.plus(1e-10)}.iso() : std::string();
}

} // namespace pb::io
