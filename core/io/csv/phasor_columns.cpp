#include "core/io/csv/phasor_columns.h"

#include "core/io/text/cells.h"
#include "core/io/text/table_shape.h"
#include "core/io/text/times.h"

#include <algorithm>

namespace pb::io {
namespace {

using Headings = std::vector<std::string>;

std::vector<Heading> headingsFrom(const Headings& row, std::size_t width)
{
    std::vector<Heading> headings(width);
    for (std::size_t i = 0; i < std::min(width, row.size()); ++i) {
        auto [name, unit] = splitNameAndUnit(row[i]);
        headings[i] = {row[i], std::move(name), std::move(unit)};
    }
    spellOutPairs(headings);
    return headings;
}

/// Of the last few rows above the data, the one that names the most quantities. Empty if none names any.
std::optional<std::size_t> rowOfQuantities(const CsvTable& table)
{
    constexpr std::size_t mostHeadingRows = 6;
    const std::vector<Headings>& rows = table.rowsAbove();
    std::optional<std::size_t> best;
    std::ptrdiff_t most = 0;
    for (std::size_t r = rows.size() - std::min(rows.size(), mostHeadingRows); r < rows.size(); ++r) {
        const std::vector<Role> roles = rolesOf(headingsFrom(rows[r], table.columns().size()));
        std::ptrdiff_t named = 0;
        for (std::size_t i = 0; i < roles.size(); ++i)
            named += roles[i] != Role::Unused && !looksLikeUnit(rows[r][i]) ? 1 : 0;
        if (named > 0 && named >= most)
            std::tie(best, most) = std::pair(r, named);
    }
    return best;
}

bool isRowOfUnits(const Headings& row)
{
    return 2 * std::ranges::count_if(row, looksLikeUnit) > std::ssize(row) - std::ranges::count(row, "");
}

/// A name stands over each of its columns, or over the first.
void addGroups(const Headings& row, std::vector<Heading>& headings)
{
    const bool isTitle = std::all_of(row.begin() + 1, row.end(), [](const std::string& cell) { return cell.empty(); });
    const bool isWide = row.size() + 1 >= headings.size();
    const auto isMeasured = [](const std::string& cell) {
        return looksLikeValue(cell) && cell.find_first_not_of("0123456789") != std::string::npos;
    };
    // Nor is a row of statistics or of settings.
    if (isTitle || std::ranges::any_of(row, isMeasured) || (!isWide && !row.front().empty()))
        return;
    std::string name;
    for (std::size_t i = 0; i < headings.size(); ++i) {
        headings[i].groupIsOwn = i < row.size() && !row[i].empty();
        headings[i].group = name = headings[i].groupIsOwn ? row[i] : name;
    }
}

std::vector<Heading> headingsOf(const CsvTable& table)
{
    const std::optional<std::size_t> own = rowOfQuantities(table);
    std::vector<Heading> headings;
    if (!own) {
        for (const CsvTable::Column& column : table.columns())
            headings.emplace_back(column.heading, column.name, column.unit);
        return headings;
    }
    const std::vector<Headings>& rows = table.rowsAbove();
    headings = headingsFrom(rows[*own], table.columns().size());
    const auto units = std::find_if(rows.begin() + static_cast<std::ptrdiff_t>(*own) + 1, rows.end(), isRowOfUnits);
    for (std::size_t i = 0; units != rows.end() && i < std::min(headings.size(), units->size()); ++i) {
        if (const std::string unit = unitInCell((*units)[i]); !unit.empty())
            headings[i] = {headings[i].text, headings[i].name, unit};
    }
    if (*own > 0)
        addGroups(rows[*own - 1], headings);
    return headings;
}

enum class Stamp { None, Seconds, TimeOfDay, Date, Calendar };

Stamp stampIn(const CsvTable& table, std::string_view cell)
{
    if (const std::optional<DateTime> written = parseDateTime(cell))
        return written->hasDate ? Stamp::Calendar : Stamp::TimeOfDay;
    if (const std::optional<double> number = table.tryNumber(cell))
        return *number > 6e8 ? Stamp::Calendar : Stamp::Seconds;
    return isDate(cell) ? Stamp::Date : Stamp::None;
}

/// SOC with FRACSEC comes first; then a date with a time of day; then, of several times, those with a date.
void findTime(const CsvTable& table, PhasorColumns& columns)
{
    std::map<Role, std::vector<std::size_t>> parts;
    std::map<Stamp, std::vector<std::size_t>> named;
    std::map<Stamp, std::vector<std::size_t>> written;
    std::vector<std::size_t> ticks;
    table.forEachRow(
        [&](const CsvTable::Row& row) {
            for (std::size_t i = 0; i < row.cells.size(); ++i) {
                const Heading& heading = columns.headings[i];
                const std::string& name = heading.name.empty() && heading.groupIsOwn ? heading.group : heading.name;
                const Stamp stamp = stampIn(table, row.cells[i]);
                if (heading.says({u"soc"}) || heading.says({u"fracsec", u"fraction"}))
                    parts[heading.says({u"soc"}) ? Role::Soc : Role::Fracsec].push_back(i);
                else if (columns.roles[i] == Role::Unused &&
                         namesTime({.heading = name, .name = name, .unit = heading.unit}) && !heading.says({u"base"}))
                    named[stamp].push_back(i);
                else if (stamp == Stamp::Calendar && heading.says({u"ticks", u"filetime"}))
                    ticks.push_back(i);
                if (stamp != Stamp::None && !table.tryNumber(row.cells[i]))
                    written[stamp].push_back(i);
            }
        },
        1);

    const auto give = [&](Role role, const std::vector<std::size_t>& found) {
        for (const std::size_t column : found)
            columns.roles[column] = role;
        return !found.empty();
    };
    if (parts.size() == 2) {
        for (const auto& [role, found] : parts)
            give(role, found);
    } else if (written[Stamp::Date].size() == 1 && written[Stamp::TimeOfDay].size() == 1) {
        give(Role::Date, written[Stamp::Date]);
        give(Role::Time, written[Stamp::TimeOfDay]);
    } else {
        for (const auto* found :
             {&named[Stamp::Calendar], &named[Stamp::TimeOfDay], &named[Stamp::Seconds], &written[Stamp::Calendar],
              &written[Stamp::TimeOfDay], &parts[Role::Soc], &ticks, &named[Stamp::None]}) {
            if (give(Role::Time, *found))
                return;
        }
    }
}

/// Those that count within the second in the first rows, under a heading that is only that unit.
std::vector<std::size_t> columnsOfMilliseconds(const CsvTable& table, const PhasorColumns& columns)
{
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < columns.headings.size(); ++i) {
        if (timeUnitNamed(columns.headings[i].name) == 1e-3)
            found.push_back(i);
    }
    table.forEachRow(
        [&](const CsvTable::Row& row) {
            std::erase_if(found, [&](std::size_t i) {
                const std::optional<double> count = table.tryNumber(row.cells[i]);
                return !(count >= 0.0 && count < 1000.0);
            });
        },
        found.empty() ? 0 : linesToSurvey);
    return found;
}

bool holdsWholeSeconds(const CsvTable& table, std::size_t column)
{
    bool areWhole = true;
    table.forEachRow(
        [&](const CsvTable::Row& row) {
            const std::optional<DateTime> written = parseDateTime(row.cells[column]);
            const double seconds =
                written ? written->instant.fraction : table.tryNumber(row.cells[column]).value_or(0.5);
            // A larger number counts in a finer unit.
            areWhole = areWhole && seconds == std::floor(seconds) && seconds < 1e10;
        },
        linesToSurvey);
    return areWhole;
}

/// Milliseconds complete a time of whole seconds, if there is one beside them.
void findTimeAndMilliseconds(const CsvTable& table, PhasorColumns& columns)
{
    if (const std::vector<std::size_t> found = columnsOfMilliseconds(table, columns); found.size() == 1) {
        PhasorColumns withThem = columns;
        withThem.roles[found.front()] = Role::Milliseconds;
        findTime(table, withThem);
        if (const std::vector<std::size_t> time = withThem.with(Role::Time);
            time.size() == 1 && holdsWholeSeconds(table, time.front())) {
            columns = std::move(withThem);
            return;
        }
    }
    findTime(table, columns);
}

} // namespace

PhasorColumns phasorColumnsOf(const CsvTable& table)
{
    PhasorColumns columns{.path = table.path(), .headings = headingsOf(table)};
    columns.roles = rolesOf(columns.headings);
    findTimeAndMilliseconds(table, columns);
    return columns;
}

} // namespace pb::io
