#include "core/io/text/times.h"

#include "core/io/sample_memory.h"
#include "core/io/text/cells.h"
#include "core/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <charconv>
#include <map>

namespace pb::io {
namespace {

/// The heading's words, in lower case.
std::vector<std::string> wordsOf(const CsvTable::Column& column)
{
    std::string text = lowerAscii(column.name);
    std::ranges::replace_if(
        text, [](char c) { return c == '_' || c == '-' || c == '.'; }, ' ');
    // As in timeMs.
    for (const std::string_view start : {"time", "timestamp"}) {
        if (text.starts_with(start) && text.size() > start.size() + 1 && text[start.size()] != ' ' &&
            timeUnitNamed(text.substr(start.size())))
            text.insert(start.size(), 1, ' ');
    }
    const std::vector<std::string_view> words = split(text, ' ');
    return {words.begin(), words.end()};
}

double digitsBeforePoint(double value)
{
    return std::floor(std::log10(std::abs(value))) + 1;
}

/// A way to count calendar time.
struct Count {
    double unitS = 1;
    std::int64_t secondsBefore1970 = 0; ///< of its zero
};

/// The one, of that unit if it is known, in which this is a time from 1989 to 2103.
std::optional<Count> countShownBySize(double time, std::optional<double> unitS)
{
    // The ticks of .NET come first, since as nanoseconds they would all lie about 1990.
    for (const Count count : {Count{.unitS = 1e-7, .secondsBefore1970 = 62'135'596'800},
                              Count{.unitS = 1e-7, .secondsBefore1970 = 11'644'473'600}, // Windows' FILETIME
                              Count{.unitS = 1}, Count{.unitS = 1e-3}, Count{.unitS = 1e-6}, Count{.unitS = 1e-9}}) {
        const double since1970S = time * count.unitS - static_cast<double>(count.secondsBefore1970);
        if (unitS.value_or(count.unitS) == count.unitS && since1970S > 6e8 && since1970S < 4.2e9)
            return count;
    }
    return std::nullopt;
}

/// As in "Time (UTC+8)".
std::optional<int> zoneNamedIn(const CsvTable::Column& column)
{
    static const QRegularExpression zone(R"((?:UTC|GMT) ?([+-]\d[\d:]*))", QRegularExpression::CaseInsensitiveOption);
    return parseUtcOffset(
        zone.match(QString::fromStdString(column.heading + ' ' + column.unit)).captured(1).toStdString());
}

/// Of two dates that follow each other, both read day first. In the wrong order the second is earlier, or a month
/// later.
DateOrder orderShownBy(const DateTime& first, const DateTime& next)
{
    const std::int64_t days = next.instant.seconds / secondsPerDay - first.instant.seconds / secondsPerDay;
    return days > 0 && days < 28 ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

/// A double cannot hold nanoseconds since 1970, so the whole part of a plain number is read on its own.
signal::Instant exactInstant(std::string_view number, double value, double unitS)
{
    std::int64_t whole = 0;
    const auto perSecond = std::llround(1 / unitS);
    const auto [end, error] = std::from_chars(number.data(), number.data() + number.size(), whole);
    const std::string_view decimals = number.substr(end - number.data());
    if (value < 1 || perSecond < 1 || error != std::errc{} ||
        std::ranges::any_of(decimals, [](char c) { return c == 'e' || c == 'E'; }))
        return signal::Instant().plus(value * unitS);
    const double rest = decimals.empty() ? 0 : parseNumber(decimals).value_or(0);
    return {whole / perSecond, (static_cast<double>(whole % perSecond) + rest) / static_cast<double>(perSecond)};
}

} // namespace

std::optional<double> unitOfTimeIn(const CsvTable::Column& column)
{
    // Over any other column, these would more likely mean something else.
    static const std::map<std::string, double> longUnits{{"min", 60}, {"minutes", 60}, {"h", 3600}, {"hours", 3600}};
    std::string unit = column.unit.empty() ? wordsOf(column).back() : lowerAscii(column.unit);
    std::erase_if(unit, [](char c) { return c == '(' || c == ')'; });
    const auto found = longUnits.find(unit);
    return found != longUnits.end() ? std::optional(found->second) : timeUnitNamed(unit);
}

InputError notATime(const CsvTable& table, std::size_t line, std::size_t column, std::string_view text)
{
    const Message cause = msg("%1 in column %2 is not a time.", inQuotes(text), column + 1);
    const bool isCutShort = std::ranges::count(text, ':') == 1;
    return errorAt(table.path(), line, isCutShort ? Message::joined({cause, howToSaveTimes()}, " ") : cause);
}

Message howToSaveTimes()
{
    return msg("A spreadsheet saves only what it shows: open the original file, or format the times as "
               "yyyy-mm-dd hh:mm:ss.000 before saving.");
}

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

TimeReader::TimeReader(const CsvTable& table, const TimeColumn& where) : m_table(table), m_where(where)
{
    if (!m_where.unitS)
        m_where.unitS = unitOfTimeIn(table.columns()[where.column]);
    reserveSamples(m_times.sinceFirstS, table.likelyRows());
    m_times.lines.reserve(table.likelyRows());
}

std::string_view TimeReader::textOf(const CsvTable::Row& row)
{
    if (!m_where.dateColumn)
        return row.cells[m_where.column];
    return m_joined.assign(row.cells[*m_where.dateColumn]).append(1, ' ').append(row.cells[m_where.column]);
}

bool TimeReader::findDateOrder()
{
    const std::int64_t firstDay = m_times.written->instant.seconds / secondsPerDay;
    m_table.forEachRow([&](const CsvTable::Row& row) {
        const std::optional<DateTime> dayFirst = m_where.dateOrder ? std::nullopt : parseDateTime(textOf(row));
        if (!dayFirst || dayFirst->instant.seconds / secondsPerDay == firstDay)
            return;
        m_where.dateOrder = orderShownBy(*m_times.written, *dayFirst);
    });
    return m_where.dateOrder.has_value();
}

void TimeReader::begin(std::string_view text)
{
    const std::string first(text);
    m_times.written = parseDateTime(first);
    if (m_times.written && m_times.written->dateIsAmbiguous && (m_where.dateOrder || findDateOrder())) {
        m_times.written = parseDateTime(first, *m_where.dateOrder);
        m_times.written->dateIsAmbiguous = false;
    }
    if (const std::optional<Count> count = countShownBySize(m_table.tryNumber(first).value_or(0), m_where.unitS)) {
        m_where.unitS = count->unitS;
        m_secondsBefore1970 = count->secondsBefore1970;
    }
    m_times.unitIsStated = m_times.written || m_where.unitS;
}

std::optional<signal::Instant> TimeReader::instantOfDate(std::string_view text)
{
    std::optional<DateTime> written = parseDateTime(text, m_where.dateOrder.value_or(DateOrder::DayFirst));
    if (!written)
        return std::nullopt;
    if (written->dateIsAmbiguous && !m_where.dateOrder && !m_times.written->dateIsAmbiguous) {
        m_where.dateOrder = orderShownBy(*m_times.written, *written);
        written = parseDateTime(text, *m_where.dateOrder);
    }
    signal::Instant instant = written->instant;
    instant.seconds +=
        m_times.written->utcOffsetS.value_or(0) - written->utcOffsetS.value_or(0) + m_daysPassed * secondsPerDay;
    if (!written->hasDate && !m_times.lines.empty() &&
        instant.since(m_times.first) < m_times.sinceFirstS.back() - secondsPerDay / 2.0) {
        ++m_daysPassed;
        instant.seconds += secondsPerDay;
    }
    m_times.written->fractionDigits = std::max(m_times.written->fractionDigits, written->fractionDigits);
    return instant;
}

std::optional<signal::Instant> TimeReader::instantOfNumber(std::string_view text)
{
    const std::optional<double> value = m_table.tryNumber(text);
    const double unitS = m_where.unitS.value_or(1);
    if (!value || std::abs(*value * unitS) >= 1e15)
        return std::nullopt;
    // A double holds a shorter time to a few picoseconds.
    if (!m_where.findsResolution && std::abs(*value * unitS) < 1e5)
        return signal::Instant().plus(*value * unitS);
    const bool isPlain = m_table.decimalMark() == '.' &&
                         std::ranges::all_of(text, [](char c) { return c == '.' || (c >= '0' && c <= '9'); });
    const std::string_view number = isPlain ? text : std::string_view(m_joined = m_table.plainNumber(text));
    if (m_where.findsResolution)
        noteRounding(number, *value);
    signal::Instant instant = exactInstant(number, *value, unitS);
    instant.seconds -= m_secondsBefore1970;
    return instant;
}

double TimeReader::millisecondsIn(const CsvTable::Row& row) const
{
    const std::size_t column = *m_where.millisecondsColumn;
    const double count = m_table.tryNumber(row.cells[column]).value_or(-1);
    if (count < 0 || count >= 1000)
        throw errorAt(
            m_table.path(), row.line,
            msg("%1 in column %2 is not the milliseconds of a second.", inQuotes(row.cells[column]), column + 1));
    return count;
}

void TimeReader::noteRounding(std::string_view number, double value)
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

double TimeReader::resolutionOfNumbers() const
{
    if (m_largest == 0)
        return 1;
    // Instruments often hold time as a 32-bit float, whatever they print. No such float holds a calendar time.
    const double storage = m_largest * (m_largest < 1e5 ? 1.2e-7 : 2.3e-16);
    return std::max({std::pow(10.0, -m_decimals), std::pow(10.0, digitsBeforePoint(m_largest) - m_digits), storage});
}

void TimeReader::add(const CsvTable::Row& row)
{
    const bool isFirst = m_times.lines.empty();
    if (isFirst)
        begin(textOf(row));
    std::optional<signal::Instant> instant =
        m_times.written ? instantOfDate(textOf(row)) : instantOfNumber(textOf(row));
    if (!instant)
        throw notATime(m_table, row.line, m_where.column, textOf(row));
    if (m_where.millisecondsColumn)
        instant = instant->plus(millisecondsIn(row) / 1000);
    if (isFirst)
        m_times.first = *instant;
    const double sinceFirstS = instant->since(m_times.first);
    if (!isFirst && sinceFirstS < m_times.sinceFirstS.back())
        throw errorAt(
            m_table.path(), row.line,
            msg("the time %1 is earlier than the one on line %2.", inQuotes(textOf(row)), m_times.lines.back()));
    m_times.sinceFirstS.push_back(sinceFirstS);
    m_times.lines.push_back(row.line);
}

CsvTimes TimeReader::finish()
{
    if (m_times.written && !m_times.written->utcOffsetS)
        m_times.written->utcOffsetS = zoneNamedIn(m_table.columns()[m_where.column]);
    m_times.resolutionS = m_times.written ? std::pow(10.0, -std::min(m_times.written->fractionDigits, 12))
                                          : resolutionOfNumbers() * m_where.unitS.value_or(1);
    return std::move(m_times);
}

CsvTimes readTimes(const CsvTable& table, const TimeColumn& where)
{
    TimeReader reader(table, where);
    table.forEachRow([&](const CsvTable::Row& row) { reader.add(row); });
    return reader.finish();
}

} // namespace pb::io
