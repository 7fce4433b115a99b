#pragma once

#include "core/signal/instant.h"

#include <optional>
#include <string>
#include <string_view>

namespace pb::io {

inline constexpr int secondsPerDay = 86'400;

/// A date and time as a file spells it.
struct DateTime {
    signal::Instant instant; ///< seconds from 1970 on the file's own clock, or from midnight if there is no date
    int fractionDigits = 0;
    bool hasDate = false;
    bool dateIsAmbiguous = false; ///< day and month could be read either way round
    std::optional<int> utcOffsetS;

    /// ISO 8601 without a zone, to the microsecond, or to the nanosecond if the file went beyond that.
    [[nodiscard]] std::string iso() const;
};

enum class DateOrder { DayFirst, MonthFirst };

/// Reads `hh:mm:ss.f`, after an optional date and before an optional AM, PM or zone. A year of four digits may come
/// first, and a month may have its English name; otherwise `order` applies, unless only the other order gives a date.
/// Years below 70 are 20yy. The Chinese forms are read too, and `yyyymmddThhmmss`.
[[nodiscard]] std::optional<DateTime> parseDateTime(std::string_view text, DateOrder order = DateOrder::DayFirst);

/// Whether it is such a date, without a time.
[[nodiscard]] bool isDate(std::string_view text);

/// An offset from UTC in seconds, from `Z`, `+08:00`, `-0530`, `UTC+9` or COMTRADE's `-5h30`.
[[nodiscard]] std::optional<int> parseUtcOffset(std::string_view text);

} // namespace pb::io
