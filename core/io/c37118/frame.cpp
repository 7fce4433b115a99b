#include "core/io/c37118/frame.h"

#include "core/input_error.h"
#include "core/io/c37118/crc.h"
#include "core/io/text/decoding.h"
#include "core/text.h"

#include <algorithm>

namespace pb::io::c37118 {

Stamp Stamp::of(signal::Instant utc, std::uint32_t timeBase)
{
    const signal::Instant rounded = utc.plus(0.5 / timeBase);
    return {.second = static_cast<std::uint32_t>(rounded.seconds),
            .count = std::min(static_cast<std::uint32_t>(rounded.fraction * timeBase), timeBase - 1)};
}

std::size_t announcedSize(std::string_view bytes)
{
    if (bytes.size() < openingBytes || bytes.front() != syncByte)
        return 0;
    const Frame frame(bytes);
    const std::size_t size = bigEndianAt<std::uint16_t>(bytes, 2);
    const bool isKnown = frame.type() <= FrameType::Config3 && (frame.version() == 1 || frame.version() == 2);
    return isKnown && size >= leastFrameBytes ? size : 0;
}

std::string encodeFrame(FrameType type, const Envelope& envelope, std::string_view body)
{
    const std::size_t size = body.size() + leastFrameBytes;
    if (size > mostFrameBytes)
        throw InputError(msg("A frame of %1 bytes is over the limit of C37.118.2, which is %2.", size, mostFrameBytes));
    std::string bytes;
    bytes.reserve(size);
    bytes += syncByte;
    bytes += static_cast<char>(static_cast<int>(type) << 4U | envelope.version);
    appendBigEndian<std::uint16_t>(bytes, static_cast<std::uint16_t>(size));
    appendBigEndian<std::uint16_t>(bytes, envelope.id);
    appendBigEndian<std::uint32_t>(bytes, envelope.stamp.second);
    appendBigEndian<std::uint32_t>(bytes,
                                   std::uint32_t{envelope.stamp.quality} << 24U | (envelope.stamp.count & 0xFF'FFFFU));
    bytes += body;
    appendBigEndian<std::uint16_t>(bytes, crcOf(bytes));
    return bytes;
}

std::string encodeCommand(const Envelope& envelope, Command command)
{
    std::string body;
    appendBigEndian<std::uint16_t>(body, static_cast<std::uint16_t>(command));
    return encodeFrame(FrameType::Command, envelope, body);
}

std::optional<Command> decodeCommand(Frame frame)
{
    if (frame.type() != FrameType::Command || frame.body().size() < sizeof(Command))
        return std::nullopt;
    return static_cast<Command>(bigEndianAt<std::uint16_t>(frame.body(), 0));
}

std::string encodeHeader(const Envelope& envelope, std::string_view text)
{
    return encodeFrame(FrameType::Header, envelope, text);
}

std::string decodeHeader(Frame frame)
{
    return textOf(frame.body());
}

std::string textOf(std::string_view bytes, const std::string& encoding)
{
    const std::string_view text = trimmed(bytes.substr(0, bytes.find('\0')));
    if (std::ranges::all_of(text, [](char byte) { return static_cast<std::uint8_t>(byte) < 0x80; }))
        return std::string(text);
    return decodeText(QByteArray(text.data(), std::ssize(text)), QString::fromStdString(encoding)).utf8.toStdString();
}

} // namespace pb::io::c37118
