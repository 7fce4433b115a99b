#include "core/io/csv/waveform.h"

#include "core/io/csv/instruments.h"
#include "core/io/fields.h"
#include "core/io/simulated_steps.h"
#include "core/io/text/cells.h"
#include "core/io/text/times.h"
#include "core/io/time_base.h"
#include "core/text.h"

#include <algorithm>

namespace pb::io {
namespace {

/// What the first rows of a column hold.
struct ColumnSurvey {
    std::size_t numbers = 0;
    std::size_t dateTimes = 0;
    std::size_t words = 0;
    bool neverFalls = true;
    bool countsByOne = true;
    double first = 0;
    double last = 0;

    [[nodiscard]] bool isText() const { return words + dateTimes > numbers; }
    [[nodiscard]] bool isCounter() const { return numbers > 2 && countsByOne; }
    [[nodiscard]] bool rises() const { return numbers > 1 && neverFalls && last > first && words == 0; }
};

std::vector<ColumnSurvey> surveyColumns(const CsvTable& table)
{
    constexpr std::size_t rowsToProbe = 20'000;
    std::vector<ColumnSurvey> surveys(table.columns().size());
    table.forEachRow(
        [&](const CsvTable::Row& row) {
            for (std::size_t i = 0; i < surveys.size(); ++i) {
                ColumnSurvey& survey = surveys[i];
                if (const std::optional<double> value = table.tryNumber(row.cells[i])) {
                    if (survey.numbers++ == 0) {
                        survey.first = *value;
                    } else {
                        survey.neverFalls = survey.neverFalls && *value >= survey.last;
                        survey.countsByOne = survey.countsByOne && *value == survey.last + 1;
                    }
                    survey.last = *value;
                } else if (!CsvTable::marksMissing(row.cells[i])) {
                    ++(survey.words == 0 && (survey.dateTimes > 0 || looksLikeValue(row.cells[i])) ? survey.dateTimes
                                                                                                   : survey.words);
                }
            }
        },
        rowsToProbe);
    return surveys;
}

/// Oscilloscopes state the sampling interval above the data: beside its label, or below it.
std::optional<double> settingAbove(const CsvTable& table, const std::vector<std::string>& labels)
{
    const std::vector<std::vector<std::string>>& rows = table.rowsAbove();
    for (std::size_t r = 0; r < rows.size(); ++r) {
        for (std::size_t c = 0; c < rows[r].size(); ++c) {
            if (std::ranges::find(labels, lowerAscii(rows[r][c])) == labels.end())
                continue;
            const std::optional<double> beside =
                c + 1 < rows[r].size() ? table.tryNumber(rows[r][c + 1]) : std::nullopt;
            if (beside || r + 1 == rows.size() || c >= rows[r + 1].size())
                return beside;
            return table.tryNumber(rows[r + 1][c]);
        }
    }
    return std::nullopt;
}

/// pandas heads unnamed columns 0, 1, 2. As samples, those would leap further to the next than any others do.
bool startsWithColumnNumbers(const std::vector<AnalogChannel>& channels)
{
    bool leaps = false;
    for (std::size_t k = 0; k < channels.size(); ++k) {
        const std::vector<double>& values = channels[k].values;
        if (values.size() < 10 || values.front() != static_cast<double>(k))
            return false;
        double largestStep = 0;
        for (std::size_t n = 2; n < values.size(); ++n)
            largestStep = std::fmax(largestStep, std::abs(values[n] - values[n - 1]));
        leaps = leaps || std::abs(values[1] - values[0]) > 1.5 * largestStep;
    }
    return leaps;
}

class WaveformReader {
public:
    WaveformReader(const CsvTable& table, const ReadOptions& options)
        : m_table(table), m_options(options), m_surveys(surveyColumns(table)),
          m_given(parseRoles(options.columns.toStdString(), waveformRoles(), m_surveys.size(),
                             optionOf(&ReadOptions::columns).name.toStdString()))
    {
        m_recording.path = table.path();
        m_recording.files = QStringList{table.path()};
        m_recording.reads = {m_table.read()};
        m_recording.format = "CSV";
        m_recording.encoding = table.encoding();
        m_recording.warnings = table.warnings();
        for (const std::vector<std::string>& row : table.rowsAbove())
            m_recording.headerText += join(row, ", ") + '\n';
    }

    Recording read()
    {
        const std::vector<Role> roles = findRoles();
        const auto time = std::ranges::find(roles, Role::Time);
        const std::size_t rows = readChannels(roles);
        if (time != roles.end() && !m_options.sampleRateHz)
            useTimeColumn(time - roles.begin());
        else
            useKnownRate(rows, time != roles.end());
        return std::move(m_recording);
    }

    std::vector<Role> findRoles()
    {
        const std::optional<std::size_t> timeColumn = findTimeColumn();
        std::vector<Role> roles;
        for (std::size_t i = 0; i < m_surveys.size(); ++i)
            roles.push_back(m_given.contains(i) ? m_given.at(i) : roleOf(i, timeColumn));
        if (std::ranges::count(roles, Role::Time) > 1)
            throw OptionNeeded(errorIn(m_table.path(), msg("only one column can be the time (%1).",
                                                           optionOf(&ReadOptions::columns).name)),
                               OptionNeeded::Option::Columns);
        return roles;
    }

private:
    [[nodiscard]] bool isRowNumber(std::size_t column) const
    {
        const CsvTable::Column& heading = m_table.columns()[column];
        return m_surveys[column].isCounter() && (!namesTime(heading) || lowerAscii(heading.name) == "x");
    }

    [[nodiscard]] bool numbersFollow(std::size_t column) const
    {
        return std::ranges::any_of(std::span(m_surveys).subspan(column + 1),
                                   [](const ColumnSurvey& survey) { return survey.numbers > 0 && !survey.isText(); });
    }

    std::optional<std::size_t> findTimeColumn()
    {
        if (const auto given = std::ranges::find(m_given, Role::Time, &GivenRoles::value_type::second);
            given != m_given.end())
            return given->first;
        for (std::size_t i = 0; i < m_surveys.size(); ++i) {
            const ColumnSurvey& survey = m_surveys[i];
            const CsvTable::Column& heading = m_table.columns()[i];
            // "T" may be the third phase of R, S, T, and "X" any signal: a single letter must also rise.
            const bool named = namesTime(heading) && survey.numbers > 0 && (heading.name.size() > 1 || survey.rises());
            if (!m_given.contains(i) && (survey.dateTimes > survey.numbers || (named && !isRowNumber(i))))
                return i;
        }
        const std::size_t rows = std::ranges::max(m_surveys, {}, &ColumnSurvey::numbers).numbers;
        // The first column of numbers, or else the last.
        bool isFirst = true;
        for (std::size_t i = 0; i < m_surveys.size() && !m_options.sampleRateHz; ++i) {
            if (m_given.contains(i) || m_surveys[i].isText() || 2 * m_surveys[i].numbers <= rows ||
                (isRowNumber(i) && !m_options.timeUnitS))
                continue;
            if (!m_surveys[i].rises() || (!isFirst && numbersFollow(i))) {
                isFirst = false;
                continue;
            }
            m_recording.warnings.push_back(
                msg("No heading names the time; column %1, which only rises, is taken for it.", i + 1));
            return i;
        }
        return std::nullopt;
    }

    Role roleOf(std::size_t i, std::optional<std::size_t> timeColumn)
    {
        if (timeColumn == i)
            return Role::Time;
        const CsvTable::Column& column = m_table.columns()[i];
        // Some oscilloscopes list their settings in the columns to the left of the time.
        const bool setting =
            column.heading.empty() && (holdsScopeSettings(m_table, i) ||
                                       (timeColumn > i && 2 * m_surveys[i].numbers < m_surveys[*timeColumn].numbers));
        const bool unused = m_surveys[i].numbers == 0 && (column.heading.empty() || isScopeSetting(column));
        const bool isOfTime =
            timeColumn && (repeatsTheTime(i, *timeColumn) || (i + 1 == timeColumn && dateBeside(i + 1)));
        if (setting || unused || isOfTime || (i == 0 && isRowNumber(i)))
            return Role::Unused;
        if (m_surveys[i].isText())
            m_recording.warnings.push_back(msg("Column %1 holds text and is left out.", i + 1));
        return m_surveys[i].isText() ? Role::Unused : Role::Samples;
    }

    std::size_t readChannels(const std::vector<Role>& roles)
    {
        std::vector<std::size_t> sources;
        for (std::size_t i = 0; i < roles.size(); ++i) {
            if (roles[i] == Role::Samples) {
                sources.push_back(i);
                m_recording.analog.push_back({.name = m_table.columns()[i].name, .unit = m_table.columns()[i].unit});
            }
        }
        if (sources.empty())
            throw errorIn(m_table.path(), msg("there is no column of samples beside the time."));
        applyScopeLabels(m_table, sources, m_recording.analog);

        m_table.forEachRow([&](const CsvTable::Row& row) {
            for (std::size_t k = 0; k < sources.size(); ++k)
                m_recording.analog[k].values.push_back(m_table.number(row, sources[k]).value_or(std::nan("")));
        });
        return m_recording.analog.front().values.size();
    }

    /// The column of dates just before one of times of day.
    [[nodiscard]] std::optional<std::size_t> dateBeside(std::size_t timeColumn) const
    {
        bool isThere = false;
        m_table.forEachRow(
            [&](const CsvTable::Row& row) {
                const std::optional<DateTime> time = parseDateTime(row.cells[timeColumn]);
                isThere = timeColumn > 0 && time && !time->hasDate && isDate(row.cells[timeColumn - 1]);
            },
            1);
        return isThere ? std::optional(timeColumn - 1) : std::nullopt;
    }

    /// Some oscilloscopes give each channel a copy of it.
    [[nodiscard]] bool repeatsTheTime(std::size_t column, std::size_t timeColumn) const
    {
        return m_table.columns()[column].heading == m_table.columns()[timeColumn].heading &&
               m_surveys[column].rises() && m_surveys[column].first == m_surveys[timeColumn].first &&
               m_surveys[column].last == m_surveys[timeColumn].last;
    }

    static bool isScopeSetting(const CsvTable::Column& column)
    {
        return lowerAscii(column.name) == "start" || lowerAscii(column.name) == "increment";
    }

    void useKnownRate(std::size_t rows, bool hasTimeColumn)
    {
        std::optional<double> rateHz = m_options.sampleRateHz;
        const std::optional<double> intervalS =
            settingAbove(m_table, {"increment", "sample interval", "sampling period"});
        if (!rateHz && intervalS >= 1e-12 && intervalS <= 1) {
            rateHz = 1 / *intervalS;
            m_recording.clock =
                signal::Instant().plus(std::clamp(settingAbove(m_table, {"start"}).value_or(0), -1e9, 1e9));
        }
        if (const auto named = std::ranges::find_if(m_table.columns(), namesTime);
            !rateHz && named != m_table.columns().end()) {
            const auto column = static_cast<std::size_t>(named - m_table.columns().begin());
            m_table.forEachRow([&](const CsvTable::Row& row) {
                if (!looksLikeValue(row.cells[column]))
                    throw notATime(m_table, row.line, column, row.cells[column]);
            });
        }
        if (!rateHz) {
            throw OptionNeeded(errorIn(m_table.path(), msg("there is no time column. Give the sampling rate.")),
                               OptionNeeded::Option::SampleRate);
        }
        if (hasTimeColumn)
            m_recording.warnings.push_back(msg("The time column is ignored in favour of the given sampling rate, so "
                                               "angles refer to the first sample."));
        m_recording.segments.push_back({.count = rows, .rateHz = *rateHz});
        warnOfSkippedLines(rows);
        if (m_table.rowsAbove().empty() && startsWithColumnNumbers(m_recording.analog))
            m_recording.warnings.push_back(msg("The first row is taken as samples, but may be the numbers of the "
                                               "columns. If so, delete it: it makes each sample one period late."));
    }

    /// A spreadsheet saves a missing sample as a blank line. One between all rows is only spacing.
    void warnOfSkippedLines(std::size_t rows)
    {
        std::size_t lineBefore = 0;
        std::vector<std::size_t> skipped;
        m_table.forEachRow([&](const CsvTable::Row& row) {
            if (lineBefore > 0 && row.line > lineBefore + 1)
                skipped.push_back(lineBefore + 1);
            lineBefore = row.line;
        });
        if (!skipped.empty() && skipped.size() + 1 < rows)
            m_recording.warnings.push_back(msg("Breaks between the rows: %1, the first at line %2. They are taken to "
                                               "last no time; where a sample is missing, write NaN.",
                                               skipped.size(), skipped.front()));
    }

    void useTimeColumn(std::size_t column)
    {
        CsvTimes times =
            readTimes(m_table, {.column = column, .dateColumn = dateBeside(column), .unitS = m_options.timeUnitS});
        std::vector<double>& stamps = times.sinceFirstS;
        const double meanStepS = stamps.back() / static_cast<double>(std::max<std::size_t>(stamps.size() - 1, 1));
        if (!(meanStepS > 1e-12) || (meanStepS < times.resolutionS && stamps.back() < 50 * times.resolutionS)) {
            throw OptionNeeded(
                errorIn(m_table.path(),
                        msg("the times are too few or too coarse to give a sampling rate. Give the rate.")),
                OptionNeeded::Option::SampleRate);
        }
        m_recording.clock = times.first;
        if (!evenOutSimulatedSteps(m_recording, stamps, times.resolutionS))
            fitSegments(times, meanStepS);
        requirePlausibleUnit(times, std::ranges::max(m_recording.segments, {}, &Segment::count).rateHz);
        if (times.written && times.written->hasDate) {
            m_recording.start = times.written->iso();
            m_recording.utcOffsetS = times.written->utcOffsetS;
            if (times.written->dateIsAmbiguous)
                m_recording.warnings.push_back(
                    msg("Day and month could be either way round; the start is taken as %1.", m_recording.start));
        }
    }

    void fitSegments(const CsvTimes& times, double meanStepS)
    {
        const std::vector<double>& stamps = times.sinceFirstS;
        const auto repeated = std::ranges::adjacent_find(stamps);
        if (repeated != stamps.end() && meanStepS > 0.99 * times.resolutionS)
            throw errorAt(m_table.path(), times.lines[repeated - stamps.begin() + 1],
                          msg("the time is the same as on the row above."));

        m_recording.segments = segmentsFromStamps(stamps, times.resolutionS);
        const double rateHz = std::ranges::max(m_recording.segments, {}, &Segment::count).rateHz;
        if (const double rounding = times.resolutionS * rateHz; rounding > 0.1 && !fitsExactly(stamps)) {
            m_recording.warnings.push_back(
                msg("The times are rounded to %1 s; the sampling rate is taken as %2 Hz, which fits them.",
                    toText(times.resolutionS, 2), rateHz));
        }
        const PlacedStart placed = placeOnStamps(m_recording.segments, stamps, times.resolutionS, times.first);
        for (Message& warning : describeTiming(m_recording.segments))
            m_recording.warnings.push_back(std::move(warning));

        if (std::abs(placed.shiftS) > 2e-6) {
            m_recording.warnings.push_back(msg(
                "The times are taken as rounded to the nearest. If they were cut off, angles read %1° high at 50 Hz.",
                toText(360 * 50 * times.resolutionS / 2, 2)));
        }
        m_recording.clock = times.first.plus(placed.shiftS);
        m_recording.timeDoubtS = placed.doubtS;
    }

    /// Read as seconds, a column of milliseconds gives a rate far too low for any mains waveform.
    void requirePlausibleUnit(const CsvTimes& times, double rateHz) const
    {
        if (times.unitIsStated || rateHz >= 125)
            return;
        throw OptionNeeded(errorAt(m_table.path(), times.lines[1],
                                   msg("the time advances by %1 a row and has no unit; in seconds that is too slow for "
                                       "a waveform. Give the unit of time.",
                                       toText(1 / rateHz, 6))),
                           OptionNeeded::Option::TimeUnit);
    }

    [[nodiscard]] bool fitsExactly(const std::vector<double>& stamps) const
    {
        for (std::size_t n = 0; n < stamps.size(); ++n) {
            if (std::abs(m_recording.timeS(n) - stamps[n]) > 1e-9)
                return false;
        }
        return true;
    }

    const CsvTable& m_table;
    const ReadOptions& m_options;
    std::vector<ColumnSurvey> m_surveys;
    GivenRoles m_given;
    Recording m_recording;
};

} // namespace

Recording waveformFromTable(const CsvTable& table, const ReadOptions& options)
{
    return WaveformReader(table, options).read();
}

std::vector<Role> waveformRolesOf(const CsvTable& table, const ReadOptions& options)
{
    return WaveformReader(table, options).findRoles();
}

} // namespace pb::io
