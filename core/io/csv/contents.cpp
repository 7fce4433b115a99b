#include "core/io/csv/contents.h"

#include "core/io/csv/instruments.h"
#include "core/io/csv/long_table.h"
#include "core/io/csv/phasor_columns.h"
#include "core/io/csv/phasor_table.h"
#include "core/io/csv/waveform.h"
#include "core/io/fields.h"
#include "core/io/text/cells.h"
#include "core/io/text/table_shape.h"
#include "core/io/text/times.h"
#include "core/text.h"

#include <set>

namespace pb::io {
namespace {

/// Under eight samples a cycle of a railway's 16.7 Hz.
constexpr double slowestWaveformHz = 125;

/// It may be in the layout of an instrument.
CsvTable loadTable(const QString& path, const ReadOptions& options)
{
    return CsvTable::load(path, options, [&](QByteArray& utf8, std::vector<Message>& warnings) {
        if (const std::optional<PlainTable> plain = asPlainTable(utf8, path)) {
            utf8 = plain->text;
            if (!options.sampleRateHz)
                std::ranges::copy(plain->warnings, std::back_inserter(warnings));
        }
    });
}

bool startsAsFastAsAWaveform(const CsvTable& table, const PhasorColumns& columns, const ReadOptions& options)
{
    const std::vector<std::size_t> time = columns.with(Role::Time);
    if (time.empty())
        return false;
    TimeColumn where{.column = time.front(), .unitS = options.timeUnitS, .dateOrder = DateOrder::DayFirst};
    for (const std::size_t column : columns.with(Role::Milliseconds))
        where.millisecondsColumn = column;
    TimeReader reader(table, where);
    try {
        table.forEachRow([&](const CsvTable::Row& row) { reader.add(row); }, linesToSurvey);
    } catch (const InputError&) {
        // The reader that is chosen will say what is wrong.
    }
    const std::vector<double> timesS = reader.finish().sinceFirstS;
    return timesS.size() > 1 && timesS.back() > 0 &&
           timesS.back() * fastestReportRate < static_cast<double>(timesS.size() - 1);
}

/// Then they are samples, under a heading such as Vm.
bool magnitudesAlternate(const CsvTable& table, const PhasorColumns& columns)
{
    const std::vector<std::size_t> magnitudes = columns.with(Role::Magnitude);
    std::set<double> negatives;
    table.forEachRow(
        [&](const CsvTable::Row& row) {
            for (const std::size_t column : magnitudes)
                negatives.insert(std::min(table.tryNumber(row.cells[column]).value_or(0), 0.0));
        },
        linesToSurvey);
    // One may be a historian's mark for no value.
    return std::ranges::count_if(negatives, [](double value) { return value < 0; }) > 1;
}

bool isTooSlow(const Recording& recording)
{
    return std::ranges::max(recording.segments, {}, &Segment::rateHz).rateHz < slowestWaveformHz;
}

struct Finding {
    Content content = Content::Samples;
    bool isAgainstTheHeadings = false;
};

Finding contentOf(const CsvTable& table, const ReadOptions& options, const PhasorMapping& mapping)
{
    if (options.content || mapping != PhasorMapping())
        return {options.content.value_or(Content::Phasors)};
    if (options.sampleRateHz || !options.columns.isEmpty())
        return {};
    const PhasorColumns columns = phasorColumnsOf(table);
    if (!columns.holdAPhasor() || magnitudesAlternate(table, columns))
        return {};
    return startsAsFastAsAWaveform(table, columns, options) ? Finding{.isAgainstTheHeadings = true}
                                                            : Finding{Content::Phasors};
}

} // namespace

bool mayBeMisread(const Recording& recording)
{
    return recording.format == "CSV" && !recording.options.content && isTooSlow(recording);
}

std::variant<Recording, PhasorFile> readTable(const QString& path, const ReadOptions& options,
                                              const PhasorMapping& mapping)
{
    const CsvTable table = loadTable(path, options);
    const Finding found = contentOf(table, options, mapping);
    Recording recording;
    try {
        if (found.content == Content::Phasors)
            return phasorsFromTable(table, options, mapping);
        recording = waveformFromTable(table, options);
    } catch (const InputError&) {
        refuseLongTable(table, SIZE_MAX);
        throw;
    }
    // A waveform may have a time twice, so it would not have failed.
    refuseLongTable(table, linesToSurvey);
    if (found.isAgainstTheHeadings)
        recording.warnings.push_back(
            msg("Its headings name a phasor, but its rows come as fast as samples, and are read as a waveform (%1).",
                optionOf(&ReadOptions::content).name));
    if (isTooSlow(recording))
        recording.warnings.push_back(
            msg("Its rows come too slowly for a mains waveform. If it holds phasors, say in which columns (%1).",
                PhasorMapping::nameOf(PhasorMapping::Key::Columns)));
    return recording;
}

TablePreview previewOf(const QString& path, ReadOptions options, const PhasorMapping& mapping)
{
    constexpr std::size_t rowsToShow = 5;
    options.checksum = InputFile::Checksum::Skipped;
    const CsvTable table = [&] {
        try {
            return loadTable(path, options);
        } catch (const OptionNeeded&) {
            options.decimalMark = '.';
            return loadTable(path, options);
        }
    }();
    TablePreview preview{.content = contentOf(table, options, mapping).content};
    table.forEachRow(
        [&](const CsvTable::Row& row) {
            std::ranges::transform(row.cells, std::back_inserter(preview.rows.emplace_back()), cellText);
        },
        rowsToShow);

    PhasorColumns columns = phasorColumnsOf(table);
    for (std::size_t i = 0; i < columns.headings.size(); ++i) {
        const Heading& own = columns.headings[i];
        preview.headings.push_back(preview.content == Content::Samples
                                       ? table.columns()[i].heading
                                       : std::string(trimmed(own.group + ' ' + own.text)));
    }
    if (preview.content == Content::Phasors) {
        preview.rolesUnasked = columns.roles;
        columns.apply(mapping);
        preview.roles = columns.roles;
    } else {
        const GivenRoles given =
            parseRoles(std::exchange(options.columns, {}).toStdString(), waveformRoles(), columns.roles.size(), {});
        preview.roles = preview.rolesUnasked = waveformRolesOf(table, options);
        for (const auto& [column, role] : given)
            preview.roles[column] = role;
    }
    return preview;
}

} // namespace pb::io
