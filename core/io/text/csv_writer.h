#pragma once

#include "core/io/files.h"

#include <optional>

namespace pb::io {

/// Text that a spreadsheet would run as a formula gets an apostrophe in front.
[[nodiscard]] std::string defused(std::string_view text);

/// Writes RFC 4180 rows, the same in every locale.
class CsvWriter {
public:
    explicit CsvWriter(Sink sink) : m_sink(std::move(sink)) {}

    /// Defused, and quoted if need be.
    CsvWriter& text(std::string_view value);
    /// An empty cell where there is no value.
    CsvWriter& number(std::optional<double> value, int digits = 12);
    void endRow();

    /// A whole row of text.
    void row(const std::vector<std::string>& cells);

private:
    void startCell();

    Sink m_sink;
    std::string m_row;
    bool m_started = false;
};

} // namespace pb::io
