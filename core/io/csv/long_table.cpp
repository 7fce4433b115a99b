#include "core/io/csv/long_table.h"

#include "core/io/csv/phasor_columns.h"
#include "core/io/text/cells.h"
#include "core/text.h"

#include <algorithm>
#include <array>
#include <set>

namespace pb::io {
namespace {

/// What a column holds at the table's first two times.
struct Labels {
    std::size_t column = 0;
    std::array<std::set<std::string_view>, 2> atTime;
    bool repeat = false;

    [[nodiscard]] bool tellRowsApart() const { return !repeat && atTime[0].size() > 1 && atTime[1].size() > 1; }
};

/// Columns of words, or of numbers that stand for names. The bench's own estimators have an option of their own.
std::vector<Labels> columnsThatMayName(const CsvTable& table, const PhasorColumns& columns)
{
    std::vector<Labels> found;
    table.forEachRow(
        [&](const CsvTable::Row& row) {
            for (std::size_t i = 0; i < row.cells.size(); ++i) {
                const Heading& heading = columns.headings[i];
                const bool isWord = !looksLikeValue(row.cells[i]) && !CsvTable::marksMissing(row.cells[i]);
                const bool isKey =
                    heading.says({u"id", u"idcode", u"pointid", u"signalid", u"pmuid", u"termid", u"tag"});
                const bool isNamed = heading.words.size() == 1 && heading.says({u"pmu", u"device", u"point"});
                if (columns.roles[i] == Role::Unused && heading.text != "estimator" && (isWord || isKey || isNamed))
                    found.push_back({.column = i});
            }
        },
        1);
    return found;
}

} // namespace

void refuseLongTable(const CsvTable& table, std::size_t mostRows)
{
    const PhasorColumns columns = phasorColumnsOf(table);
    std::vector<Labels> candidates = columnsThatMayName(table, columns);
    std::vector<std::size_t> timeColumns;
    for (const Role role : {Role::Time, Role::Date, Role::Milliseconds, Role::Soc, Role::Fracsec})
        std::ranges::copy(columns.with(role), std::back_inserter(timeColumns));
    if (candidates.empty() || timeColumns.empty())
        return;

    std::vector<std::string> firstTimes;
    table.forEachRow(
        [&](const CsvTable::Row& row) {
            std::string time;
            for (const std::size_t column : timeColumns)
                time.append(row.cells[column]) += ' ';
            const auto which = static_cast<std::size_t>(std::ranges::find(firstTimes, time) - firstTimes.begin());
            if (which == 2)
                return;
            if (which == firstTimes.size())
                firstTimes.push_back(time);
            for (Labels& labels : candidates)
                labels.repeat = labels.repeat || !labels.atTime[which].insert(row.cells[labels.column]).second;
        },
        mostRows);
    if (const auto found = std::ranges::find_if(candidates, &Labels::tellRowsApart); found != candidates.end()) {
        const auto label = found->atTime[0].begin();
        throw errorIn(
            table.path(),
            msg("it is in long form, with a row for each time and each of %1, %2, … in column %3. Pivot it to "
                "one row for each time, with a column for each quantity.",
                inQuotes(*label), inQuotes(*std::next(label)), found->column + 1));
    }
}

} // namespace pb::io
