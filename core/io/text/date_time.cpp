#include "core/io/text/date_time.h"

#include "core/text.h"

#include <QDateTime>
#include <QTimeZone>

#include <algorithm>
#include <array>
#include <chrono>
#include <tuple>

namespace pb::io {
namespace {

/// Takes the parts of a date and time off the front of some text. A table has millions, which a regular expression
/// would take many times longer over than the rest of their rows.
class Scanner {
public:
    struct Number {
        int value = 0;
        int digits = 0; ///< 0 if there is none
        bool isMonthName = false;
    };

    explicit Scanner(std::string_view text) : m_rest(trimmed(text)) {}

    [[nodiscard]] std::string_view rest() const { return m_rest; }

    /// How many characters in a row were among `these`.
    template <typename... Chars>
    int skip(Chars... these)
    {
        int count = 0;
        for (; !m_rest.empty() && ((m_rest.front() == these) || ...); ++count)
            m_rest.remove_prefix(1);
        return count;
    }
    int skipBlanks() { return skip(' ', '\t'); }

    /// Whether that text came next.
    bool take(std::string_view text)
    {
        const bool isNext = !m_rest.empty() && m_rest.front() == text.front() && m_rest.starts_with(text);
        m_rest.remove_prefix(isNext ? text.size() : 0);
        return isNext;
    }

    [[nodiscard]] std::size_t digitsAhead() const
    {
        std::size_t count = 0;
        while (count < m_rest.size() && isDigit(m_rest[count]))
            ++count;
        return count;
    }

    Number number(int mostDigits)
    {
        const char* const start = m_rest.data();
        const char* const end = start + std::min<std::size_t>(mostDigits, m_rest.size());
        const char* next = start;
        int value = 0;
        for (; next != end && isDigit(*next); ++next)
            value = 10 * value + (*next - '0');
        m_rest.remove_prefix(next - start);
        return {.value = value, .digits = static_cast<int>(next - start)};
    }

    /// A number, or an English month's name or its first three letters.
    Number datePart()
    {
        static constexpr std::array<std::string_view, 12> months{"january",   "february", "march",    "april",
                                                                 "may",       "june",     "july",     "august",
                                                                 "september", "october",  "november", "december"};
        if (startsWithDigit())
            return number(4);
        const auto isLetter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
        const std::string word = lowerAscii({m_rest.begin(), std::ranges::find_if_not(m_rest, isLetter)});
        const auto* month = std::ranges::find_if(months, [&](std::string_view name) { return name.starts_with(word); });
        if (word.size() < 3 || month == months.end())
            return {};
        m_rest.remove_prefix(word.size());
        return {.value = static_cast<int>(month - months.begin()) + 1, .digits = 2, .isMonthName = true};
    }

    /// The digits after a decimal mark, as a fraction, and how many they are.
    std::pair<double, int> fraction()
    {
        std::int64_t value = 0;
        double scale = 1;
        int digits = 0;
        for (; startsWithDigit(); ++digits, m_rest.remove_prefix(1)) {
            const int digit = m_rest.front() - '0';
            if (digits < 15) {
                value = 10 * value + digit;
                scale *= 10;
            }
        }
        return {static_cast<double>(value) / scale, digits};
    }

    /// The hours that AM or PM adds, if either comes next.
    std::optional<int> halfOfDay()
    {
        if (m_rest.empty())
            return std::nullopt;
        // Newer systems put a space that does not break before it.
        if (!take("\xE2\x80\xAF"))
            take("\xC2\xA0");
        const std::string word = m_rest.size() >= 2 ? lowerAscii(m_rest.substr(0, 2)) : std::string();
        if (word != "am" && word != "pm")
            return std::nullopt;
        m_rest.remove_prefix(2);
        return word == "pm" ? 12 : 0;
    }

private:
    [[nodiscard]] static bool isDigit(char c) { return c >= '0' && c <= '9'; }
    [[nodiscard]] bool startsWithDigit() const { return !m_rest.empty() && isDigit(m_rest.front()); }

    std::string_view m_rest;
};

std::chrono::year_month_day dateOf(int year, int month, int day)
{
    // A month or a day of more than a byte would wrap round.
    return std::chrono::year(year) / std::min(month, 99) / std::min(day, 99);
}

std::int64_t secondsAt(std::chrono::year_month_day date)
{
    return std::int64_t{std::chrono::sys_days(date).time_since_epoch().count()} * secondsPerDay;
}

/// False if the text does not start with a date.
bool readDate(Scanner& text, DateOrder order, DateTime& result)
{
    std::array<Scanner::Number, 3> parts;
    bool isPunctuated = true;
    for (Scanner::Number& part : parts) {
        if (&part != parts.data()) {
            text.skipBlanks();
            isPunctuated =
                (text.skip('-', '/', '.') == 1 || text.take(&part == &parts[1] ? "年" : "月")) && isPunctuated;
            text.skip(' ', '\t', ',');
        }
        part = text.datePart();
        if (part.digits == 0)
            return false;
    }
    text.take("日");
    const auto [a, b, c] = parts;
    const bool isNamed = a.isMonthName || b.isMonthName;
    if (c.isMonthName || (a.isMonthName && b.isMonthName) || !(isNamed || isPunctuated))
        return false;

    std::chrono::year_month_day date = dateOf(a.value, b.value, c.value);
    if (a.digits < 4) {
        const int year = c.value + (c.digits > 2 ? 0 : (c.value < 70 ? 2000 : 1900));
        const std::chrono::year_month_day dayFirst = dateOf(year, b.value, a.value);
        const std::chrono::year_month_day monthFirst = dateOf(year, a.value, b.value);
        const bool isDayFirst = order == DateOrder::DayFirst ? dayFirst.ok() : !monthFirst.ok();
        result.dateIsAmbiguous = !isNamed && dayFirst.ok() && monthFirst.ok() && dayFirst != monthFirst;
        date = (isNamed ? b.isMonthName : isDayFirst) ? dayFirst : monthFirst;
    }
    result.hasDate = true;
    result.instant.seconds = secondsAt(date);
    return date.ok() && date.year() > std::chrono::year(0);
}

/// Adds it to the result. False if the text does not start with one.
bool readTimeOfDay(Scanner& text, DateTime& result)
{
    std::optional<int> half =
        text.take("上午") ? std::optional(0) : (text.take("下午") ? std::optional(12) : std::nullopt);
    std::array<int, 3> parts{};
    for (int& part : parts) {
        if (&part != parts.data() && text.skip(':') != 1)
            return false;
        text.skipBlanks();
        const Scanner::Number number = text.number(2);
        if (number.digits == 0)
            return false;
        part = number.value;
    }
    const auto [hour, minute, second] = parts;
    // After a third colon, two digits would be frames or cycles.
    const bool hasColon = text.take(":");
    if (hasColon && text.digitsAhead() != 3 && text.digitsAhead() != 6)
        return false;
    if (hasColon || text.skip('.', ',') > 0)
        std::tie(result.instant.fraction, result.fractionDigits) = text.fraction();
    text.skipBlanks();
    half = half ? half : text.halfOfDay();
    result.instant.seconds += 3600 * (half ? hour % 12 + *half : hour) + 60 * minute + second;
    return hour <= 23 && minute <= 59 && second <= 60;
}

/// 20240315T140000.5, also without the T, and then perhaps with milliseconds that follow at once. No count from 1970
/// has as many digits and starts with such a year.
bool readUnpunctuated(Scanner& text, DateTime& result)
{
    const std::size_t digits = text.digitsAhead();
    const int year = text.number(4).value;
    const int month = text.number(2).value;
    const std::chrono::year_month_day date = dateOf(year, month, text.number(2).value);
    const bool hasTime =
        digits == 8 ? text.skip('T', 't', '_', ' ', '-') == 1 && text.digitsAhead() == 6 : digits == 14 || digits == 17;
    if (!hasTime || !date.ok() || year < 1970 || year > 2099)
        return false;
    const int hour = text.number(2).value;
    const int minute = text.number(2).value;
    const int second = text.number(2).value;
    if (digits == 17 || text.skip('.', ',') > 0)
        std::tie(result.instant.fraction, result.fractionDigits) = text.fraction();
    result.hasDate = true;
    result.instant.seconds = secondsAt(date) + (3600 * hour + 60 * minute + second);
    return hour <= 23 && minute <= 59 && second <= 60;
}

/// People write '… or ="…" to keep a spreadsheet from changing a time.
std::string_view withoutGuard(std::string_view text)
{
    if (text.size() > 3 && text.starts_with("=\"") && text.ends_with('"'))
        return text.substr(2, text.size() - 3);
    text.remove_prefix(text.starts_with('\'') ? 1 : 0);
    return text;
}

} // namespace

std::string DateTime::iso() const
{
    const int digits = fractionDigits > 6 ? 9 : 6;
    const double scale = std::pow(10.0, digits);
    const auto units = static_cast<qint64>(std::min(std::round(instant.fraction * scale), scale - 1));
    const QString whole =
        QDateTime::fromSecsSinceEpoch(instant.seconds, QTimeZone::utc()).toString("yyyy-MM-ddTHH:mm:ss");
    return (whole + u'.' + QString::number(units).rightJustified(digits, u'0')).toStdString();
}

std::optional<DateTime> parseDateTime(std::string_view text, DateOrder order)
{
    DateTime result;
    Scanner scanner(withoutGuard(text));
    if (const std::size_t digits = scanner.digitsAhead(); digits >= 8) {
        if (!readUnpunctuated(scanner, result))
            return std::nullopt;
    } else {
        const bool startsWithDate = digits < scanner.rest().size() && scanner.rest()[digits] != ':';
        if (startsWithDate && (!readDate(scanner, order, result) || scanner.skip(' ', '\t', 'T', 't', ',', '_') == 0))
            return std::nullopt;
        if (!readTimeOfDay(scanner, result))
            return std::nullopt;
    }
    if (!scanner.rest().empty()) {
        result.utcOffsetS = parseUtcOffset(scanner.rest());
        if (!result.utcOffsetS)
            return std::nullopt;
    }
    return result;
}

bool isDate(std::string_view text)
{
    DateTime unused;
    Scanner scanner(text);
    return readDate(scanner, DateOrder::DayFirst, unused) && scanner.rest().empty();
}

std::optional<int> parseUtcOffset(std::string_view text)
{
    const std::string lower = lowerAscii(trimmed(text));
    if (lower == "z" || lower == "utc" || lower == "gmt")
        return 0;
    Scanner scanner(lower);
    if (scanner.take("utc") || scanner.take("gmt"))
        scanner.skipBlanks();
    const int sign = scanner.rest().starts_with('-') ? -1 : 1;
    if (scanner.skip('+', '-') > 1)
        return std::nullopt;
    const Scanner::Number first = scanner.number(4);
    const int marks = first.digits <= 2 ? scanner.skip('h', ':') : 0;
    const Scanner::Number minutes = marks == 1 ? scanner.number(2) : Scanner::Number();
    if (first.digits == 0 || marks > 1 || minutes.digits == 1 || !scanner.rest().empty())
        return std::nullopt;
    return sign * 60 *
           (first.digits <= 2 ? 60 * first.value + minutes.value : first.value / 100 * 60 + first.value % 100);
}

} // namespace pb::io
