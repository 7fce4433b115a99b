#include "core/io/comtrade/ascii_chunk.h"

#include <QtEndian>

#include <algorithm>
#include <bit>

namespace pb::io {
namespace {

/// Up to seven characters and a comma. Looks at eight bytes together, so that no branch depends on a number's sign or
/// length.
WholeField shortWholeAt(const char* text)
{
    constexpr std::uint64_t eachByte = 0x0101'0101'0101'0101;
    const auto word = qFromLittleEndian<quint64>(text);
    const std::uint64_t fromComma = word ^ (',' * eachByte);
    const int length = std::countr_zero((fromComma - eachByte) & ~fromComma & (0x80 * eachByte)) / 8;
    const int signLength = *text == '-' ? 1 : 0;
    if (length == 8 || length <= signLength)
        return {};
    // The sign becomes a leading zero, and the last digit moves to the top byte.
    std::uint64_t digits = ((word + ('0' - '-') * signLength) ^ ('0' * eachByte)) << (64 - 8 * length);
    if (((digits | (digits + 6 * eachByte)) & (0xF0 * eachByte)) != 0)
        return {};
    digits = (10 * digits + (digits >> 8)) & 0x00FF'00FF'00FF'00FF;
    digits = (100 * digits + (digits >> 16)) & 0x0000'FFFF'0000'FFFF;
    const auto whole = static_cast<std::int64_t>((10'000 * digits + (digits >> 32)) & 0xFFFF'FFFF);
    return {.value = static_cast<double>((1 - 2 * signLength) * whole), .length = static_cast<std::size_t>(length)};
}

WholeField longWholeAt(std::string_view text)
{
    std::size_t next = 0;
    while (next < text.size() && text[next] == ' ')
        ++next;
    const bool isNegative = next < text.size() && text[next] == '-';
    next += isNegative ? 1 : 0;
    const std::size_t first = next;
    std::uint64_t digits = 0;
    for (; next < text.size() && static_cast<unsigned char>(text[next] - '0') < 10; ++next)
        digits = 10 * digits + static_cast<unsigned char>(text[next] - '0');
    if (next == first || next - first >= 16 || (next < text.size() && text[next] != ','))
        return {};
    const auto whole = static_cast<std::int64_t>(digits);
    return {.value = static_cast<double>(isNegative ? -whole : whole), .length = next};
}

inline WholeField anyWholeAt(std::string_view text)
{
    const WholeField quick = text.size() >= 8 ? shortWholeAt(text.data()) : WholeField();
    return quick.length > 0 ? quick : longWholeAt(text);
}

} // namespace

WholeField wholeFieldAt(std::string_view text)
{
    return anyWholeAt(text);
}

void AsciiChunk::scan(std::size_t mostWholes)
{
    lines.clear();
    // A number takes two bytes with its comma.
    wholes.resize(std::max(wholes.size(), text.size() / 2));
    double* next = wholes.data();
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view line = rest.substr(0, rest.find(ending));
        const double* const first = next;
        std::string_view unscanned = line;
        for (std::size_t count = 0; count < mostWholes; ++count) {
            const WholeField field = anyWholeAt(unscanned);
            if (field.length == 0 || field.length == unscanned.size())
                break;
            *next++ = field.value;
            unscanned.remove_prefix(field.length + 1);
        }
        lines.push_back({.text = line, .wholes = {first, next}, .scannedBytes = line.size() - unscanned.size()});
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    }
}

} // namespace pb::io
