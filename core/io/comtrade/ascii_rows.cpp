#include "core/io/comtrade/rows.h"
#include "core/text.h"

#include <QtEndian>

#include <algorithm>
#include <bit>

namespace pb::io {
namespace {

/// A whole number of up to seven characters, and how many those are.
struct ShortWhole {
    double value = 0;
    int length = 0; ///< 0 if the text is anything else, or no comma follows it
};

/// Looks at eight bytes together, so that no branch depends on a number's sign or length.
ShortWhole shortWholeAt(const char* text)
{
    constexpr std::uint64_t eachByte = 0x0101'0101'0101'0101;
    const auto word = qFromLittleEndian<quint64>(text);
    const std::uint64_t fromComma = word ^ (',' * eachByte);
    const int length = std::countr_zero((fromComma - eachByte) & ~fromComma & (0x80 * eachByte)) / 8;
    const int signLength = *text == '-' ? 1 : 0;
    if (length == 8 || length <= signLength)
        return {};
    // The sign becomes a leading zero, and the last digit moves to the top byte.
    std::uint64_t digits = ((word + ('0' - '-') * signLength) ^ ('0' * eachByte)) << (64 - 8 * length);
    if (((digits | (digits + 6 * eachByte)) & (0xF0 * eachByte)) != 0)
        return {};
    digits = (10 * digits + (digits >> 8)) & 0x00FF'00FF'00FF'00FF;
    digits = (100 * digits + (digits >> 16)) & 0x0000'FFFF'0000'FFFF;
    const auto whole = static_cast<std::int64_t>((10'000 * digits + (digits >> 32)) & 0xFFFF'FFFF);
    return {.value = static_cast<double>((1 - 2 * signLength) * whole), .length = length};
}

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

        std::string buffer;
        for (qint64 left = m_data.bytes; left > 0;) {
            const qint64 bytes = std::min(left, DataRows::chunkBytes);
            const std::size_t kept = buffer.size();
            if (kept > 64 * fields + DataRows::chunkBytes)
                throw errorAt(m_data.path, m_line + 1, msg("this is not a row of ASCII samples. Is the data binary?"));
            buffer.resize(kept + bytes);
            m_rows.readInto(buffer.data() + kept, bytes);
            left -= bytes;
            buffer.erase(0, takeLines(buffer, left == 0));
            m_rows.requireRoomFor(m_timing.rows());
        }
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

    /// Takes the whole lines of `text`, and says how many bytes that was.
    std::size_t takeLines(std::string_view text, bool isLast)
    {
        const char ending =
            text.find('\n') == std::string_view::npos && text.find('\r') + 1 < text.size() ? '\r' : '\n';
        std::size_t start = 0;
        for (std::size_t end = text.find(ending); end != std::string_view::npos; end = text.find(ending, start)) {
            takeLine(text.substr(start, end - start), true);
            start = end + 1;
        }
        if (isLast)
            takeLine(text.substr(start), text.ends_with('\r') || text.ends_with(DataRows::endOfFileMark));
        return start;
    }

    void takeLine(std::string_view line, bool ended)
    {
        ++m_line;
        while (!line.empty() && static_cast<unsigned char>(line.back()) <= ' ')
            line.remove_suffix(1);
        if (line.find_first_not_of(", ") == std::string_view::npos)
            return;
        if (m_shortRow)
            throw InputError(*m_shortRow);

        // A last line with no ending, before the declared count is reached, may be cut inside its last number.
        const bool mayBeCut = !ended && m_recording.digital.empty() && m_timing.rows() + 1 < m_config.declaredSamples;
        const auto count = static_cast<std::size_t>(parseRow(line));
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
    std::size_t parseRow(std::string_view line)
    {
        const char* next = line.data();
        const char* const end = next + line.size();
        const std::size_t firstState = m_row.size() - m_recording.digital.size();
        for (std::size_t field = 0; field < m_row.size(); ++field) {
            if (field == firstState && repeatsStates({next, end}))
                return m_row.size();
            if (const ShortWhole quick = end - next >= 8 ? shortWholeAt(next) : ShortWhole(); quick.length > 0) {
                m_row[field] = quick.value;
                next += quick.length + 1;
                continue;
            }
            // Most others are longer whole numbers, or padded, which this reads several times faster than parseNumber.
            const char* const start = next;
            while (next != end && *next == ' ')
                ++next;
            const bool negative = next != end && *next == '-';
            next += negative ? 1 : 0;
            const char* const digits = next;
            std::uint64_t whole = 0;
            for (; next != end && static_cast<unsigned char>(*next - '0') < 10; ++next)
                whole = 10 * whole + static_cast<unsigned char>(*next - '0');
            if (next != digits && next - digits < 16 && (next == end || *next == ',')) {
                const auto value = static_cast<std::int64_t>(whole);
                m_row[field] = static_cast<double>(negative ? -value : value);
            } else {
                next = std::find(next, end, ',');
                m_row[field] = parseField({start, next}, field, line);
            }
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
