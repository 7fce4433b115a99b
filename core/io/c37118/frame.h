#pragma once

#include "core/io/big_endian.h"
#include "core/signal/instant.h"

#include <optional>

/// IEEE C37.118.2, of 2005 and 2011, for reading and writing. Bytes are held in strings.
namespace pb::io::c37118 {

enum class FrameType { Data, Header, Config1, Config2, Command, Config3 };

inline constexpr char syncByte = '\xAA';
inline constexpr std::size_t bytesBeforeBody = 14;
inline constexpr std::size_t leastFrameBytes = bytesBeforeBody + 2;
inline constexpr std::size_t mostFrameBytes = 0xFFFF;

/// SOC and FRACSEC.
struct Stamp {
    std::uint32_t second = 0; ///< since 1970
    std::uint32_t count = 0;  ///< of the configuration's time base, in 24 bits
    std::uint8_t quality = 0; ///< 0 for a locked clock

    /// To the nearest count.
    [[nodiscard]] static Stamp of(signal::Instant utc, std::uint32_t timeBase);
    [[nodiscard]] signal::Instant utc(std::uint32_t timeBase) const
    {
        return {second, static_cast<double>(count) / timeBase};
    }
    bool operator==(const Stamp&) const = default;
};

/// What a frame of any type says of itself.
struct Envelope {
    std::uint16_t id = 0; ///< of the stream
    Stamp stamp;
    int version = 2; ///< 1 for 2005, 2 for 2011
};

/// A view of one whole frame, as a Splitter or an encoder gives it.
class Frame {
public:
    explicit Frame(std::string_view bytes) : m_bytes(bytes) {}

    [[nodiscard]] FrameType type() const { return static_cast<FrameType>(bigEndianAt<std::uint8_t>(m_bytes, 1) >> 4U); }
    [[nodiscard]] int version() const { return bigEndianAt<std::uint8_t>(m_bytes, 1) & 0xF; }
    [[nodiscard]] std::uint16_t id() const { return bigEndianAt<std::uint16_t>(m_bytes, 4); }
    [[nodiscard]] Stamp stamp() const
    {
        return {.second = bigEndianAt<std::uint32_t>(m_bytes, 6),
                .count = bigEndianAt<std::uint32_t>(m_bytes, 10) & 0xFF'FFFFU,
                .quality = bigEndianAt<std::uint8_t>(m_bytes, 10)};
    }
    [[nodiscard]] std::string_view body() const
    {
        return {m_bytes.data() + bytesBeforeBody, m_bytes.size() - leastFrameBytes};
    }
    [[nodiscard]] std::string_view bytes() const { return m_bytes; }

private:
    std::string_view m_bytes;
};

/// The bytes that tell a frame's type and size.
inline constexpr std::size_t openingBytes = 4;
/// The size of the frame that `bytes` would be the start of. 0 if none starts so, or they are too few to tell.
[[nodiscard]] std::size_t announcedSize(std::string_view bytes);

/// Throws InputError if the body is too long for a frame.
[[nodiscard]] std::string encodeFrame(FrameType type, const Envelope& envelope, std::string_view body);

enum class Command : std::uint16_t {
    DataOff = 1,
    DataOn,
    SendHeader,
    SendConfig1,
    SendConfig2,
    SendConfig3,
    Extended = 8
};

[[nodiscard]] std::string encodeCommand(const Envelope& envelope, Command command);
/// Empty unless it is a command frame. The value may be one that has no name here.
[[nodiscard]] std::optional<Command> decodeCommand(Frame frame);

[[nodiscard]] std::string encodeHeader(const Envelope& envelope, std::string_view text);
/// The text of a header frame, in UTF-8.
[[nodiscard]] std::string decodeHeader(Frame frame);

/// A device's text in UTF-8, up to its first zero byte and without padding. Its encoding is guessed if none is given.
[[nodiscard]] std::string textOf(std::string_view bytes, const std::string& encoding = {});

} // namespace pb::io::c37118
