#include "core/io/text/date_time.h"

#include "core/text.h"

#include <QDateTime>
#include <QTimeZone>

#include <algorithm>
#include <array>
#include <chrono>
#include <utility>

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

    Number number(int mostDigits)
    {
        Number found;
        for (; found.digits < mostDigits && startsWithDigit(); ++found.digits)
            found.value = 10 * found.value + takeDigit();
        return found;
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
        return {static_cast<int>(month - months.begin()) + 1, 2, true};
    }

    /// The digits after a decimal mark, as a fraction, and how many they are.
    std::pair<double, int> fraction()
    {
        std::int64_t value = 0;
        double scale = 1;
        int digits = 0;
        for (; startsWithDigit(); ++digits) {
            const int digit = takeDigit();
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
        const std::string word = m_rest.size() >= 2 ? lowerAscii(m_rest.substr(0, 2)) : std::string();
        if (word != "am" && word != "pm")
            return std::nullopt;
        m_rest.remove_prefix(2);
        return word == "pm" ? 12 : 0;
    }

private:
    [[nodiscard]] bool startsWithDigit() const
    {
        return !m_rest.empty() && m_rest.front() >= '0' && m_rest.front() <= '9';
    }
    int takeDigit() { return std::exchange(m_rest, m_rest.substr(1)).front() - '0'; }

    std::string_view m_rest;
};

std::chrono::year_month_day dateOf(int year, int month, int day)
{
    // A month or a day of more than a byte would wrap round.
    return std::chrono::year(year) / std::min(month, 99) / std::min(day, 99);
}

/// False if the text does not start with a date.
bool readDate(Scanner& text, DateOrder order, DateTime& result)
{
    std::array<Scanner::Number, 3> parts;
    bool isPunctuated = true;
    for (Scanner::Number& part : parts) {
        if (&part != parts.data()) {
            text.skipBlanks();
            isPunctuated = text.skip('-', '/', '.') == 1 && isPunctuated;
            text.skip(' ', '\t', ',');
        }
        part = text.datePart();
        if (part.digits == 0)
            return false;
    }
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
    result.instant.seconds = std::int64_t{std::chrono::sys_days(date).time_since_epoch().count()} * secondsPerDay;
    return date.ok() && date.year() > std::chrono::year(0);
}

/// Adds it to the result. False if the text does not start with one.
bool readTimeOfDay(Scanner& text, DateTime& result)
{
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
    if (text.skip('.', ',') > 0)
        std::tie(result.instant.fraction, result.fractionDigits) = text.fraction();
    text.skipBlanks();
    const std::optional<int> half = text.halfOfDay();
    result.instant.seconds += 3600 * (half ? hour % 12 + *half : hour) + 60 * minute + second;
    return hour <= 23 && minute <= 59 && second <= 60;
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
    Scanner scanner(text);
    if (scanner.rest().substr(0, 3).find(':') == std::string_view::npos &&
        (!readDate(scanner, order, result) || scanner.skip(' ', '\t', 'T', 't', ',', '_') == 0))
        return std::nullopt;
    if (!readTimeOfDay(scanner, result))
        return std::nullopt;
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
    const int sign = lower.starts_with('-') ? -1 : 1;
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
