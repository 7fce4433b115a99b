#include "core/io/text/csv_writer.h"

#include "core/text.h"

#include <cmath>
#include <utility>

namespace pb::io {

std::string defused(std::string_view text)
{
    const bool isFormula = trimmed(text).find_first_of("=+-@") == 0 && !parseNumber(text);
    return (isFormula ? "'" : "") + std::string(text);
}

void CsvWriter::startCell()
{
    if (std::exchange(m_started, true))
        m_row += ',';
}

CsvWriter& CsvWriter::text(std::string_view value)
{
    startCell();
    const bool quoted = value.find_first_of(",;\t\"\r\n") != std::string_view::npos;
    if (quoted)
        m_row += '"';
    for (const char c : defused(value))
        m_row.append(c == '"' ? 2 : 1, c);
    if (quoted)
        m_row += '"';
    return *this;
}

CsvWriter& CsvWriter::number(std::optional<double> value, int digits)
{
    startCell();
    if (value && std::isfinite(*value))
        m_row += toText(*value, digits);
    return *this;
}

void CsvWriter::endRow()
{
    m_row += '\n';
    m_sink(m_row);
    m_row.clear();
    m_started = false;
}

void CsvWriter::row(const std::vector<std::string>& cells)
{
    for (const std::string& cell : cells)
        text(cell);
    endRow();
}

} // namespace pb::io
