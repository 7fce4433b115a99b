#include "app/event_loop.h"
#include "app/output.h"
#include "core/engine/stream/receiver.h"
#include "core/project/stream_choices.h"
#include "core/text.h"

namespace pb::app {
namespace {

using engine::stream::Status;
using project::StreamChoices;

Option secondsOption()
{
    return {"seconds", "S", "How long to record, from the first data frame. Ctrl+C ends it early, and keeps the file."};
}

Option dumpOption()
{
    return {outOption().name, "FILE", "The raw dump to write. It holds the configuration and every sound frame."};
}

Option udpOption()
{
    return {"udp", {}, "Send the commands and take the data over UDP instead of TCP."};
}

Option reconnectOption()
{
    return {"reconnect", {}, "If the stream breaks, connect again until the time is up, instead of exiting."};
}

std::string summaryOf(const Status& status)
{
    const engine::stream::Recorded& recorded = status.recorded.value();
    std::string text =
        msg("Data frames recorded from %1 in %2: %3.", status.target.address.text(), recorded.path, recorded.dataFrames)
            .text() +
        '\n';
    if (const std::optional<engine::stream::Latency>& latency = status.counts.latency)
        text += msg("Latency by this computer's clock: %1 ms on average, %2 ms at worst.",
                    toText(1000 * latency->meanS, 4), toText(1000 * latency->worstS, 4))
                    .text() +
                '\n';
    return text;
}

/// Throws InputError if the stream or the disk failed, saying what was kept.
void requireWhole(const Status& status)
{
    const engine::stream::Recorded& recorded = status.recorded.value();
    Message problem = recorded.problem.empty() ? status.problem : recorded.problem;
    if (problem.empty() && status.counts.frames == 0)
        problem = msg("It was interrupted before any data came.");
    if (!problem.empty() && recorded.dataFrames > 0)
        problem = msg("%1 Data frames kept in %2: %3.", problem, recorded.path, recorded.dataFrames);
    if (!problem.empty())
        throw InputError(problem);
}

ExitCode runCapture(const Arguments& arguments)
{
    const QString address = arguments.files(0, 1).value(0);
    if (address.isEmpty())
        throw InputError(msg("Give the device's HOST:PORT. Add --help to see the usage."));
    const io::Setting& id = io::settingOf(&StreamChoices::id);
    const engine::stream::Target target{
        .address = engine::stream::Address::parse(address),
        .id = static_cast<std::uint16_t>(arguments.required(id.option, id.domain).toInt()),
        .overUdp = arguments.has(udpOption()),
        .reconnects = arguments.has(reconnectOption())};
    const double seconds = arguments.required(secondsOption(), io::Domain::number(0.001, 1e9)).toDouble();
    const QString path = arguments.required(dumpOption(), {}).toString();
    if (path.isEmpty() || path == u"-")
        throw InputError(msg("%1 needs the name of a file.", dumpOption().spelt()));

    const EventLoop events;
    engine::stream::Receiver receiver(target, path, /*keptS=*/0);
    events.runUntil([&] {
        const Status now = receiver.status();
        return !now.isOn() || !now.recorded.value().goesOn || now.streamedS >= seconds;
    });
    printWarnings(receiver.status().warnings());
    receiver.stop();
    const Status status = receiver.status();
    requireWhole(status);
    print(arguments.has(jsonOption()) ? io::jsonText(jsonOf(status)) : summaryOf(status));
    return ExitCode::Done;
}

} // namespace

Command captureCommand()
{
    return {.name = "capture",
            .usage = "HOST:PORT --id N --seconds S --out FILE [--udp]",
            .summary = "Record a PMU's C37.118.2 stream as a raw dump.",
            .options = {io::optionOf(&StreamChoices::id), secondsOption(), dumpOption(), udpOption(), reconnectOption(),
                        jsonOption()},
            .run = runCapture};
}

} // namespace pb::app
