#include "core/analyses/compliance/device/export.h"

#include "core/analyses/compliance/choices.h"
#include "core/analyses/provenance.h"

namespace pb::analyses {
namespace {

using io::toJson;

std::optional<double> ifStated(double uncertainty)
{
    return uncertainty > 0 ? std::optional(uncertainty) : std::nullopt;
}

void addReading(CommandLine& command, const std::vector<DeviceFile>& files)
{
    io::ReadOptions options = files.front().options;
    options.content.reset();
    command.addReading(options);
    // Only the start is each file's own.
    for (const DeviceFile& file : files) {
        for (const auto& [name, value] : file.mapping.asOptions()) {
            if (&file == &files.front() || name == io::PhasorMapping::nameOf(io::PhasorMapping::Key::Start))
                command.add({QString::fromStdString(name)}, toJson(value));
        }
    }
}

} // namespace

Message deviceDisclaimer(const DeviceRun& run)
{
    return Message::joined(
        {msg("This says how one phasor of one device compared with the standard's limits, on the signals that a test "
             "set was given to play. It is no calibration and certifies no conformance: the bench did not measure what "
             "the test set put out, or when. It does not cover other channels, current inputs, temperature, other "
             "rates or "
             "the protocol. A latency includes the network and the capturing clock's error."),
         run.request.uncertainty == Uncertainty()
             ? msg("No uncertainty was stated, so the test set's own error counts as the device's.")
             : msg("The uncertainty is as the user stated it, and a result within it of a limit is undecided.")},
        " ");
}

QJsonObject jsonOf(const DeviceRun& run)
{
    QJsonArray records;
    for (const DeviceRun::Played& each : run.played)
        records.append(QJsonObject{
            {"record", each.record},
            {"file", each.file},
            {"start", toJson(each.start)},
            {"start_s", static_cast<qint64>(each.startSecond)},
            {"start_is", std::array{"found", "given", "assumed"}.at(static_cast<std::size_t>(each.basis))}});
    const Uncertainty& uncertainty = run.request.uncertainty;
    return {{"plan", readJson(run.reads.front())},
            {"files", readsJson(std::span(run.reads).subspan(1))},
            {"records", records},
            {"voltage_v", run.voltageV},
            {"ratio", run.request.ratio},
            {"frames", static_cast<qint64>(run.frames)},
            {"missing", static_cast<qint64>(run.missing)},
            {"invalid", static_cast<qint64>(run.invalid)},
            {"unsynchronised", static_cast<qint64>(run.unsynchronised)},
            {"gain", toJson(run.gain)},
            {"angle_offset_deg", toJson(run.angleOffsetDeg)},
            {"uncertainty", QJsonObject{{"tve_pct", toJson(ifStated(uncertainty.tvePct))},
                                        {"fe_hz", toJson(ifStated(uncertainty.feHz))},
                                        {"rfe_hz_s", toJson(ifStated(uncertainty.rfeHzPerS))},
                                        {"latency_s", toJson(ifStated(uncertainty.latencyS))}}}};
}

void addDeviceOptions(CommandLine& command, const DeviceRequest& request)
{
    using C = ComplianceChoices;
    command.add(C::planOption(), request.planPath);
    for (const DeviceFile& file : request.files)
        command.add(C::deviceOption(), file.path);
    addReading(command, request.files);
    if (request.ratio != 1)
        command.add(io::optionOf(&C::ratio), request.ratio);
    command.add(io::optionOf(&C::tveUncertaintyPct), toJson(ifStated(request.uncertainty.tvePct)))
        .add(io::optionOf(&C::feUncertaintyHz), toJson(ifStated(request.uncertainty.feHz)))
        .add(io::optionOf(&C::rfeUncertaintyHzPerS), toJson(ifStated(request.uncertainty.rfeHzPerS)))
        .add(io::optionOf(&C::latencyUncertaintyS), toJson(ifStated(request.uncertainty.latencyS)));
    for (const QString& test : request.tests)
        command.add(io::optionOf(&C::tests), test);
}

} // namespace pb::analyses
