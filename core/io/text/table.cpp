#include "core/io/text/table.h"

#include "core/io/text/cells.h"
#include "core/text.h"

#include <algorithm>
#include <array>
#include <map>

namespace pb::io {
namespace {

using Cells = std::vector<std::string_view>;

constexpr qint64 largestFileBytes = 1'000'000'000;
constexpr std::size_t linesToSurvey = 400;

bool isComment(std::string_view line)
{
    constexpr std::array spreadsheetErrors{"#N/A", "#VALUE!", "#DIV/0!", "#REF!", "#NAME?", "#NUM!", "#NULL!"};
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
            return {separator, cells.size(), 1, linesToSurvey};
        if (const std::size_t values = isComment(line) ? 0 : valuesIn(cells); values > 0)
            ++shapes[{values, cells.size()}];
    }
    Survey result{separator};
    for (const auto& [shape, rows] : shapes) {
        if (rows >= result.rows)
            result = {separator, shape.second, shape.first, rows};
    }
    return result;
}

/// Commas and blanks also occur inside cells, so any other separator that splits most rows comes first.
Survey chooseSeparator(std::string_view text)
{
    if (const std::string_view first = LineReader(text).next();
        first.size() == 5 && lowerAscii(first).starts_with("sep="))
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
bool isSpoiltData(const Cells& cells, const Survey& shape, const std::vector<std::vector<std::string>>& rowsAbove)
{
    const auto isFraction = [](std::string_view cell) {
        return looksLikeValue(cell) && cell.find_first_of(".,") != std::string_view::npos;
    };
    return !rowsAbove.empty() && rowsAbove.back().size() == shape.width &&
           std::ranges::count(rowsAbove.back(), "") == 0 && cells.size() == shape.width &&
           valuesIn(cells) + 1 == shape.values && std::ranges::any_of(cells, isFraction);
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
                (i == m_lead || !(CsvTable::marksMissing(cells[i]) || isHexadecimalWord(cells[i]))))
                return false;
        }
        return cells.size() >= m_holdsValue.size();
    }

    [[nodiscard]] bool startsAs(const Cells& cells) const
    {
        return cells.size() > m_lead && looksLikeValue(cells[m_lead]);
    }

private:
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

} // namespace

CsvTable::CsvTable(const QByteArray& bytes, QString path, const ReadOptions& options, const Rewrite& rewrite)
    : m_path(std::move(path)), m_text(decodeText(bytes, options.encoding))
{
    if (isWorkbook(bytes))
        throw errorIn(m_path, msg("this is a workbook or an archive. Save the sheet as CSV."));
    if (isBinary(m_text.utf8))
        throw errorIn(m_path, msg("this is a binary file, not a table of text."));
    if (m_text.guessed)
        m_warnings.push_back(msg("The text is not UTF-8; it is read as %1, which fits it best.", m_text.encoding));
    m_read = options.checksum == InputFile::Checksum::Taken ? FileRead::of(m_path, bytes) : FileRead{m_path};
    if (rewrite)
        rewrite(m_text.utf8, m_warnings);
    findData();
    readHeadings();
    findDecimalMark(options.decimalMark);
}

CsvTable CsvTable::load(const QString& path, const ReadOptions& options, const Rewrite& rewrite)
{
    return {readFile(path, largestFileBytes), path, options, rewrite};
}

bool CsvTable::isWorkbook(const QByteArray& bytes)
{
    return bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0");
}

bool CsvTable::isBinary(const QByteArray& utf8)
{
    const QByteArray head = utf8.left(2000);
    return head.contains('\0') && head.indexOf('\0') + head.count('\0') < head.size();
}

bool CsvTable::marksMissing(std::string_view cell)
{
    static const std::vector<std::string> marks{"",  "nan", "-nan", "na",   "n/a", "#n/a", "null", "none",
                                                "-", "--",  "inf",  "-inf", "∞",   "-∞",   "+∞"};
    return cell.size() <= 4 && std::ranges::find(marks, lowerAscii(cell)) != marks.end();
}

void CsvTable::findData()
{
    const std::string_view text = viewOf(m_text.utf8);
    const Survey shape = chooseSeparator(text);
    if (shape.rows == 0)
        throw errorAt(m_path, 1,
                      msg("expected a table with rows of numbers, but there is none. The file starts with %1.",
                          inQuotes(LineReader(text).next())));
    if (shape.width > mostChannels)
        throw errorIn(m_path, msg("it has %1 columns; the limit is %2.", shape.width, mostChannels));
    m_separator = shape.separator;
    m_columns.resize(shape.width);

    const UsualRow usual(text, shape);
    Cells cells;
    LineReader lines(text);
    while (!lines.atEnd()) {
        m_data = lines.rest();
        m_linesAbove = lines.number();
        std::string_view line = lines.next();
        const bool comment = isComment(line);
        if (comment)
            line = trimmed(line).substr(std::min(trimmed(line).find_first_not_of("#/% "), trimmed(line).size()));
        splitCells(line, m_separator, cells);
        if (isBlank(cells))
            continue;
        if (!comment && (usual.isLike(cells) || (isSpoiltData(cells, shape, m_rowsAbove) && dataFollows(lines, shape))))
            break;
        std::ranges::transform(cells, std::back_inserter(m_rowsAbove.emplace_back()), cellText);
    }

    const auto [data, hasFooter] = withoutFooter(m_data, shape, usual);
    m_data = data;
    if (hasFooter)
        m_warnings.push_back(
            msg("What follows line %1 is not a whole row of data and is left out.", m_linesAbove + linesIn(m_data)));
}

std::size_t CsvTable::likelyRows() const
{
    LineReader lines(m_data);
    while (!lines.atEnd() && lines.number() < linesToSurvey)
        static_cast<void>(lines.next());
    const std::size_t bytesPerRow = (m_data.size() - lines.rest().size()) / std::max<std::size_t>(lines.number(), 1);
    return m_data.size() / std::max(bytesPerRow, m_columns.size()) * 21 / 20 + 1;
}

void CsvTable::readHeadings()
{
    using Heading = std::vector<std::string>;
    const auto isUnitRow = [](const Heading& row) {
        return std::ranges::all_of(
            row, [](const std::string& cell) { return cell.empty() || looksLikeUnit(cell) || looksLikeValue(cell); });
    };
    const auto filled = [](const Heading& row) { return row.size() - std::ranges::count(row, ""); };

    auto row = m_rowsAbove.rbegin();
    const Heading* units = nullptr;
    if (m_rowsAbove.size() >= 2 && isUnitRow(*row) &&
        filled(row[1]) + (row[1].front().empty() ? 1 : 0) >= std::min(filled(*row), m_columns.size()))
        units = &*row++;
    if (row == m_rowsAbove.rend() || (2 * filled(*row) < m_columns.size() && filled(*row) < 2))
        return;

    // One name over rows such as 0,25 is one column with decimal commas.
    if (m_separator == ',' && m_columns.size() == 2 && row->size() == 1) {
        bool pairsOfDigits = true;
        forEachRow(
            [&](const Row& data) {
                pairsOfDigits = pairsOfDigits && data.cells[0].find('.') == std::string_view::npos &&
                                data.cells[1].find_first_not_of("0123456789") == std::string_view::npos;
            },
            linesToSurvey);
        if (!pairsOfDigits)
            return;
        m_separator = ';';
        m_columns.resize(1);
    }
    for (std::size_t i = 0; i < std::min(m_columns.size(), row->size()); ++i) {
        Column& column = m_columns[i];
        column.heading = (*row)[i];
        std::tie(column.name, column.unit) = splitNameAndUnit(column.heading);
        if (units != nullptr && i < units->size() && !(*units)[i].empty()) {
            const std::string& unit = (*units)[i];
            column.unit = unit.find_first_of("([") == 0 ? splitNameAndUnit("x" + unit).second : unit;
        }
    }
}

void CsvTable::findDecimalMark(std::optional<char> stated)
{
    if (stated || m_data.find(m_separator == ',' ? '"' : ',') == std::string_view::npos) {
        m_decimalMark = stated.value_or('.');
        return;
    }
    struct Evidence {
        std::size_t line = 0;
        std::string cell;
    };
    Evidence point;
    Evidence comma;
    Evidence either;
    const auto weigh = [&](const Row& row) {
        for (const std::string_view cell : row.cells) {
            const bool hasComma = cell.find(',') != std::string_view::npos;
            if (hasComma ? comma.line > 0 : point.line > 0 || cell.find('.') == std::string_view::npos)
                continue;
            const bool asPoint = parseNumber(withPlainDecimals(cell, '.')).has_value();
            const bool asComma = parseNumber(withPlainDecimals(cell, ',')).has_value();
            Evidence& kind = asPoint == asComma ? either : (asPoint ? point : comma);
            if (kind.line == 0 && (asPoint != asComma || (asPoint && hasComma)))
                kind = {row.line, std::string(cell)};
        }
    };
    // Once the first rows have shown the mark, a later cell with the other is refused as no number.
    forEachRow(weigh, 25 * linesToSurvey);
    if (point.line == 0 && comma.line == 0)
        forEachRow(weigh);
    if (point.line > 0 && comma.line > 0) {
        throw errorAt(m_path, std::max(point.line, comma.line),
                      msg("the file mixes decimal points (%1 on line %2) and decimal commas (%3 on line %4).",
                          inQuotes(point.cell), point.line, inQuotes(comma.cell), comma.line));
    }
    if (point.line == 0 && comma.line == 0 && either.line > 0) {
        throw OptionNeeded(
            errorAt(
                m_path, either.line,
                msg("the comma in %1 could be a decimal mark or separate thousands. Say which mark is the decimal one.",
                    inQuotes(either.cell))),
            OptionNeeded::Option::DecimalMark);
    }
    m_decimalMark = comma.line > 0 ? ',' : '.';
}

void CsvTable::forEachRow(const std::function<void(const Row&)>& take, std::size_t most) const
{
    Cells cells;
    for (LineReader lines(m_data); most > 0 && !lines.atEnd();) {
        const std::string_view line = lines.next();
        const std::size_t number = m_linesAbove + lines.number();
        if (isComment(line))
            continue;
        splitCells(line, m_separator, cells);
        const auto repeatsHeadings = [&] {
            return std::ranges::any_of(m_rowsAbove,
                                       [&](const auto& above) { return std::ranges::equal(above, cells); });
        };
        if (isBlank(cells) || repeatsHeadings())
            continue;
        while (cells.size() > m_columns.size() && cells.back().empty())
            cells.pop_back();
        if (cells.size() > m_columns.size()) {
            throw errorAt(m_path, number,
                          msg("the row has %1 cells where the others have %2.", cells.size(), m_columns.size()));
        }
        cells.resize(m_columns.size());
        if (m_filter && cellText(cells[m_filter->first]) != m_filter->second)
            continue;
        take({number, cells});
        --most;
    }
}

std::string CsvTable::plainNumber(std::string_view cell) const
{
    return withPlainDecimals(cell, m_decimalMark);
}

std::optional<double> CsvTable::tryNumber(std::string_view cell) const
{
    std::optional<double> plain;
    if (m_decimalMark == '.') {
        plain = parseNumber(cell);
    } else if (std::array<char, 32> copy{}; cell.size() <= copy.size()) {
        std::ranges::transform(cell, copy.begin(), [](char c) { return c == ',' ? '.' : (c == '.' ? ',' : c); });
        plain = parseNumber({copy.data(), cell.size()});
    }
    return plain || marksMissing(cell) ? plain : parseNumber(plainNumber(cell));
}

std::optional<double> CsvTable::number(const Row& row, std::size_t column) const
{
    const std::optional<double> value = tryNumber(row.cells[column]);
    if (!value && !marksMissing(row.cells[column]))
        throw errorAt(m_path, row.line,
                      msg("%1 in column %2 is not a number.", inQuotes(row.cells[column]), column + 1));
    return value;
}

} // namespace pb::io
