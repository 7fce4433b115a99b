#include "core/io/c37118/crc.h"

#include <array>

namespace pb::io::c37118 {
namespace {

constexpr std::uint16_t timesX(std::uint16_t value)
{
    constexpr unsigned polynomial = 0x1021;
    return static_cast<std::uint16_t>((value << 1U) ^ ((value & 0x8000U) != 0 ? polynomial : 0));
}

constexpr std::uint16_t product(std::uint16_t a, std::uint16_t b)
{
    std::uint16_t sum = 0;
    for (unsigned bit = 0x8000; bit != 0; bit >>= 1U)
        sum = static_cast<std::uint16_t>(timesX(sum) ^ ((b & bit) != 0 ? a : 0));
    return sum;
}

using Table = std::array<std::uint16_t, 256>;
constexpr std::uint16_t xToThe8 = 0x100;

/// slices[k][b] is what the byte b adds to the checksum when k more bytes follow it.
constexpr std::array<Table, 8> slices = [] {
    std::array<Table, 8> tables{};
    for (std::uint16_t byte = 0; byte < 256; ++byte) {
        std::uint16_t value = product(byte, xToThe8);
        for (Table& table : tables)
            table[byte] = value = product(value, xToThe8);
    }
    return tables;
}();

constexpr Table powersOf(std::uint16_t base)
{
    Table powers{1};
    for (std::size_t n = 1; n < powers.size(); ++n)
        powers[n] = product(powers[n - 1], base);
    return powers;
}

} // namespace

std::uint16_t crcOf(std::string_view bytes, std::uint16_t crc)
{
    const auto byte = [&](std::size_t index) { return static_cast<std::uint8_t>(bytes[index]); };
    for (; bytes.size() >= slices.size(); bytes.remove_prefix(slices.size())) {
        const unsigned later = slices[5][byte(2)] ^ slices[4][byte(3)] ^ slices[3][byte(4)] ^ slices[2][byte(5)] ^
                               slices[1][byte(6)] ^ slices[0][byte(7)];
        crc = static_cast<std::uint16_t>(later ^ slices[7][byte(0) ^ (crc >> 8U)] ^ slices[6][byte(1) ^ (crc & 0xFFU)]);
    }
    for (; !bytes.empty(); bytes.remove_prefix(1))
        crc = static_cast<std::uint16_t>((crc << 8U) ^ slices[0][byte(0) ^ (crc >> 8U)]);
    return crc;
}

std::uint16_t crcBetween(std::uint16_t before, std::uint16_t after, std::uint16_t count)
{
    // The checksum is linear: starting from another value changes it by the difference times x^(8·count).
    static constexpr Table ofLowByte = powersOf(xToThe8);
    static constexpr Table ofHighByte = powersOf(product(ofLowByte.back(), xToThe8));
    return after ^ product(before ^ crcStart, product(ofLowByte[count & 0xFFU], ofHighByte[count >> 8U]));
}

} // namespace pb::io::c37118
