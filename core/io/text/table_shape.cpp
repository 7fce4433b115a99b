#include "core/io/text/table_shape.h"

#include "core/io/text/cells.h"
#include "core/io/text/heading_rows.h"
#include "core/io/text/table.h"
#include "core/text.h"

#include <algorithm>
#include <array>
#include <map>

namespace pb::io {
namespace {

using Cells = std::vector<std::string_view>;

std::size_t valuesIn(const Cells& cells)
{
    return std::ranges::count_if(cells, looksLikeValue);
}

/// How a separator splits the first lines: the commonest shape of row, and how many rows have it.
struct Survey {
    char separator = ',';
    std::size_t width = 0;
    std::size_t values = 0;
    std::size_t rows = 0;
};

Survey survey(std::string_view text, char separator)
{
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> shapes;
    Cells cells;
    for (LineReader lines(text); !lines.atEnd() && lines.number() < linesToSurvey;) {
        const std::string_view line = lines.next();
        splitCells(line, separator, cells);
        if (cells.size() > mostChannels)
            return {.separator = separator, .width = cells.size(), .values = 1, .rows = linesToSurvey};
        if (const std::size_t values = isComment(line) ? 0 : valuesIn(cells); values > 0)
            ++shapes[{values, cells.size()}];
    }
    Survey result{.separator = separator};
    for (const auto& [shape, rows] : shapes) {
        if (rows >= result.rows)
            result = {.separator = separator, .width = shape.second, .values = shape.first, .rows = rows};
    }
    return result;
}

/// As a first line, for Excel.
bool namesTheSeparator(std::string_view line)
{
    return line.size() == 5 && lowerAscii(line).starts_with("sep=");
}

/// Commas and blanks also occur inside cells, so any other separator that splits most rows comes first.
Survey chooseSeparator(std::string_view text)
{
    if (const std::string_view first = LineReader(text).next(); namesTheSeparator(first))
        return survey(text, first.back());
    std::vector<Survey> surveys;
    for (const char separator : {'\t', ';', '|', ',', ' '})
        surveys.push_back(survey(text, separator));
    const std::size_t mostRows = std::ranges::max(surveys, {}, &Survey::rows).rows;
    std::erase_if(surveys, [&](const Survey& each) { return each.width < 2 || 2 * each.rows < mostRows; });
    if (surveys.empty())
        return survey(text, ';');
    // "0,5 1,25" splits at its commas too, but then leaves a cell that is no number.
    const Survey& best = surveys.front();
    const Survey& last = surveys.back();
    return best.separator == ',' && best.values < best.width && last.values == last.width ? last : best;
}

/// Fractions in all its cells but one, right under a whole heading: a first row of data with a bad cell, which must not
/// pass for the heading.
bool isSpoiltData(const Cells& cells, const Survey& shape, const std::vector<std::string>& linesAbove)
{
    const auto isFraction = [](std::string_view cell) {
        return looksLikeValue(cell) && cell.find_first_of(".,") != std::string_view::npos;
    };
    if (linesAbove.empty() || cells.size() != shape.width || valuesIn(cells) + 1 != shape.values)
        return false;
    Cells heading;
    splitCells(linesAbove.back(), shape.separator, heading);
    return heading.size() == shape.width && std::ranges::count(heading, "") == 0 &&
           std::ranges::any_of(cells, isFraction);
}

/// If none does, such a row is one of an instrument's settings.
bool dataFollows(LineReader lines, const Survey& shape)
{
    Cells cells;
    while (!lines.atEnd() && isBlank(cells))
        splitCells(lines.next(), shape.separator, cells);
    return valuesIn(cells) >= shape.values;
}

/// A row of data has a value or a missing-value mark wherever the usual row has a value. Title and footer rows do not.
class UsualRow {
public:
    UsualRow(std::string_view text, const Survey& shape)
    {
        Cells cells;
        for (LineReader lines(text); m_holdsValue.empty() && !lines.atEnd();) {
            const std::string_view line = lines.next();
            splitCells(line, shape.separator, cells);
            if (!isComment(line) && cells.size() == shape.width && valuesIn(cells) == shape.values)
                std::ranges::transform(cells, std::back_inserter(m_holdsValue), looksLikeValue);
        }
        m_lead = std::ranges::find(m_holdsValue, true) - m_holdsValue.begin();
    }

    [[nodiscard]] bool isLike(const Cells& cells) const
    {
        // A row of labels may have a spreadsheet's day zero where the others have seconds.
        if (cells.size() > m_lead && cells[m_lead].starts_with("1900-01-0"))
            return false;
        for (std::size_t i = 0; i < std::min(cells.size(), m_holdsValue.size()); ++i) {
            if (m_holdsValue[i] && !looksLikeValue(cells[i]) &&
                !(i == m_lead ? spellsNoValue(cells[i])
                              : CsvTable::marksMissing(cells[i]) || isHexadecimalWord(cells[i])))
                return false;
        }
        return cells.size() >= m_holdsValue.size();
    }

    [[nodiscard]] bool startsAs(const Cells& cells) const
    {
        return cells.size() > m_lead && looksLikeValue(cells[m_lead]);
    }

private:
    /// Unlike an empty cell, a dash or nA, it is not found among headings and units.
    static bool spellsNoValue(std::string_view cell)
    {
        return CsvTable::marksMissing(cell) && (cell.size() > 2 || cell == "NA");
    }

    static bool isHexadecimalWord(std::string_view cell)
    {
        return cell.size() == 4 && cell.find_first_not_of("0123456789abcdefABCDEF") == std::string_view::npos &&
               cell.find('0') != std::string_view::npos;
    }

    std::vector<bool> m_holdsValue;
    std::size_t m_lead = 0; ///< the first column that does
};

/// `data` up to its last whole row, and whether more than blanks and comments followed that.
std::pair<std::string_view, bool> withoutFooter(std::string_view data, const Survey& shape, const UsualRow& usual)
{
    bool hasFooter = false;
    for (Cells cells; !data.empty();) {
        const std::size_t start = data.find_last_of("\r\n") + 1;
        splitCells(data.substr(start), shape.separator, cells);
        if (!isBlank(cells) && !isComment(data.substr(start))) {
            if (cells.size() >= shape.values && usual.startsAs(cells))
                break;
            hasFooter = true;
        }
        data = data.substr(0, std::max<std::size_t>(start, 1) - 1);
    }
    return {data, hasFooter};
}

std::size_t linesIn(std::string_view text)
{
    LineReader lines(text);
    while (!lines.atEnd())
        static_cast<void>(lines.next());
    return lines.number();
}

/// With the lines that follow, if a spreadsheet has wrapped a quoted cell over them.
std::string unwrapped(std::string_view line, LineReader& lines, const Survey& shape)
{
    constexpr std::size_t mostLines = 100;
    std::string joined(line);
    Cells cells;
    const auto endsInsideACell = [&] {
        splitCells(joined, shape.separator, cells);
        return std::ranges::count(joined, '"') % 2 == 1 &&
               std::ranges::any_of(cells, [](std::string_view cell) { return cell.starts_with('"'); });
    };
    LineReader ahead = lines;
    while (endsInsideACell()) {
        const std::string_view next = ahead.next();
        splitCells(next, shape.separator, cells);
        if (valuesIn(cells) >= shape.values || ahead.number() > lines.number() + mostLines)
            return std::string(line);
        joined.append(1, ' ').append(next);
    }
    lines = ahead;
    return joined;
}

} // namespace

bool isComment(std::string_view line)
{
    constexpr std::array spreadsheetErrors{"#N/A",  "#NV",    "#Н/Д",  "#VALUE!", "#DIV/0!",
                                           "#REF!", "#NAME?", "#NUM!", "#NULL!"};
    if (!line.empty() && line.front() > '/')
        return false;
    line = trimmed(line);
    if (line.starts_with('#'))
        return std::ranges::none_of(spreadsheetErrors, [&](const char* error) { return line.starts_with(error); });
    return line.starts_with("//") || line.starts_with('%');
}

bool isBlank(const Cells& cells)
{
    return std::ranges::all_of(cells, &std::string_view::empty);
}

TableShape tableShapeOf(std::string_view text, const QString& path)
{
    const Survey shape = chooseSeparator(text);
    if (shape.rows == 0)
        throw errorAt(path, 1,
                      msg("expected a table with rows of numbers, but there is none. The file starts with %1.",
                          inQuotes(LineReader(text).next())));
    if (shape.width > mostChannels)
        throw errorIn(path, msg("it has %1 columns; the limit is %2.", shape.width, mostChannels));
    TableShape table{.separator = shape.separator, .width = shape.width};

    const UsualRow usual(text, shape);
    std::vector<std::string> above;
    Cells cells;
    LineReader lines(text);
    while (!lines.atEnd()) {
        table.data = lines.rest();
        table.linesAbove = lines.number();
        std::string_view line = lines.next();
        const bool comment = isComment(line);
        if (comment)
            line = trimmed(line).substr(std::min(trimmed(line).find_first_not_of("#/% "), trimmed(line).size()));
        splitCells(line, shape.separator, cells);
        if (isBlank(cells) || namesTheSeparator(line))
            continue;
        if (!comment && (usual.isLike(cells) || (isSpoiltData(cells, shape, above) && dataFollows(lines, shape))))
            break;
        above.push_back(unwrapped(line, lines, shape));
    }
    if (!above.empty())
        table.rowsAbove = rowsOfHeadings(above, LineReader(table.data).next(), shape.separator);

    const auto [data, hasFooter] = withoutFooter(table.data, shape, usual);
    table.data = data;
    if (hasFooter)
        table.lineBeforeFooter = table.linesAbove + linesIn(data);
    return table;
}

} // namespace pb::io
