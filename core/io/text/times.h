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

/// In seconds, if its heading names one.
[[nodiscard]] std::optional<double> unitOfTimeIn(const CsvTable::Column& column);

/// An error to throw about a cell. `column` counts from 0.
[[nodiscard]] InputError notATime(const CsvTable& table, std::size_t line, std::size_t column, std::string_view text);
/// For times that look as if a spreadsheet had cut them short.
[[nodiscard]] Message howToSaveTimes();

/// Where a table has its times, and what the user says of them.
struct TimeColumn {
    std::size_t column = 0;
    std::optional<std::size_t> dateColumn;         ///< if the date stands apart
    std::optional<std::size_t> millisecondsColumn; ///< if they do
    /// Of numbers. Without it they are in the heading's unit; or, if they count calendar time, in the one that their
    /// size shows; or in seconds.
    std::optional<double> unitS;
    std::optional<DateOrder> dateOrder;
    bool findsResolution = true; ///< which takes longer than reading them
};

/// Reads the times of a table row by row, so that one pass can read its values too.
class TimeReader {
public:
    /// `table` must outlive this.
    TimeReader(const CsvTable& table, const TimeColumn& where);

    /// Throws InputError on a time that is missing, unreadable or earlier than the one above.
    void add(const CsvTable::Row& row);
    [[nodiscard]] CsvTimes finish();

private:
    [[nodiscard]] std::string_view textOf(const CsvTable::Row& row);
    [[nodiscard]] bool findDateOrder();
    void begin(std::string_view text);
    [[nodiscard]] std::optional<signal::Instant> instantOfDate(std::string_view text);
    [[nodiscard]] std::optional<signal::Instant> instantOfNumber(std::string_view text);
    [[nodiscard]] double millisecondsIn(const CsvTable::Row& row) const;
    void noteRounding(std::string_view number, double value);
    [[nodiscard]] double resolutionOfNumbers() const;

    const CsvTable& m_table;
    TimeColumn m_where;
    CsvTimes m_times;
    std::string m_joined;
    std::int64_t m_daysPassed = 0;
    std::int64_t m_secondsBefore1970 = 0; ///< of the zero of its numbers

    // To how many decimals, and to how many significant digits, the numbers are rounded.
    double m_decimals = 0;
    double m_digits = 1;
    double m_largest = 0;
};

/// Throws InputError.
[[nodiscard]] CsvTimes readTimes(const CsvTable& table, const TimeColumn& where);

} // namespace pb::io
