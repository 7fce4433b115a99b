#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Text helpers that give the same result in every locale.
namespace pb {

/// As printf's %g: at most `digits` significant digits, without trailing zeros.
[[nodiscard]] std::string toText(double value, int digits = 10);

/// The finite decimal number that `text` spells, blanks and a leading plus sign aside.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

[[nodiscard]] std::string_view trimmed(std::string_view text);
[[nodiscard]] std::string lowerAscii(std::string_view text);
[[nodiscard]] std::vector<std::string_view> split(std::string_view text, char separator);
[[nodiscard]] std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// `text` in quotes for a message, cut short if it is long, with control characters replaced.
[[nodiscard]] std::string inQuotes(std::string_view text);

} // namespace pb
