#include "core/io/csv/instruments.h"

#include "core/io/text/cells.h"
#include "core/text.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace pb::io {
namespace {

using Cells = std::vector<std::string_view>;

/// A Tektronix TDS gives each channel these columns of settings, then its time and its samples.
constexpr std::size_t settingsWidth = 3;

std::string_view cellAt(const Cells& cells, std::size_t column)
{
    return column < cells.size() ? cells[column] : std::string_view();
}

void appendCell(QByteArray& text, std::string_view cell)
{
    text.append('\t').append(QByteArrayView(cell.data(), std::ssize(cell)));
}

std::string withPoint(std::string_view cell)
{
    std::string text(cell);
    std::ranges::replace(text, ',', '.');
    return text;
}

/// Its rate is not a whole number of hertz.
bool looksRounded(double intervalS)
{
    return std::abs(std::remainder(1 / intervalS, 1)) > 1e-6;
}

/// A header gives each channel's unit and interval, and may come again before each block of rows.
class LabviewTable {
public:
    LabviewTable(std::string_view text, const QString& path) : m_path(path)
    {
        const char separator = text.find("Separator,Comma") != std::string_view::npos ? ',' : '\t';
        for (LineReader lines(text); !lines.atEnd(); m_plain.text += '\n') {
            splitCells(lines.next(), separator, m_cells);
            m_line = lines.number();
            const std::string_view label = cellAt(m_cells, 0);
            if (label == "X_Value")
                readHeadings();
            else if (label == "Y_Unit_Label" && !m_headings.empty() && m_cells != m_units)
                throw errorAt(m_path, m_line, msg("this block has other channels than the first."));
            else if (label == "Y_Unit_Label")
                m_units = m_cells;
            else if (label == "X0")
                m_starts = m_cells;
            else if (label == "Delta_X")
                m_intervals = m_cells;
            else if (label == "Channels")
                m_inBlock = false;
            else if (m_inBlock && !std::ranges::all_of(m_cells, &std::string_view::empty))
                readRow();
        }
    }

    [[nodiscard]] PlainTable take() { return std::move(m_plain); }

private:
    void readHeadings()
    {
        m_inBlock = true;
        m_startsBlock = true;
        if (!m_headings.empty()) {
            if (m_cells != m_headings)
                throw errorAt(m_path, m_line, msg("this block has other channels than the first."));
            return;
        }
        m_headings = m_cells;
        m_plain.text += "time_s";
        for (std::size_t i = 1; i < m_headings.size(); ++i) {
            if (m_headings[i] == "X_Value" || m_headings[i] == "Comment" || m_headings[i].empty())
                continue;
            m_columns.push_back(i);
            const std::string unit(cellAt(m_units, i));
            appendCell(m_plain.text, std::string(m_headings[i]) + (unit.empty() ? "" : " [" + unit + ']'));
        }
    }

    void readRow()
    {
        const std::string_view time = cellAt(m_cells, 0);
        m_plain.text += QByteArray::fromStdString(time.empty() ? toText(nextTimeS(), 15) : withPoint(time));
        for (const std::size_t column : m_columns) {
            const std::string_view value = cellAt(m_cells, column);
            const bool isAtOtherTimes = m_headings[column - 1] == "X_Value"
                                            ? cellAt(m_cells, column - 1) != time
                                            : cellAt(m_intervals, column) != cellAt(m_intervals, 1) ||
                                                  cellAt(m_starts, column) != cellAt(m_starts, 1);
            if (isAtOtherTimes && !value.empty())
                throw errorAt(m_path, m_line,
                              msg("column %1 is not sampled at the times of the first channel.", column + 1));
            appendCell(m_plain.text, withPoint(value));
        }
    }

    /// A block follows on from the one before, unless its X0 is later than the rounding of Delta_X can explain.
    [[nodiscard]] double nextTimeS()
    {
        const double stepS = intervalS();
        if (std::exchange(m_startsBlock, false)) {
            const double blockS = parseNumber(withPoint(cellAt(m_starts, 1))).value_or(0);
            const double slackS = stepS / 2 + m_rows * (looksRounded(stepS) ? 5e-7 : 0);
            if (m_rows == 0 || blockS > m_startS + m_rows * stepS + slackS) {
                m_startS = blockS;
                m_rows = 0;
            }
        }
        return m_startS + m_rows++ * stepS;
    }

    [[nodiscard]] double intervalS()
    {
        const std::string text = withPoint(cellAt(m_intervals, 1));
        const std::optional<double> interval = parseNumber(text);
        if (!(interval > 0.0) || (m_intervalS && interval != m_intervalS))
            throw errorAt(m_path, m_line, msg("the row has no time, and Delta_X gives no one interval."));
        if (!std::exchange(m_intervalS, interval) && looksRounded(*interval)) {
            m_plain.warnings.push_back(
                msg("The rate of %1 Hz comes from Delta_X, which LabVIEW rounds. Frequencies are off by as much "
                    "as it is; give the sampling rate if you know it.",
                    toText(1 / *interval, 7)));
        }
        return *interval;
    }

    const QString& m_path;
    PlainTable m_plain;
    Cells m_cells;
    Cells m_headings;
    Cells m_units;
    Cells m_starts;
    Cells m_intervals;
    std::vector<std::size_t> m_columns;
    std::optional<double> m_intervalS;
    std::size_t m_line = 0;
    double m_startS = 0;
    int m_rows = 0; ///< since then
    bool m_startsBlock = false;
    bool m_inBlock = false;
};

struct SampledValues {
    std::size_t line = 0;
    double arrivalS = 0;
    double count = 0;
    std::array<double, 8> values{};
};

/// Wireshark's headings, and the lines under them.
struct PacketList {
    char separator = ',';
    Cells headings;
    LineReader lines;
};

std::optional<PacketList> packetListIn(std::string_view text)
{
    constexpr std::size_t mostTitleLines = 20;
    Cells cells;
    for (LineReader lines(text); !lines.atEnd() && lines.number() <= mostTitleLines;) {
        const std::string_view line = lines.next();
        for (const char separator : {',', ';', '\t'}) {
            splitCells(line, separator, cells);
            if (std::ranges::count(cells, "smpCnt") > 0 && std::ranges::count(cells, "value") > 0)
                return PacketList{.separator = separator, .headings = cells, .lines = lines};
        }
    }
    return std::nullopt;
}

std::vector<SampledValues> sampledValuesIn(const PacketList& list, const QString& path)
{
    LineReader lines = list.lines;
    const Cells& headings = list.headings;
    std::vector<SampledValues> rows;
    std::string_view sender;
    for (Cells cells; !lines.atEnd();) {
        splitCells(lines.next(), list.separator, cells);
        const auto cell = [&](std::string_view heading) {
            return cellAt(cells, std::ranges::find(headings, heading) - headings.begin());
        };
        if (cell("smpCnt").empty())
            continue;
        const Cells counts = split(cell("value"), ',');
        const double none = std::nan("");
        SampledValues row{.line = lines.number(),
                          .arrivalS = parseNumber(withPoint(cell("Time"))).value_or(none),
                          .count = parseNumber(cell("smpCnt")).value_or(none)};
        for (std::size_t k = 0; k < row.values.size(); ++k)
            row.values[k] = parseNumber(cellAt(counts, k)).value_or(none);
        if (counts.size() != row.values.size() || !isDigits(cell("smpCnt")) ||
            !std::isfinite(std::accumulate(row.values.begin(), row.values.end(), row.arrivalS + row.count)))
            throw errorAt(path, row.line, msg("expected a Time in seconds, one smpCnt and eight values."));
        if (std::exchange(sender, cell("Source")) != cell("Source") && !rows.empty())
            throw errorAt(path, row.line,
                          msg("this frame is from a second sender. Filter the capture to one, and export it again."));
        rows.push_back(row);
    }
    return rows;
}

/// IEC 61850-9-2LE counts 80 samples a cycle from the top of each second. Times of arrival tell only which rate that
/// is, and how many seconds have passed.
PlainTable wiresharkTable(const PacketList& list, const QString& path)
{
    const std::vector<SampledValues> rows = sampledValuesIn(list, path);
    double counted = 0;
    double waitedS = 0;
    for (std::size_t i = 1; i < rows.size(); ++i) {
        if (rows[i].count == rows[i - 1].count + 1 && rows[i].arrivalS - rows[i - 1].arrivalS < 0.5) {
            ++counted;
            waitedS += rows[i].arrivalS - rows[i - 1].arrivalS;
        }
    }
    const double rateHz = counted / waitedS < 4400 ? 4000 : 4800;
    if (!(std::abs(counted / waitedS / rateHz - 1) < 0.08))
        throw errorIn(path, msg("its frames arrive at neither 4000 nor 4800 a second."));

    PlainTable plain{"time_s\tIa [A]\tIb [A]\tIc [A]\tIn [A]\tVa [V]\tVb [V]\tVc [V]\tVn [V]"};
    std::size_t line = 1;
    for (const SampledValues& row : rows) {
        const double second = std::round(row.arrivalS - rows[0].arrivalS - (row.count - rows[0].count) / rateHz);
        plain.text += QByteArray(static_cast<qsizetype>(row.line - std::exchange(line, row.line)), '\n') +
                      QByteArray::number(second + row.count / rateHz, 'f', 10);
        for (std::size_t k = 0; k < row.values.size(); ++k)
            appendCell(plain.text, toText(row.values[k] / (k < 4 ? 1000 : 100), 12));
    }
    return plain;
}

} // namespace

bool holdsScopeSettings(const CsvTable& table, std::size_t column)
{
    bool holds = false;
    table.forEachRow(
        [&](const CsvTable::Row& row) {
            const std::size_t first = column + 1 - std::min(column + 1, settingsWidth);
            holds = std::ranges::count(row.cells.subspan(first, column + 1 - first), "Record Length") > 0;
        },
        1);
    return holds;
}

void applyScopeLabels(const CsvTable& table, const std::vector<std::size_t>& columns,
                      std::vector<AnalogChannel>& channels)
{
    constexpr std::size_t rowsOfSettings = 30;
    for (const std::vector<std::string>& row : table.rowsAbove()) {
        for (std::size_t k = 0; k < columns.size() && row.front() == "Vertical Units"; ++k) {
            if (columns[k] < row.size() && channels[k].unit.empty())
                channels[k].unit = row[columns[k]];
        }
    }
    table.forEachRow(
        [&](const CsvTable::Row& row) {
            for (std::size_t k = 0; k < columns.size(); ++k) {
                if (columns[k] < settingsWidth + 1)
                    continue;
                const std::span setting = row.cells.subspan(columns[k] - settingsWidth - 1);
                if (setting[0] == "Source" || setting[0] == "Vertical Units")
                    (setting[0] == "Source" ? channels[k].name : channels[k].unit) = cellText(setting[1]);
            }
        },
        rowsOfSettings);
}

std::optional<PlainTable> asPlainTable(const QByteArray& utf8, const QString& path)
{
    const std::string_view first = LineReader(viewOf(utf8)).next();
    if (first.starts_with("LabVIEW Measurement"))
        return LabviewTable(viewOf(utf8), path).take();
    if (const std::optional<PacketList> list = packetListIn(viewOf(utf8)))
        return wiresharkTable(*list, path);
    return std::nullopt;
}

} // namespace pb::io
