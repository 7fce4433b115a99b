#pragma once

#include "core/io/text/date_time.h"
#include "core/io/text/table.h"

namespace pb::io {

/// A column of times: numbers in some unit, or dates and times.
struct CsvTimes {
    signal::Instant first;
    std::vector<double> sinceFirstS;
    std::vector<std::size_t> lines;
    double resolutionS = 0;          ///< to which the file rounds them
    std::optional<DateTime> written; ///< the first, if they are dates and times
    bool unitIsStated = false;
};

/// Whether a column's heading says that it holds time.
[[nodiscard]] bool namesTime(const CsvTable::Column& column);

/// Numbers are in `unitS` if that is given, else in the heading's unit, else in seconds. Throws InputError on a time
/// that is missing, unreadable or earlier than the one above.
[[nodiscard]] CsvTimes readTimes(const CsvTable& table, std::size_t column, std::optional<double> unitS);

} // namespace pb::io
