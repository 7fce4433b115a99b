#include "core/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstdlib>

namespace pb {
namespace {

/// Up to fifteen digits make an exact double, as does their power of ten, so one division rounds correctly.
bool parseShortDecimal(std::string_view text, double& value)
{
    static constexpr std::array<double, 16> powersOfTen{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                        1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const bool negative = text.starts_with('-');
    text.remove_prefix(negative ? 1 : 0);
    if (text.empty() || text.size() >= powersOfTen.size() || text == ".")
        return false;
    std::int64_t digits = 0;
    std::size_t point = text.size();
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (const auto digit = static_cast<unsigned char>(text[i] - '0'); digit < 10)
            digits = 10 * digits + digit;
        else if (text[i] == '.' && point == text.size())
            point = i;
        else
            return false;
    }
    value = static_cast<double>(digits) / powersOfTen[point == text.size() ? 0 : text.size() - 1 - point];
    value = negative ? -value : value;
    return true;
}

#ifdef __cpp_lib_to_chars
bool parseAnyDecimal(std::string_view text, double& value)
{
    const char* end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, value);
    return result.ec == std::errc{} && result.ptr == end;
}
#else
std::string_view takeDigits(std::string_view& text)
{
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    return digits;
}

bool takeOneOf(std::string_view& text, std::string_view characters)
{
    const bool found = !text.empty() && characters.find(text.front()) != std::string_view::npos;
    text.remove_prefix(found ? 1 : 0);
    return found;
}

/// libc++ has no from_chars for doubles. strtod wants the locale's decimal mark, so it gets the number without any.
bool parseAnyDecimal(std::string_view text, double& value)
{
    const bool negative = takeOneOf(text, "-");
    std::string digits(takeDigits(text));
    const std::string_view decimals = takeOneOf(text, ".") ? takeDigits(text) : "";
    digits += decimals;
    std::int64_t exponent = 0;
    if (takeOneOf(text, "eE")) {
        const int sign = text.starts_with('-') ? -1 : 1;
        takeOneOf(text, "+-");
        if (text.empty())
            return false;
        constexpr std::int64_t beyondAnyDouble = 1'000'000'000;
        for (const char digit : takeDigits(text))
            exponent = std::min(10 * exponent + (digit - '0'), beyondAnyDouble);
        exponent *= sign;
    }
    if (digits.empty() || !text.empty())
        return false;
    value = std::strtod((digits + 'e' + std::to_string(exponent - std::ssize(decimals))).c_str(), nullptr);
    value = negative ? -value : value;
    const bool underflows = value == 0 && digits.find_first_not_of('0') != std::string::npos;
    return !underflows;
}
#endif

} // namespace

std::string toText(double value, int digits)
{
    std::array<char, 40> buffer{};
    const double unsignedZero = value + 0.0;
    const auto result =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), unsignedZero, std::chars_format::general, digits);
    return {buffer.data(), result.ptr};
}

std::optional<double> parseNumber(std::string_view text)
{
    double value = 0;
    if (parseShortDecimal(text, value))
        return value;
    text = trimmed(text);
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    if (!parseAnyDecimal(text, value) || !std::isfinite(value))
        return std::nullopt;
    return value;
}

std::string_view trimmed(std::string_view text)
{
    const auto isBlank = [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; };
    while (!text.empty() && isBlank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isBlank(text.back()))
        text.remove_suffix(1);
    return text;
}

std::string lowerAscii(std::string_view text)
{
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    }
    return result;
}

std::vector<std::string_view> split(std::string_view text, char separator)
{
    std::vector<std::string_view> parts;
    for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        parts.push_back(trimmed(text.substr(0, end)));
        text.remove_prefix(end + 1);
    }
    parts.push_back(trimmed(text));
    return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator)
{
    std::string result;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (i > 0)
            result += separator;
        result += parts[i];
    }
    return result;
}

std::string inQuotes(std::string_view text)
{
    constexpr std::size_t longest = 60;
    std::size_t length = std::min(text.size(), longest);
    const auto continuesCharacter = [&](std::size_t i) {
        return (static_cast<unsigned char>(text[i]) & 0xC0U) == 0x80U;
    };
    while (length > 0 && length < text.size() && continuesCharacter(length))
        --length;
    std::string shown(text.substr(0, length));
    std::ranges::replace_if(
        shown, [](char c) { return static_cast<unsigned char>(c) < 0x20; }, '?');
    return '"' + shown + (length < text.size() ? "…\"" : "\"");
}

} // namespace pb
