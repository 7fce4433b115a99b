#include "core/io/text/table.h"

#include "core/io/text/cells.h"
#include "core/io/text/table_shape.h"
#include "core/text.h"

#include <algorithm>
#include <array>

namespace pb::io {
namespace {

constexpr qint64 largestFileBytes = 1'000'000'000;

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
