#include "core/io/comtrade/record_writer.h"

#include "core/text.h"

#include <QDateTime>
#include <QTimeZone>
#include <QtEndian>

#include <algorithm>
#include <array>

namespace pb::io {
namespace {

constexpr auto lineEnd = "\r\n";
constexpr std::size_t writtenChunkBytes = 1 << 16;

const std::string& nameOf(DataFormat format)
{
    return dataFormatNames()[static_cast<std::size_t>(format)];
}

/// Below each format's marker for a missing value.
double highestRaw(DataFormat format)
{
    if (format == DataFormat::Ascii)
        return 99998;
    return format == DataFormat::Binary ? 32767 : 2147483647;
}

/// Before 2013 a record is plain ASCII.
std::string headerText(const std::string& description, int revision)
{
    QString text =
        QString::fromStdString("Simulated by PhasorBench; this is not a measurement.\n" + description).trimmed();
    if (revision < 2013) {
        text.replace(u'°', " deg").replace(u'±', "+/-");
        std::ranges::replace_if(
            text, [](QChar c) { return c.unicode() > 126; }, u'?');
    }
    return text.replace(u'\n', lineEnd).toStdString() + lineEnd;
}

} // namespace

RecordWriter::RecordWriter(const QString& path, RecordShape shape, const std::string& description,
                           const ComtradeOptions& options)
    : m_shape(std::move(shape)), m_options(options)
{
    const bool combined = extensionOf(path) == u"cff";
    if (options.revision < 2013 &&
        (combined || options.format == DataFormat::Binary32 || options.format == DataFormat::Float32))
        throw errorIn(path, msg("cff files, BINARY32 and FLOAT32 need revision 2013."));
    // Stamps are 32 bits of microseconds; a longer record counts them in larger steps.
    const double lastUs = 1e6 * static_cast<double>(m_shape.samples) / m_shape.sampleRateHz;
    while (lastUs / m_timeMultiplier > 4e9)
        m_timeMultiplier *= 10;
    // The scale is rounded first, so that the samples are quantised by the very number that the file states.
    for (const double peak : m_shape.peaks)
        m_scales.push_back(options.format == DataFormat::Float32
                               ? 1
                               : parseNumber(toText(peak / highestRaw(options.format), 12)).value());

    const std::string header = headerText(description, options.revision);
    AtomicFile& main = m_files.emplace_front(path);
    if (combined) {
        const auto opening = [](const std::string& name) { return "--- file type: " + name + " ---" + lineEnd; };
        main.write(opening("CFG") + config() + opening("INF") + opening("HDR") + header + dataHeader());
        return;
    }
    const bool capitals = path.endsWith(u"CFG");
    main.write(config());
    m_files.emplace_front(path.chopped(3) + (capitals ? "HDR" : "hdr")).write(header);
    m_files.emplace_front(path.chopped(3) + (capitals ? "DAT" : "dat"));
}

std::string RecordWriter::config() const
{
    const std::string count = std::to_string(m_scales.size());
    std::vector<std::string> lines{"SIMULATED,PhasorBench," + std::to_string(m_options.revision),
                                   count + ',' + count + "A,0D"};
    std::string unit = m_shape.unit.empty() ? "NONE" : m_shape.unit;
    std::ranges::replace_if(
        unit, [](char c) { return c == ',' || c == '\n' || c == '\r'; }, ' ');
    for (std::size_t k = 0; k < m_scales.size(); ++k) {
        const std::string range =
            toText(m_options.format == DataFormat::Float32 ? m_shape.peaks[k] * 1.001 : highestRaw(m_options.format));
        lines.push_back(join({std::to_string(k + 1), m_shape.channelNames[k], std::string(1, "ABC"[k]), "", unit,
                              toText(m_scales[k], 12), "0", "0", '-' + range, range, "1", "1", "P"},
                             ","));
    }
    const std::string start = QDateTime::fromSecsSinceEpoch(m_options.startSecond, QTimeZone::utc())
                                  .toString("dd/MM/yyyy,HH:mm:ss.000000")
                                  .toStdString();
    lines.insert(lines.end(), {toText(m_shape.nominalHz), "1",
                               toText(m_shape.sampleRateHz, 15) + ',' + std::to_string(m_shape.samples), start, start,
                               nameOf(m_options.format), toText(m_timeMultiplier)});
    if (m_options.revision == 2013)
        lines.insert(lines.end(), {"0,0", "0,0"});
    return join(lines, lineEnd) + lineEnd;
}

std::string RecordWriter::dataHeader() const
{
    const std::string bytes = ": " + std::to_string(rowBytes(m_options.format, m_scales.size()) * m_shape.samples);
    return "--- file type: DAT " + nameOf(m_options.format) + (m_options.format == DataFormat::Ascii ? "" : bytes) +
           " ---" + lineEnd;
}

std::int64_t RecordWriter::rowBytes(DataFormat format, std::size_t channels)
{
    const auto count = static_cast<std::int64_t>(channels);
    if (format == DataFormat::Ascii)
        return 23 + 7 * count;
    return 8 + count * (format == DataFormat::Binary ? 2 : 4);
}

void RecordWriter::append(const std::vector<std::span<const double>>& channels)
{
    std::string bytes;
    for (std::size_t n = 0; n < channels.front().size(); ++n) {
        appendRow(bytes, channels, n);
        if (bytes.size() >= writtenChunkBytes) {
            m_files.front().write(bytes);
            bytes.clear();
        }
    }
    m_files.front().write(bytes);
}

void RecordWriter::appendRow(std::string& bytes, const std::vector<std::span<const double>>& channels,
                             std::size_t index)
{
    const auto put = [&](auto value) {
        if (m_options.format == DataFormat::Ascii) {
            bytes.append(std::to_string(value)).push_back(',');
        } else {
            std::array<char, sizeof value> word{};
            qToLittleEndian(value, word.data());
            bytes.append(word.data(), word.size());
        }
    };
    const std::int64_t n = m_written++;
    put(static_cast<quint32>(n + 1));
    put(static_cast<quint32>(std::llround(1e6 * static_cast<double>(n) / m_shape.sampleRateHz / m_timeMultiplier)));
    for (std::size_t k = 0; k < channels.size(); ++k) {
        const double raw = channels[k][index] / m_scales[k];
        if (m_options.format == DataFormat::Float32)
            put(static_cast<float>(raw));
        else if (m_options.format == DataFormat::Binary)
            put(static_cast<qint16>(std::lround(raw)));
        else
            put(static_cast<qint32>(std::lround(raw)));
    }
    if (m_options.format == DataFormat::Ascii)
        bytes.replace(bytes.size() - 1, 1, lineEnd);
}

void RecordWriter::flush()
{
    for (AtomicFile& file : m_files)
        file.flush();
}

void RecordWriter::commit()
{
    flush();
    for (AtomicFile& file : m_files)
        file.commit();
}

} // namespace pb::io
