#include "core/io/text/table.h"

#include "core/io/fields.h"
#include "core/io/text/cells.h"
#include "core/io/text/table_shape.h"
#include "core/io/text/times.h"
#include "core/text.h"

#include <algorithm>
#include <array>

namespace pb::io {
namespace {

constexpr qint64 largestFileBytes = 1'000'000'000;

/// The second is the 07 of 3,07 or the 045.5 of 12,045.5: no number of its own is written so.
bool areOneNumber(std::string_view left, std::string_view right)
{
    const std::string_view whole = right.substr(0, right.find('.'));
    return isDigits(left.substr(left.starts_with('-') ? 1 : 0)) && isDigits(whole) && whole.size() > 1 &&
           whole.front() == '0' && whole.find_first_not_of('0') != std::string_view::npos;
}

/// Each of its cells is a unit; or it has a unit of time under a heading that names the time.
bool holdsUnits(const std::vector<std::string>& row, const std::vector<std::string>& above)
{
    for (std::size_t i = 0; i < std::min(row.size(), above.size()); ++i) {
        const auto [name, unit] = splitNameAndUnit(above[i]);
        if (timeUnitNamed(row[i]) && namesTime({.heading = above[i], .name = name, .unit = unit}))
            return true;
    }
    return std::ranges::all_of(
        row, [](const std::string& cell) { return cell.empty() || looksLikeUnit(cell) || looksLikeValue(cell); });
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
    if (isOneColumnWithDecimalCommas(options.decimalMark == ',')) {
        m_separator = ';';
        m_columns.resize(1);
    }
    checkHeadingsFit();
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
    static const std::vector<std::string> marks{"", "nan", "-nan", "na", "n/a", "null", "none", "-", "--", "inf",
                                                "-inf", "+inf", "∞", "-∞", "+∞", "infinity", "-infinity",
                                                // Excel's, in English, German and Russian
                                                "#n/a", "#nv", "#Н/Д",
                                                // Microsoft C's
                                                "nan(ind)", "-nan(ind)", "1.#qnan", "-1.#qnan", "-1.#ind", "1.#inf",
                                                "-1.#inf"};
    return cell.size() <= 9 && std::ranges::find(marks, lowerAscii(cell)) != marks.end();
}

void CsvTable::findData()
{
    TableShape shape = tableShapeOf(viewOf(m_text.utf8), m_path);
    m_separator = shape.separator;
    m_columns.resize(shape.width);
    m_rowsAbove = std::move(shape.rowsAbove);
    m_linesAbove = shape.linesAbove;
    m_data = shape.data;
    if (shape.lineBeforeFooter)
        m_warnings.push_back(
            msg("What follows line %1 is not a whole row of data and is left out.", *shape.lineBeforeFooter));
}

std::size_t CsvTable::likelyRows() const
{
    LineReader lines(m_data);
    while (!lines.atEnd() && lines.number() < linesToSurvey)
        static_cast<void>(lines.next());
    const std::size_t bytesPerRow = (m_data.size() - lines.rest().size()) / std::max<std::size_t>(lines.number(), 1);
    return m_data.size() / std::max(bytesPerRow, m_columns.size()) * 21 / 20 + 1;
}

/// Rows such as 0,25 are that under a single name, or if their digits show it.
bool CsvTable::isOneColumnWithDecimalCommas(bool isStated) const
{
    if (m_separator != ',' || m_columns.size() != 2 || (!m_rowsAbove.empty() && m_rowsAbove.back().size() != 1))
        return false;
    bool isShown = isStated || !m_rowsAbove.empty();
    bool areDigits = true;
    forEachRow(
        [&](const Row& row) {
            isShown = isShown || areOneNumber(row.cells[0], row.cells[1]);
            areDigits = areDigits && row.cells[0].find_first_of(".:") == std::string_view::npos &&
                        (row.cells[1].empty() || isDigits(row.cells[1]));
        },
        linesToSurvey);
    return isShown && areDigits;
}

void CsvTable::checkHeadingsFit()
{
    if (m_rowsAbove.empty() || m_rowsAbove.back().size() < 2)
        return;
    std::size_t width = 0;
    std::size_t splitLine = 0;
    forEachRow(
        [&](const Row& row) {
            for (std::size_t i = 0; i < row.cells.size(); ++i) {
                width = row.cells[i].empty() ? width : std::max(width, i + 1);
                if (splitLine == 0 && i > 0 && m_separator == ',' && areOneNumber(row.cells[i - 1], row.cells[i]))
                    splitLine = row.line;
            }
        },
        linesToSurvey);
    // Settings may stand to the right of the headings, but blanks cannot tell those from a heading of several words.
    const auto fits = [&](const std::vector<std::string>& row) {
        return row.size() == width || (row.size() > width && m_separator != ' ');
    };
    const std::vector<std::string>& headings = m_rowsAbove.back();
    if (std::ranges::any_of(m_rowsAbove, fits) || std::ranges::any_of(headings, looksLikeValue))
        return;
    if (splitLine > 0)
        throw errorAt(
            m_path, splitLine,
            msg("there are %1 cells under %2 headings, so commas seem to stand both within numbers and between "
                "them. Save the table with semicolons or tabs.",
                width, headings.size()));
    m_warnings.push_back(msg("There are %1 headings over %2 columns. They are taken in order from the left; check that "
                             "each is over its own, and that no number has the separator in it.",
                             headings.size(), width));
}

void CsvTable::readHeadings()
{
    using Heading = std::vector<std::string>;
    const auto filled = [](const Heading& row) { return row.size() - std::ranges::count(row, ""); };

    auto row = m_rowsAbove.rbegin();
    const Heading* units = nullptr;
    if (m_rowsAbove.size() >= 2 && holdsUnits(*row, row[1]) &&
        filled(row[1]) + (row[1].front().empty() ? 1 : 0) >= std::min(filled(*row), m_columns.size()))
        units = &*row++;
    // One cell over several columns is a title.
    if (row == m_rowsAbove.rend() ||
        (filled(*row) < 2 && (m_columns.size() > 2 || (m_separator == ',' && row->size() < m_columns.size()))))
        return;

    for (std::size_t i = 0; i < std::min(m_columns.size(), row->size()); ++i) {
        Column& column = m_columns[i];
        column.heading = (*row)[i];
        std::tie(column.name, column.unit) = splitNameAndUnit(column.heading);
        if (const std::string unit = units != nullptr && i < units->size() ? unitInCell((*units)[i]) : "";
            !unit.empty())
            column.unit = unit;
    }
}

void CsvTable::findDecimalMark(std::optional<char> stated)
{
    // Semicolons come from where a point groups thousands.
    const bool hasSemicolons = m_separator == ';' && m_columns.size() > 1;
    const auto has = [&](char c) { return m_data.find(c) != std::string_view::npos; };
    if (stated || !(has(m_separator == ',' ? '"' : ',') || (hasSemicolons && has('.')))) {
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
    Evidence eitherWithPoint;
    const auto weigh = [&](const Row& row) {
        for (const std::string_view cell : row.cells) {
            const bool hasComma = cell.find(',') != std::string_view::npos;
            if (hasComma ? comma.line > 0 : point.line > 0 || cell.find('.') == std::string_view::npos)
                continue;
            const bool asPoint = parseNumber(withPlainDecimals(cell, '.')).has_value();
            const bool asComma = parseNumber(withPlainDecimals(cell, ',')).has_value();
            Evidence& kind = asPoint != asComma ? (asPoint ? point : comma) : (hasComma ? either : eitherWithPoint);
            if (kind.line == 0 && (asPoint || asComma))
                kind = {.line = row.line, .cell = std::string(cell)};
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
    if (point.line == 0 && comma.line == 0 && eitherWithPoint.line > 0 && hasSemicolons)
        m_warnings.push_back(
            msg("The point in %1 on line %2 is taken as a decimal mark, but could separate thousands (%3).",
                inQuotes(eitherWithPoint.cell), eitherWithPoint.line, optionOf(&ReadOptions::decimalMark).name));
    m_decimalMark = comma.line > 0 ? ',' : '.';
}

void CsvTable::forEachRow(const std::function<void(const Row&)>& take, std::size_t most) const
{
    std::vector<std::string_view> cells;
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
