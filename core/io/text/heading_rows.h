#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pb::io {

/// Splits the lines above a table so that, where the text shows how, each heading stands over its own cell of
/// `firstRow`.
[[nodiscard]] std::vector<std::vector<std::string>> rowsOfHeadings(const std::vector<std::string>& lines,
                                                                   std::string_view firstRow, char separator);

} // namespace pb::io
