#include "core/io/comtrade/ascii_chunk.h"
#include "core/io/comtrade/rows.h"
#include "core/text.h"

#include <algorithm>
#include <array>
#include <future>

namespace pb::io {
namespace {

class AsciiRowReader {
public:
    explicit AsciiRowReader(DataRows& rows) : m_rows(rows) {}

    void read()
    {
        const std::size_t fields = 2 + m_recording.analog.size() + m_recording.digital.size();
        m_rows.reserve(std::min(m_config.declaredSamples + 1, static_cast<std::size_t>(m_data.bytes) / fields));
        for (const ComtradeConfig::Scaling& scaling : m_config.scalings)
            m_markers.push_back(asciiMarker(scaling));
        m_row.resize(fields);

        // While one chunk's rows are stored, another thread scans the next.
        const std::launch policy =
            m_data.bytes > DataRows::chunkBytes ? std::launch::async | std::launch::deferred : std::launch::deferred;
        std::array<AsciiChunk, 2> chunks;
        std::size_t latest = 0;
        for (qint64 left = m_data.bytes; left > 0; left -= DataRows::chunkBytes, latest ^= 1U) {
            AsciiChunk& next = chunks[latest ^ 1U];
            fill(next, std::min(left, DataRows::chunkBytes));
            std::future<void> scanning = std::async(policy, &AsciiChunk::scan, &next, 2 + m_recording.analog.size());
            take(chunks[latest]);
            scanning.get();
        }
        take(chunks[latest]);
        takeLine({.text = m_unended}, m_unended.ends_with('\r') || m_unended.ends_with(DataRows::endOfFileMark));
        if (m_shortRow)
            m_recording.warnings.push_back(msg("The data ends inside a sample, which is left out."));
    }

private:
    /// 2013 has no marker, but its writers still use that of 1999 where it cannot be a value.
    [[nodiscard]] double asciiMarker(const ComtradeConfig::Scaling& scaling) const
    {
        const double marker = m_recording.revision == 1991 ? 999999 : 99999;
        const bool mayBeAValue = m_recording.revision >= 2013
                                     ? scaling.highestRaw >= marker
                                     : m_recording.revision != 1991 && scaling.highestRaw > marker;
        return mayBeAValue ? DataRows::missing : marker;
    }

    /// With the whole lines that so many more bytes complete.
    void fill(AsciiChunk& chunk, qint64 bytes)
    {
        const std::size_t kept = m_unended.size();
        if (kept > 64 * m_row.size() + DataRows::chunkBytes)
            throw errorAt(m_data.path, m_line + 1, msg("this is not a row of ASCII samples. Is the data binary?"));
        std::string& text = chunk.text;
        text.resize(kept + bytes);
        std::ranges::copy(m_unended, text.begin());
        m_rows.readInto(text.data() + kept, bytes);
        chunk.ending = text.find('\n') == std::string::npos && text.find('\r') + 1 < text.size() ? '\r' : '\n';
        const std::size_t whole = text.rfind(chunk.ending) + 1;
        m_unended.assign(text, whole);
        text.resize(whole);
    }

    void take(const AsciiChunk& chunk)
    {
        for (const AsciiChunk::Line& line : chunk.lines)
            takeLine(line, true);
        m_rows.requireRoomFor(m_timing.rows());
    }

    void takeLine(AsciiChunk::Line scanned, bool ended)
    {
        std::string_view& line = scanned.text;
        ++m_line;
        while (!line.empty() && static_cast<unsigned char>(line.back()) <= ' ')
            line.remove_suffix(1);
        if (line.find_first_not_of(", ") == std::string_view::npos)
            return;
        if (m_shortRow)
            throw InputError(*m_shortRow);

        // A last line with no ending, before the declared count is reached, may be cut inside its last number.
        const bool mayBeCut = !ended && m_recording.digital.empty() && m_timing.rows() + 1 < m_config.declaredSamples;
        const auto count = parseRow(scanned);
        if (count < m_row.size() || mayBeCut) {
            m_shortRow = wrongFieldCount(count).message();
            if (m_timing.rows() == 0)
                throw InputError(*m_shortRow);
            return;
        }
        const std::size_t analogCount = m_recording.analog.size();
        for (std::size_t i = 0; i < analogCount; ++i) {
            const double raw = m_row[2 + i];
            const ComtradeConfig::Scaling& scaling = m_config.scalings[i];
            m_recording.analog[i].values.push_back(raw == m_markers[i] ? DataRows::missing
                                                                       : scaling.a * raw + scaling.b);
        }
        for (std::size_t i = 0; i < m_recording.digital.size() && !m_statesRepeat; ++i)
            m_rows.setDigital(i, m_timing.rows(), m_row[2 + analogCount + i] > 0);
        m_timing.add(m_row[0], m_row[1]);
    }

    [[nodiscard]] InputError wrongFieldCount(std::size_t count) const
    {
        return errorAt(
            m_data.path, m_line,
            msg("the data does not match the cfg: the row has %1 fields where %2 are declared.", count, m_row.size()));
    }

    /// Digital channels seldom change, so their fields are read only if their text has. A row in which they are faulty
    /// is the last to be read.
    bool repeatsStates(std::string_view text)
    {
        m_statesRepeat = m_timing.rows() > 0 && text == m_stateText;
        if (!m_statesRepeat)
            m_stateText = text;
        return m_statesRepeat;
    }

    /// Fills m_row, and says how many fields the line had.
    std::size_t parseRow(const AsciiChunk::Line& scanned)
    {
        const std::string_view line = scanned.text;
        const char* next = line.data() + scanned.scannedBytes;
        const char* const end = line.data() + line.size();
        std::ranges::copy(scanned.wholes, m_row.begin());
        const std::size_t firstState = m_row.size() - m_recording.digital.size();
        for (std::size_t field = scanned.wholes.size(); field < m_row.size(); ++field) {
            if (field == firstState && repeatsStates({next, end}))
                return m_row.size();
            const char* const start = next;
            const WholeField whole = wholeFieldAt({start, end});
            next = whole.length > 0 ? start + whole.length : std::find(start, end, ',');
            m_row[field] = whole.length > 0 ? whole.value : parseField({start, next}, field, line);
            if (next == end)
                return field + 1;
            ++next;
        }
        if (std::string_view(next, end).find_first_not_of(", ") != std::string_view::npos)
            throw wrongFieldCount(std::ranges::count(line, ',') + 1);
        return m_row.size();
    }

    [[nodiscard]] double parseField(std::string_view text, std::size_t field, std::string_view line) const
    {
        if (const std::optional<double> number = parseNumber(text))
            return *number;
        const bool isCut = std::ranges::count(line, ',') + 1 < std::ssize(m_row);
        if (field < 2 || isCut || trimmed(text).empty() || lowerAscii(trimmed(text)) == "nan")
            return DataRows::missing;
        if (field >= 2 + m_recording.analog.size())
            throw errorAt(m_data.path, m_line,
                          msg("the state %1 of digital channel %2 is neither 0 nor 1.", inQuotes(text),
                              field - 1 - m_recording.analog.size()));
        throw errorAt(m_data.path, m_line,
                      msg("the value %1 of analog channel %2 is not a number.", inQuotes(text), field - 1));
    }

    DataRows& m_rows;
    const ComtradeConfig& m_config = m_rows.config;
    const DataSection& m_data = m_rows.data;
    Recording& m_recording = m_rows.config.recording;
    RowTiming& m_timing = m_rows.timing;

    std::size_t m_line = m_data.linesBefore;
    std::string m_unended; ///< what has been read after the last whole line
    std::vector<double> m_row;
    std::string m_stateText;     ///< the digital fields of the last row
    bool m_statesRepeat = false; ///< they were those of the row before it
    std::vector<double> m_markers;
    std::optional<Message> m_shortRow; ///< an error, unless nothing follows that row
};

} // namespace

void readAsciiRows(DataRows& rows)
{
    AsciiRowReader(rows).read();
}

} // namespace pb::io
