#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// The text of CSV cells, before anything is known about the table that they stand in.
namespace pb::io {

/// Splits a line, with blanks and enclosing quotes removed. A space as separator stands for any run of blanks.
void splitCells(std::string_view line, char separator, std::vector<std::string_view>& cells);

/// The cell as plain text: doubled quotes are single again.
[[nodiscard]] std::string cellText(std::string_view cell);

/// The cell with `decimalMark` as a point, a plain minus sign, and no digit grouping. Grouping that is not in threes is
/// left in, so that the result does not read as a number.
[[nodiscard]] std::string withPlainDecimals(std::string_view cell, char decimalMark);

/// Whether it has one or more, and nothing else.
[[nodiscard]] bool isDigits(std::string_view cell);

/// Whether the cell is a number under either decimal mark, or a date and time.
[[nodiscard]] bool looksLikeValue(std::string_view cell);

/// Splits "Va (kV)", "Va [kV]" or "t/ms" into name and unit. "Bus 7 (north)" and "V(out)" are names.
[[nodiscard]] std::pair<std::string, std::string> splitNameAndUnit(std::string_view heading);

/// Whether the cell of a heading row is a unit, such as "V", "(ms)" or "Volt".
[[nodiscard]] bool looksLikeUnit(std::string_view cell);

/// The unit that a cell in a row of units gives: without brackets, and empty for a dash.
[[nodiscard]] std::string unitInCell(std::string_view cell);

/// The seconds in a unit of time.
[[nodiscard]] std::optional<double> timeUnitNamed(std::string_view unit);

} // namespace pb::io
