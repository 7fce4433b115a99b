#pragma once

#include <QString>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Where a table lies in a text that may also have titles, headings, comments and a footer.
namespace pb::io {

/// Enough to show what the rows of a table are like.
inline constexpr std::size_t linesToSurvey = 400;

struct TableShape {
    char separator = ',';
    std::size_t width = 0; ///< in cells
    std::vector<std::vector<std::string>> rowsAbove;
    std::size_t linesAbove = 0;
    std::string_view data;                       ///< from its first row to its last
    std::optional<std::size_t> lineBeforeFooter; ///< if more than blanks and comments follow the data
};

/// Throws InputError, naming `path`, if there is no table.
[[nodiscard]] TableShape tableShapeOf(std::string_view text, const QString& path);

[[nodiscard]] bool isComment(std::string_view line);
[[nodiscard]] bool isBlank(const std::vector<std::string_view>& cells);

} // namespace pb::io
