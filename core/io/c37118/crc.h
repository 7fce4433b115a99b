#pragma once

#include <cstdint>
#include <string_view>

/// The checksum of IEEE C37.118.2: polynomial 0x1021, not reflected, no final XOR. Over a whole sound frame it is 0.
namespace pb::io::c37118 {

inline constexpr std::uint16_t crcStart = 0xFFFF;

/// `crc` is that of the bytes before these.
[[nodiscard]] std::uint16_t crcOf(std::string_view bytes, std::uint16_t crc = crcStart);

/// That of `count` bytes in the middle of a stream, from the stream's before and after them, in constant time.
[[nodiscard]] std::uint16_t crcBetween(std::uint16_t before, std::uint16_t after, std::uint16_t count);

} // namespace pb::io::c37118
