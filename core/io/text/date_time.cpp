#include "core/io/text/date_time.h"

#include "core/text.h"

#include <QDateTime>
#include <QRegularExpression>
#include <QTimeZone>

namespace pb::io {
namespace {

QDate readDate(const QRegularExpressionMatch& match, DateOrder order, bool& ambiguous)
{
    const int a = match.capturedView(1).toInt();
    const int b = match.capturedView(2).toInt();
    int year = match.capturedView(3).toInt();
    if (match.capturedLength(1) == 4)
        return {a, b, year};
    if (match.capturedLength(3) <= 2)
        year += year < 70 ? 2000 : 1900;
    const QDate dayFirst(year, b, a);
    const QDate monthFirst(year, a, b);
    ambiguous = dayFirst.isValid() && monthFirst.isValid() && a != b;
    return (order == DateOrder::DayFirst ? dayFirst.isValid() : !monthFirst.isValid()) ? dayFirst : monthFirst;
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
    static const QRegularExpression pattern(
        R"(^(?:(\d{1,4})\s*[-/.]\s*(\d{1,2})\s*[-/.]\s*(\d{1,4})[\sT,_]+)?(\d{1,2}):\s*(\d{1,2}):\s*(\d{1,2})(?:[.,](\d*))?\s*([AP]M)?\s*(\S*)$)",
        QRegularExpression::CaseInsensitiveOption);
    text = trimmed(text);
    const QRegularExpressionMatch match = pattern.match(QString::fromUtf8(text.data(), std::ssize(text)));
    if (!match.hasMatch())
        return std::nullopt;

    DateTime result;
    int hour = match.capturedView(4).toInt();
    const int minute = match.capturedView(5).toInt();
    const int second = match.capturedView(6).toInt();
    if (hour > 23 || minute > 59 || second > 60)
        return std::nullopt;
    if (match.capturedLength(8) > 0)
        hour = hour % 12 + (match.captured(8).toUpper() == u"PM" ? 12 : 0);
    result.instant = {3600 * hour + 60 * minute + second, ("0." + match.captured(7) + u'0').toDouble()};
    result.fractionDigits = static_cast<int>(match.capturedLength(7));

    if (match.capturedLength(1) > 0) {
        const QDate date = readDate(match, order, result.dateIsAmbiguous);
        if (!date.isValid())
            return std::nullopt;
        result.hasDate = true;
        result.instant.seconds += QDate(1970, 1, 1).daysTo(date) * secondsPerDay;
    }
    if (match.capturedLength(9) > 0) {
        result.utcOffsetS = parseUtcOffset(match.captured(9).toStdString());
        if (!result.utcOffsetS)
            return std::nullopt;
    }
    return result;
}

std::optional<int> parseUtcOffset(std::string_view text)
{
    const std::string lower = lowerAscii(trimmed(text));
    if (lower == "z" || lower == "utc")
        return 0;
    static const QRegularExpression pattern(R"(^([+-]?)(\d{1,2}?)[h:]?(\d{2})?$)");
    static const QRegularExpression hoursOnly(R"(^([+-]?)(\d{1,2})h?$)");
    QRegularExpressionMatch match = hoursOnly.match(QString::fromStdString(lower));
    if (!match.hasMatch())
        match = pattern.match(QString::fromStdString(lower));
    if (!match.hasMatch())
        return std::nullopt;
    const int size = 3600 * match.capturedView(2).toInt() + 60 * match.capturedView(3).toInt();
    return match.capturedView(1) == u"-" ? -size : size;
}

} // namespace pb::io
