#include "core/io/text/times.h"

#include "core/io/text/cells.h"
#include "core/text.h"

#include <algorithm>
#include <charconv>

namespace pb::io {
namespace {

/// The heading's words, in lower case.
std::vector<std::string> wordsOf(const CsvTable::Column& column)
{
    std::string text = lowerAscii(column.name);
    std::ranges::replace_if(
        text, [](char c) { return c == '_' || c == '-' || c == '.'; }, ' ');
    const std::vector<std::string_view> words = split(text, ' ');
    return {words.begin(), words.end()};
}

std::optional<double> unitInHeading(const CsvTable::Column& column)
{
    return column.unit.empty() ? timeUnitNamed(wordsOf(column).back()) : timeUnitNamed(column.unit);
}

/// Finds to how many decimals, or to how many significant digits, a column of numbers is rounded.
class Rounding {
public:
    void add(std::string_view number, double value)
    {
        const std::size_t e = number.find_first_of("eE");
        const std::string_view mantissa = number.substr(0, e);
        const std::size_t point = mantissa.find('.');
        const double exponent = e == std::string_view::npos ? 0 : parseNumber(number.substr(e + 1)).value_or(0);
        const double decimals =
            (point == std::string_view::npos ? 0 : static_cast<double>(mantissa.size() - point - 1)) - exponent;
        if (value == 0)
            return;
        m_decimals = std::max(m_decimals, decimals);
        m_digits = std::max(m_digits, decimals + digitsBeforePoint(value));
        m_largest = std::max(m_largest, std::abs(value));
    }

    [[nodiscard]] double resolution() const
    {
        if (m_largest == 0)
            return 1;
        // Instruments often hold time as a 32-bit float, whatever they print. No such float holds a calendar time.
        const double storage = m_largest * (m_largest < 1e5 ? 1.2e-7 : 2.3e-16);
        return std::max(
            {std::pow(10.0, -m_decimals), std::pow(10.0, digitsBeforePoint(m_largest) - m_digits), storage});
    }

private:
    static double digitsBeforePoint(double value) { return std::floor(std::log10(std::abs(value))) + 1; }

    double m_decimals = 0;
    double m_digits = 1;
    double m_largest = 0;
};

/// A double cannot hold nanoseconds since 1970, so the whole part of a plain number is read on its own.
signal::Instant exactInstant(std::string_view number, double value, double unitS)
{
    std::int64_t whole = 0;
    const std::size_t point = std::min(number.find('.'), number.size());
    const auto perSecond = std::llround(1 / unitS);
    if (value < 1 || perSecond < 1 || number.find_first_of("eE") != std::string_view::npos ||
        std::from_chars(number.data(), number.data() + point, whole).ec != std::errc{})
        return signal::Instant().plus(value * unitS);
    const double rest = parseNumber("0" + std::string(number.substr(point))).value_or(0);
    return {whole / perSecond, (static_cast<double>(whole % perSecond) + rest) / static_cast<double>(perSecond)};
}

/// Day first, unless some date in the column can only be read the other way.
DateOrder dateOrderOf(const CsvTable& table, std::size_t column)
{
    DateOrder order = DateOrder::DayFirst;
    table.forEachRow([&](const CsvTable::Row& row) {
        const std::vector<std::string_view> parts = split(row.cells[column], '/');
        if (parts.size() == 3 && parts[0].size() <= 2 && parseNumber(parts[1]) > 12)
            order = DateOrder::MonthFirst;
    });
    return order;
}

} // namespace

bool namesTime(const CsvTable::Column& column)
{
    static const std::vector<std::string> names{"t",    "x",    "time",  "times", "timestamp", "datetime",
                                                "date", "utc",  "zeit",  "temps", "tiempo",    "tempo",
                                                "时间", "时刻", "время", "Время"};
    const std::vector<std::string> words = wordsOf(column);
    const auto isName = [](const std::string& word) { return std::ranges::find(names, word) != names.end(); };
    return isName(words.front()) || words.back() == "time" || (!column.unit.empty() && timeUnitNamed(column.unit)) ||
           (words.size() == 1 && words.front().size() > 1 && words.front() != "us" && timeUnitNamed(words.front()));
}

CsvTimes readTimes(const CsvTable& table, std::size_t column, std::optional<double> unitS)
{
    if (!unitS)
        unitS = unitInHeading(table.columns()[column]);
    const DateOrder order = dateOrderOf(table, column);
    CsvTimes times{.unitIsStated = unitS.has_value()};
    Rounding rounding;
    int fractionDigits = 0;
    std::int64_t daysPassed = 0;

    table.forEachRow([&](const CsvTable::Row& row) {
        const std::string_view cell = row.cells[column];
        const bool isFirst = times.lines.empty();
        if (isFirst)
            times.written = parseDateTime(cell, order);

        signal::Instant instant;
        const std::optional<DateTime> written = times.written ? parseDateTime(cell, order) : std::nullopt;
        const std::string number = times.written ? "" : table.plainNumber(cell);
        if (written) {
            instant = written->instant;
            instant.seconds +=
                times.written->utcOffsetS.value_or(0) - written->utcOffsetS.value_or(0) + daysPassed * secondsPerDay;
            if (!written->hasDate && !isFirst &&
                instant.since(times.first) < times.sinceFirstS.back() - secondsPerDay / 2.0) {
                ++daysPassed;
                instant.seconds += secondsPerDay;
            }
            fractionDigits = std::max(fractionDigits, written->fractionDigits);
        } else if (const std::optional<double> value = parseNumber(number);
                   value && std::abs(*value * unitS.value_or(1)) < 1e15) {
            instant = exactInstant(number, *value, unitS.value_or(1));
            rounding.add(number, *value);
        } else {
            throw errorAt(table.path(), row.line, msg("%1 in column %2 is not a time.", inQuotes(cell), column + 1));
        }

        if (isFirst)
            times.first = instant;
        const double sinceFirstS = instant.since(times.first);
        if (!isFirst && sinceFirstS < times.sinceFirstS.back())
            throw errorAt(table.path(), row.line,
                          msg("the time %1 is earlier than the one on line %2.", inQuotes(cell), times.lines.back()));
        times.sinceFirstS.push_back(sinceFirstS);
        times.lines.push_back(row.line);
    });

    if (times.written) {
        times.written->fractionDigits = fractionDigits;
        times.unitIsStated = true;
    }
    times.resolutionS =
        times.written ? std::pow(10.0, -std::min(fractionDigits, 12)) : rounding.resolution() * unitS.value_or(1);
    return times;
}

} // namespace pb::io
