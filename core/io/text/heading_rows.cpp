#include "core/io/text/heading_rows.h"

#include "core/io/text/cells.h"
#include "core/io/text/date_time.h"

#include <QRegularExpression>

#include <algorithm>

namespace pb::io {
namespace {

using Texts = std::vector<std::string>;

Texts textsOf(std::string_view line, char separator)
{
    std::vector<std::string_view> cells;
    splitCells(line, separator, cells);
    Texts texts;
    std::ranges::transform(cells, std::back_inserter(texts), cellText);
    return texts;
}

Texts splitAt(const QRegularExpression& gap, const std::string& line)
{
    Texts texts;
    for (const QString& part : QString::fromStdString(line).trimmed().split(gap))
        texts.push_back(part.toStdString());
    return texts;
}

Texts withInserted(Texts texts, std::ptrdiff_t place, const std::string& text)
{
    texts.insert(texts.begin() + std::min(place, std::ssize(texts)), text);
    return texts;
}

/// Other ways to take a line that does not have a cell for each of `firstRow`'s.
std::vector<Texts> otherReadings(const std::string& line, std::string_view firstRow, char separator)
{
    static const QRegularExpression beforeNoUnit(R"(\s+(?![\s(\[]))");
    static const QRegularExpression wideGap(R"(\s{2,}|\t)");
    static const QRegularExpression tabs(R"(\t+)");
    std::vector<Texts> readings;
    if (separator == ' ') {
        readings = {splitAt(beforeNoUnit, line), splitAt(wideGap, line)};
        // One heading may stand over a date and a time.
        const Texts cells = textsOf(firstRow, separator);
        if (const auto date = std::ranges::find_if(cells, isDate); date != cells.end())
            readings.push_back(withInserted(readings.front(), date - cells.begin(), "Date"));
    } else if (separator == '\t' && !line.starts_with('\t') && line.find('"') == std::string::npos) {
        readings = {splitAt(tabs, line)};
    }
    // R numbers its rows, in quotes and under no heading.
    if (firstRow.starts_with(R"("1")") && !firstRow.ends_with('"'))
        readings.push_back(withInserted(textsOf(line, separator), 0, ""));
    return readings;
}

} // namespace

std::vector<Texts> rowsOfHeadings(const Texts& lines, std::string_view firstRow, char separator)
{
    const std::size_t width = textsOf(firstRow, separator).size();
    std::vector<Texts> rows;
    for (const std::string& line : lines) {
        Texts& row = rows.emplace_back(textsOf(line, separator));
        const auto isUnit = [](const std::string& cell) { return cell.find_first_of("([") == 0; };
        if (row.size() == width && (separator != ' ' || std::ranges::none_of(row, isUnit)))
            continue;
        const std::vector<Texts> readings = otherReadings(line, firstRow, separator);
        const auto fits = [=](const Texts& reading) { return reading.size() == width; };
        if (const auto found = std::ranges::find_if(readings, fits); found != readings.end())
            row = *found;
    }
    return rows;
}

} // namespace pb::io
