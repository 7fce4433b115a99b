#include "core/engine/stream/status.h"

#include "core/io/text/json.h"

namespace pb::engine::stream {
namespace {

QJsonValue countJson(std::int64_t count)
{
    return static_cast<qint64>(count);
}

QJsonArray devicesJson(const c37118::Configuration& configuration)
{
    QJsonArray devices;
    for (const c37118::PmuConfig& pmu : configuration.pmus) {
        QJsonArray channels;
        for (const c37118::PhasorConfig& phasor : pmu.phasors)
            channels.append(QJsonObject{{"name", io::toJson(phasor.name)}, {"unit", phasor.isCurrent ? "A" : "V"}});
        devices.append(QJsonObject{{"name", io::toJson(pmu.name)},
                                   {"id", pmu.id},
                                   {"nominal_hz", pmu.nominalHz},
                                   {"report_rate", configuration.reportRate()},
                                   {"channels", channels}});
    }
    return devices;
}

} // namespace

std::optional<std::int64_t> Status::lost() const
{
    return configuration && configuration->reportRate() > 0 ? std::optional(counts.lost) : std::nullopt;
}

std::vector<Message> Status::warnings() const
{
    std::vector<Message> all;
    const auto note = [&](bool applies, const Message& warning) {
        if (applies)
            all.push_back(warning);
    };
    note(counts.lost > 0, msg("Frames lost: %1.", counts.lost));
    note(configuration && !lost(), msg("The device states no rate, so lost frames cannot be counted."));
    note(damaged > 0, msg("Frames left out for a wrong size or checksum: %1.", damaged));
    note(misfits > 0, msg("Data frames that did not fit the configuration: %1.", misfits));
    note(counts.repeated > 0, msg("Frames that came twice: %1.", counts.repeated));
    note(counts.clockJumps > 0,
         msg("Jumps of the device's clock: %1. No loss is counted across one.", counts.clockJumps));
    note(invalid > 0, msg("Frames flagged by the device, or without a value: %1.", invalid));
    note(unsynced > 0, msg("Frames out of sync, or with a clock fault: %1.", unsynced));
    // No estimator takes that long, and no frame arrives before its time.
    note(counts.latency && (counts.latency->meanS < 0 || counts.latency->meanS > 10),
         msg("The device's clock and this computer's disagree, so the latency means nothing."));
    const double rate = configuration ? configuration->reportRate() : 0;
    note(phase == Phase::Streaming && rate > 0 && silentS > 1 + 3 / rate,
         msg("No data has come for %1 s.", std::floor(silentS)));
    return all;
}

QJsonObject jsonOf(const Status& status)
{
    const std::optional<Latency>& latency = status.counts.latency;
    return {{"address", status.target.address.text()},
            {"id", status.target.id},
            {"transport", status.target.overUdp ? "udp" : "tcp"},
            {"devices", status.configuration ? devicesJson(*status.configuration) : QJsonArray()},
            {"frames", countJson(status.counts.frames)},
            {"lost", status.lost() ? countJson(*status.lost()) : QJsonValue()},
            {"damaged", countJson(static_cast<std::int64_t>(status.damaged))},
            {"invalid", countJson(status.invalid)},
            {"reconnections", status.reconnections},
            {"latency_s", latency ? QJsonObject{{"mean", latency->meanS}, {"max", latency->worstS}} : QJsonValue()},
            {"warnings", io::toJson(status.warnings())}};
}

} // namespace pb::engine::stream
