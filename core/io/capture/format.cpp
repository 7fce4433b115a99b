#include "core/io/capture/format.h"

#include "core/io/c37118/assembly.h"
#include "core/io/c37118/dump.h"
#include "core/io/capture/packet_file.h"
#include "core/io/capture/phasor_traffic.h"
#include "core/io/fields.h"
#include "core/io/sv/recording.h"

namespace pb::io {
namespace {

struct Traffic {
    capture::PhasorTraffic phasors;
    sv::Streams samples;
    std::vector<Message> warnings;
};

void readPackets(InputFile& input, Traffic& traffic)
{
    capture::PacketFile file(input);
    while (const std::optional<capture::Packet> packet = file.next()) {
        const std::optional<capture::LinkFrame> frame = capture::linkFrameOf(file.link(), packet->bytes);
        if (!frame)
            continue;
        if (frame->type == capture::LinkFrame::sampledValues)
            traffic.samples.add(frame->sender, frame->payload, packet->arrivalNs);
        else if (const std::optional<capture::IpPacket> ip = capture::ipPacketOf(*frame))
            traffic.phasors.add(*ip, {.packet = packet->number, .ns = packet->arrivalNs});
    }
    traffic.phasors.finish();
    traffic.warnings = file.warnings();
}

/// Throws InputError if the capture does not hold what is asked for.
Content contentOf(const Traffic& traffic, std::optional<Content> asked, const QString& path)
{
    const bool hasSamples = !traffic.samples.all().empty();
    const bool hasPhasors = !traffic.phasors.log().isEmpty();
    const Content content = asked.value_or(hasSamples ? Content::Samples : Content::Phasors);
    if (content == Content::Samples ? hasSamples : hasPhasors)
        return content;

    std::vector<Message> reasons{
        msg("it holds no frame of C37.118.2, not even a configuration, and no sampled values of IEC 61850-9-2LE.")};
    if (hasSamples)
        reasons = {msg("it holds sampled values, not phasors.")};
    else if (hasPhasors)
        reasons = {msg("it holds phasors, not the samples of a waveform.")};
    std::ranges::copy(traffic.warnings, std::back_inserter(reasons));
    std::ranges::copy(traffic.samples.warnings(), std::back_inserter(reasons));
    throw errorIn(path, Message::joined(reasons, " "));
}

} // namespace

std::variant<Recording, PhasorFile> readCapture(const QString& path, const ReadOptions& options,
                                                const PhasorMapping& mapping)
{
    InputFile input(path, options.checksum);
    if (const QByteArray head = input.peek(c37118::openingBytes); c37118::announcedSize(viewOf(head)) > 0)
        return readDump(path, options, mapping);
    checkCaptureSize(input);
    if (options.timeUnitS)
        throw errorIn(path, msg("a capture states its own unit of time, so %1 does not apply.",
                                optionOf(&ReadOptions::timeUnitS).name));
    Traffic traffic{.phasors = capture::PhasorTraffic(options.encoding.toStdString())};
    readPackets(input, traffic);

    const std::optional<Content> asked =
        options.content || mapping == PhasorMapping() ? options.content : Content::Phasors;
    if (contentOf(traffic, asked, path) == Content::Phasors) {
        PhasorFile file{.path = path,
                        .mapping = mapping,
                        .format = "C37.118.2",
                        .reads = {input.finish()},
                        .warnings = traffic.warnings,
                        .damagedFrames = traffic.phasors.damagedFrames()};
        if (!asked)
            std::ranges::copy(traffic.samples.warnings(), std::back_inserter(file.warnings));
        c37118::assemble(file, traffic.phasors.log());
        return file;
    }
    Recording recording = sv::recordingOf(traffic.samples, path, options);
    recording.reads = {input.finish()};
    recording.warnings.insert(recording.warnings.begin(), traffic.warnings.begin(), traffic.warnings.end());
    if (!asked && traffic.phasors.log().dataFrames() > 0)
        recording.warnings.push_back(msg("The capture holds phasors too. Its sampled values are read (%1).",
                                         optionOf(&ReadOptions::content).name));
    return recording;
}

Format captureFormat()
{
    return {.name = "pcap",
            .extensions = {"pcap", "pcapng", "cap"},
            .recognises = capture::startsAsPacketFile,
            .readEither = readCapture,
            .statesItsTiming = false};
}

} // namespace pb::io
