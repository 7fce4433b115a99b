#include "core/io/comtrade/data.h"

#include "core/io/comtrade/timing.h"
#include "core/io/sample_memory.h"
#include "core/text.h"

#include <QIODevice>
#include <QtEndian>

#include <algorithm>
#include <bit>
#include <cstring>
#include <limits>

namespace pb::io {
namespace {

constexpr double missing = std::numeric_limits<double>::quiet_NaN();
constexpr qint64 chunkBytes = 1 << 18;
constexpr char endOfFileMark = '\x1A';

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

/// Collects the rows of either kind of dat file.
class DataReader {
public:
    DataReader(ComtradeConfig config, const DataSection& data)
        : m_config(std::move(config)), m_data(data), m_timing(m_config), m_states(m_recording.digital.size())
    {
    }

    Recording read()
    {
        if (m_config.format == DataFormat::Ascii)
            readAscii();
        else
            readBinary();

        const std::size_t rows = m_timing.rows();
        if (rows == 0)
            throw errorIn(m_data.path, msg("it holds no complete sample."));
        if (!m_timing.numbersAdvance() && !(m_timing.numbersStandStill() && rows == m_config.declaredSamples))
            throw errorIn(m_data.path,
                          msg("the data does not match the cfg: its sample numbers do not advance by one."));
        if (rows != m_config.declaredSamples) {
            m_recording.warnings.push_back(
                msg("The cfg declares %1 samples and the data holds %2; all of those are used.",
                    m_config.declaredSamples, rows));
        }
        m_timing.finish(m_recording, m_data.path);
        return std::move(m_recording);
    }

private:
    void requireRoomFor(std::size_t rows) const
    {
        if (rows > mostValues / std::max<std::size_t>(m_recording.analog.size(), 1))
            throw errorIn(m_data.path,
                          msg("it holds more than the limit of %1 million values.", mostValues / 1'000'000));
    }

    void reserve(std::size_t rows)
    {
        requireRoomFor(rows);
        for (AnalogChannel& channel : m_recording.analog)
            reserveSamples(channel.values, rows);
    }

    void readInto(char* buffer, qint64 bytes) const
    {
        if (m_data.device.read(buffer, bytes) != bytes)
            throw errorIn(m_data.path, msg("it cannot be read (%1).", m_data.device.errorString()));
    }

    void setDigital(std::size_t channel, std::size_t row, bool state)
    {
        if (state == (m_states[channel] != 0))
            return;
        m_states[channel] = state ? 1 : 0;
        if (row == 0)
            m_recording.digital[channel].first = state;
        else
            m_recording.digital[channel].changes.push_back(row);
    }

    void readBinary()
    {
        const std::size_t valueBytes = m_config.format == DataFormat::Binary ? 2 : 4;
        const std::size_t digitalStart = 8 + m_recording.analog.size() * valueBytes;
        std::vector<quint16> words((m_recording.digital.size() + 15) / 16);
        const std::size_t rowBytes = digitalStart + 2 * words.size();
        const std::size_t rows = static_cast<std::size_t>(m_data.bytes) / rowBytes;
        reserve(rows);

        const std::size_t chunkRows = std::min<std::size_t>(chunkBytes / rowBytes + 1, rows);
        std::vector<char> buffer(chunkRows * rowBytes);
        for (bool padded = false; m_timing.rows() < rows && !padded;) {
            const std::size_t wanted = std::min(chunkRows, rows - m_timing.rows());
            readInto(buffer.data(), static_cast<qint64>(wanted * rowBytes));
            std::size_t count = 0;
            for (; count < wanted; ++count) {
                const char* row = buffer.data() + count * rowBytes;
                padded = std::all_of(row, row + rowBytes, [](char c) { return c == endOfFileMark; });
                if (padded)
                    break;
                takeDigitalWords(row + digitalStart, words);
                const auto stamp = qFromLittleEndian<quint32>(row + 4);
                m_timing.add(qFromLittleEndian<quint32>(row), stamp == 0xFFFFFFFF ? missing : stamp);
            }
            for (std::size_t channel = 0; channel < m_recording.analog.size(); ++channel)
                takeColumn(channel, buffer.data() + 8 + channel * valueBytes, rowBytes, count);
        }
        const QByteArray rest = m_data.device.read(m_data.bytes - static_cast<qint64>(rows * rowBytes));
        if (m_timing.rows() == rows && rest.count(endOfFileMark) != rest.size())
            m_recording.warnings.push_back(msg("The data ends inside a sample, which is left out."));
    }

    void takeDigitalWords(const char* bytes, std::vector<quint16>& words)
    {
        for (std::size_t w = 0; w < words.size(); ++w) {
            const auto word = qFromLittleEndian<quint16>(bytes + 2 * w);
            if (std::exchange(words[w], word) == word)
                continue;
            for (std::size_t bit = 0; bit < 16 && 16 * w + bit < m_states.size(); ++bit)
                setDigital(16 * w + bit, m_timing.rows(), ((word >> bit) & 1U) != 0);
        }
    }

    void takeColumn(std::size_t channel, const char* first, std::size_t stride, std::size_t count)
    {
        std::vector<double>& values = m_recording.analog[channel].values;
        const double a = m_config.scalings[channel].a;
        const double b = m_config.scalings[channel].b;
        const auto take = [&]<typename Raw>(Raw /*type*/, auto isMarker) {
            values.resize(values.size() + count);
            double* out = values.data() + values.size() - count;
            for (std::size_t n = 0; n < count; ++n) {
                const Raw raw = qFromLittleEndian<Raw>(first + n * stride);
                out[n] = isMarker(raw) ? missing : a * static_cast<double>(raw) + b;
            }
        };
        // 1991 names 0xFFFF as its marker, but real records use −1 as an ordinary value.
        const bool hasMarker = m_recording.revision != 1991;
        if (m_config.format == DataFormat::Binary)
            take(qint16{}, [=](qint16 raw) { return hasMarker && raw == std::numeric_limits<qint16>::min(); });
        else if (m_config.format == DataFormat::Binary32)
            take(qint32{}, [](qint32 raw) { return raw == std::numeric_limits<qint32>::min(); });
        else
            take(float{}, [](float raw) { return !(std::abs(raw) < std::numeric_limits<float>::max()); });
    }

    void readAscii()
    {
        const std::size_t fields = 2 + m_recording.analog.size() + m_recording.digital.size();
        reserve(std::min(m_config.declaredSamples + 1, static_cast<std::size_t>(m_data.bytes) / fields));
        for (const ComtradeConfig::Scaling& scaling : m_config.scalings)
            m_markers.push_back(asciiMarker(scaling));
        m_row.resize(fields);

        std::string buffer;
        for (qint64 left = m_data.bytes; left > 0;) {
            const qint64 bytes = std::min(left, chunkBytes);
            const std::size_t kept = buffer.size();
            if (kept > 64 * fields + chunkBytes)
                throw errorAt(m_data.path, m_line + 1, msg("this is not a row of ASCII samples. Is the data binary?"));
            buffer.resize(kept + bytes);
            readInto(buffer.data() + kept, bytes);
            left -= bytes;
            buffer.erase(0, takeLines(buffer, left == 0));
            requireRoomFor(m_timing.rows());
        }
        if (m_shortRow)
            m_recording.warnings.push_back(msg("The data ends inside a sample, which is left out."));
    }

    /// 2013 has no marker, but its writers still use that of 1999 where it cannot be a value.
    [[nodiscard]] double asciiMarker(const ComtradeConfig::Scaling& scaling) const
    {
        const double marker = m_recording.revision == 1991 ? 999999 : 99999;
        const bool mayBeAValue = m_recording.revision >= 2013
                                     ? scaling.highestRaw >= marker
                                     : m_recording.revision != 1991 && scaling.highestRaw > marker;
        return mayBeAValue ? missing : marker;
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
            takeLine(text.substr(start), text.ends_with('\r') || text.ends_with(endOfFileMark));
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
        const bool mayBeCut = !ended && m_states.empty() && m_timing.rows() + 1 < m_config.declaredSamples;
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
            m_recording.analog[i].values.push_back(raw == m_markers[i] ? missing : scaling.a * raw + scaling.b);
        }
        for (std::size_t i = 0; i < m_states.size() && !m_statesRepeat; ++i)
            setDigital(i, m_timing.rows(), m_row[2 + analogCount + i] > 0);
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
        const std::size_t firstState = m_row.size() - m_states.size();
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
        const bool isAnalog = field >= 2 && field < 2 + m_recording.analog.size();
        const bool isCut = std::ranges::count(line, ',') + 1 < std::ssize(m_row);
        if (!isAnalog || isCut || trimmed(text).empty() || lowerAscii(trimmed(text)) == "nan")
            return missing;
        throw errorAt(m_data.path, m_line,
                      msg("the value %1 of analog channel %2 is not a number.", inQuotes(text), field - 1));
    }

    ComtradeConfig m_config;
    Recording& m_recording = m_config.recording;
    const DataSection& m_data;
    RowTiming m_timing;
    std::vector<std::uint8_t> m_states;

    std::size_t m_line = m_data.linesBefore;
    std::vector<double> m_row;
    std::string m_stateText;     ///< the digital fields of the last row
    bool m_statesRepeat = false; ///< they were those of the row before it
    std::vector<double> m_markers;
    std::optional<Message> m_shortRow; ///< an error, unless nothing follows that row
};

} // namespace

Recording readComtradeData(ComtradeConfig config, const DataSection& data)
{
    return DataReader(std::move(config), data).read();
}

} // namespace pb::io
