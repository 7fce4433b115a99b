#include "core/io/csv/phasor_table.h"

#include "core/io/csv/frame_flags.h"
#include "core/io/csv/frame_stamps.h"
#include "core/io/csv/phasor_columns.h"
#include "core/io/sample_memory.h"
#include "core/io/text/cells.h"
#include "core/text.h"

#include <algorithm>
#include <set>

namespace pb::io {
namespace {

using Key = PhasorMapping::Key;

/// The bench's own CSV may hold several estimators, one after another.
void keepOneEstimator(CsvTable& table, const std::optional<std::string>& wanted)
{
    const auto column = static_cast<std::size_t>(
        std::ranges::find(table.columns(), "estimator", &CsvTable::Column::heading) - table.columns().begin());
    std::set<std::string> labels;
    if (column < table.columns().size())
        table.forEachRow([&](const CsvTable::Row& row) { labels.insert(cellText(row.cells[column])); });
    if (wanted && !labels.contains(*wanted))
        throw errorIn(table.path(), msg("no row has %1 in a column named estimator.", inQuotes(*wanted)));
    if (wanted)
        table.keepRowsWith(column, *wanted);
    else if (labels.size() > 1)
        throw OptionNeeded(
            errorIn(table.path(), msg("it holds several estimators: %1. Choose one (%2).",
                                      join({labels.begin(), labels.end()}, ", "), PhasorMapping::nameOf(Key::Rows))),
            OptionNeeded::Option::Columns);
}

std::vector<FlagColumn> flagColumnsOf(const CsvTable& table, const PhasorColumns& columns, const PhasorLayout& layout,
                                      bool areChosen)
{
    std::set<std::size_t> used;
    for (const PhasorLayout::Device& device : layout.devices)
        used.insert(device.flags.begin(), device.flags.end());
    std::vector<FlagColumn> flags;
    for (const std::size_t column : used)
        flags.emplace_back(table, column, columns.roles[column], areChosen);
    return flags;
}

} // namespace

PhasorFile phasorsFromTable(CsvTable table, const ReadOptions& options, const PhasorMapping& mapping)
{
    keepOneEstimator(table, mapping.get(Key::Rows));
    PhasorFile file{.path = table.path(),
                    .options = options,
                    .mapping = mapping,
                    .format = "CSV",
                    .reads = {table.read()},
                    .warnings = table.warnings()};
    PhasorColumns columns = phasorColumnsOf(table);
    columns.apply(mapping);
    FrameStamps stamps(table, columns, file);
    const PhasorLayout layout = layoutOf(columns);

    RawFrames raw;
    for (const std::size_t column : numberColumnsOf(layout))
        reserveSamples(raw.numbers[column], table.likelyRows());
    std::vector<FlagColumn> flags = flagColumnsOf(table, columns, layout, mapping.get(Key::Valid).has_value());
    table.forEachRow([&](const CsvTable::Row& row) {
        stamps.add(row);
        for (auto& [column, values] : raw.numbers)
            values.push_back(table.number(row, column).value_or(std::nan("")));
        for (FlagColumn& column : flags)
            column.add(row);
    });
    stamps.finish(raw);
    for (const FlagColumn& column : flags)
        raw.flags[column.column()] = column.statuses(file.warnings);
    assemble(file, columns, layout, std::move(raw));
    return file;
}

} // namespace pb::io
