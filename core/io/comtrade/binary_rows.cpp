#include "core/io/comtrade/rows.h"

#include <QIODevice>
#include <QtEndian>

#include <algorithm>
#include <utility>

namespace pb::io {
namespace {

class BinaryRowReader {
public:
    explicit BinaryRowReader(DataRows& rows) : m_rows(rows) {}

    void read()
    {
        const std::size_t valueBytes = m_config.format == DataFormat::Binary ? 2 : 4;
        const std::size_t digitalStart = 8 + m_recording.analog.size() * valueBytes;
        std::vector<quint16> words((m_recording.digital.size() + 15) / 16);
        const std::size_t rowBytes = digitalStart + 2 * words.size();
        const std::size_t rows = static_cast<std::size_t>(m_data.bytes) / rowBytes;
        m_rows.reserve(rows);

        const std::size_t chunkRows = std::min<std::size_t>(DataRows::chunkBytes / rowBytes + 1, rows);
        std::vector<char> buffer(chunkRows * rowBytes);
        for (bool padded = false; m_timing.rows() < rows && !padded;) {
            const std::size_t wanted = std::min(chunkRows, rows - m_timing.rows());
            m_rows.readInto(buffer.data(), static_cast<qint64>(wanted * rowBytes));
            std::size_t count = 0;
            for (; count < wanted; ++count) {
                const char* row = buffer.data() + count * rowBytes;
                padded = std::all_of(row, row + rowBytes, [](char c) { return c == DataRows::endOfFileMark; });
                if (padded)
                    break;
                takeDigitalWords(row + digitalStart, words);
                const auto stamp = qFromLittleEndian<quint32>(row + 4);
                m_timing.add(qFromLittleEndian<quint32>(row), stamp == 0xFFFFFFFF ? DataRows::missing : stamp);
            }
            for (std::size_t channel = 0; channel < m_recording.analog.size(); ++channel)
                takeColumn(channel, buffer.data() + 8 + channel * valueBytes, rowBytes, count);
        }
        const QByteArray rest = m_data.device.read(m_data.bytes - static_cast<qint64>(rows * rowBytes));
        if (m_timing.rows() == rows && rest.count(DataRows::endOfFileMark) != rest.size())
            m_recording.warnings.push_back(msg("The data ends inside a sample, which is left out."));
    }

private:
    void takeDigitalWords(const char* bytes, std::vector<quint16>& words)
    {
        for (std::size_t w = 0; w < words.size(); ++w) {
            const auto word = qFromLittleEndian<quint16>(bytes + 2 * w);
            if (std::exchange(words[w], word) == word)
                continue;
            for (std::size_t bit = 0; bit < 16 && 16 * w + bit < m_recording.digital.size(); ++bit)
                m_rows.setDigital(16 * w + bit, m_timing.rows(), ((word >> bit) & 1U) != 0);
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
                out[n] = isMarker(raw) ? DataRows::missing : a * static_cast<double>(raw) + b;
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

    DataRows& m_rows;
    const ComtradeConfig& m_config = m_rows.config;
    const DataSection& m_data = m_rows.data;
    Recording& m_recording = m_rows.config.recording;
    RowTiming& m_timing = m_rows.timing;
};

} // namespace

void readBinaryRows(DataRows& rows)
{
    BinaryRowReader(rows).read();
}

} // namespace pb::io
