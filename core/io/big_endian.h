#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>

/// Numbers as networks send them: integers of one, two or four bytes, and floats.
namespace pb::io {

/// The caller has made sure that the bytes are there.
template <typename Number>
[[nodiscard]] Number bigEndianAt(std::string_view bytes, std::size_t offset)
{
    const char* const start = bytes.data() + offset;
    const auto byte = [start](int index) -> std::uint32_t { return static_cast<std::uint8_t>(start[index]); };
    if constexpr (sizeof(Number) == 1)
        return static_cast<Number>(byte(0));
    else if constexpr (sizeof(Number) == 2)
        return static_cast<Number>(byte(0) << 8U | byte(1));
    else
        return std::bit_cast<Number>(byte(0) << 24U | byte(1) << 16U | byte(2) << 8U | byte(3));
}

template <typename Number>
void appendBigEndian(std::string& bytes, std::type_identity_t<Number> value)
{
    std::uint32_t bits = 0;
    if constexpr (std::is_floating_point_v<Number>)
        bits = std::bit_cast<std::uint32_t>(value);
    else
        bits = static_cast<std::make_unsigned_t<Number>>(value);
    for (std::size_t left = sizeof(Number); left > 0; --left)
        bytes.push_back(static_cast<char>(bits >> (8 * (left - 1))));
}

/// Reads fields in turn. Past the end it gives zeros and empty text, and remembers that it did.
class BigEndianReader {
public:
    explicit BigEndianReader(std::string_view bytes) : m_rest(bytes) {}

    std::string_view take(std::size_t count)
    {
        m_ranOut = m_ranOut || count > m_rest.size();
        if (m_ranOut)
            return m_rest = {};
        const std::string_view taken(m_rest.data(), count);
        m_rest.remove_prefix(count);
        return taken;
    }

    template <typename Number>
    Number next()
    {
        const std::string_view bytes = take(sizeof(Number));
        return m_ranOut ? Number() : bigEndianAt<Number>(bytes, 0);
    }

    [[nodiscard]] std::string_view rest() const { return m_rest; }
    [[nodiscard]] bool ranOut() const { return m_ranOut; }

private:
    std::string_view m_rest;
    bool m_ranOut = false;
};

} // namespace pb::io
