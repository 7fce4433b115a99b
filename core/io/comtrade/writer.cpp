#include "core/io/comtrade/writer.h"

#include "core/text.h"

#include <QDateTime>
#include <QTimeZone>
#include <QtEndian>

#include <algorithm>
#include <array>

namespace pb::io {
namespace {

constexpr auto lineEnd = "\r\n";

class Writer {
public:
    Writer(const signal::Waveform& waveform, const ComtradeOptions& options)
        : m_waveform(waveform), m_stretch(waveform.stretches.front()), m_options(options)
    {
        // Stamps are 32 bits of microseconds; a longer record counts them in larger steps.
        const double lastUs = 1e6 * static_cast<double>(m_stretch.size()) / m_stretch.sampleRateHz;
        while (lastUs / m_timeMultiplier > 4e9)
            m_timeMultiplier *= 10;
        for (const signal::Track& track : m_stretch.phases) {
            const auto [lowest, highest] = std::ranges::minmax(track.samples);
            const double peak = std::max({-lowest, highest, 1e-30});
            m_peaks.push_back(peak);
            // The scale is rounded first, so that the samples are quantised by the very number that the file states.
            m_scales.push_back(
                options.format == DataFormat::Float32 ? 1 : parseNumber(toText(peak / highestRaw(), 12)).value());
        }
    }

    [[nodiscard]] std::string config() const
    {
        const std::string count = std::to_string(m_stretch.phases.size());
        std::vector<std::string> lines{"SIMULATED,PhasorBench," + std::to_string(m_options.revision),
                                       count + ',' + count + "A,0D"};
        std::string unit = m_waveform.unit.empty() ? "NONE" : m_waveform.unit;
        std::ranges::replace_if(
            unit, [](char c) { return c == ',' || c == '\n' || c == '\r'; }, ' ');
        for (std::size_t k = 0; k < m_stretch.phases.size(); ++k) {
            const std::string range =
                toText(m_options.format == DataFormat::Float32 ? m_peaks[k] * 1.001 : highestRaw());
            lines.push_back(join({std::to_string(k + 1), m_waveform.channelNames[k], std::string(1, "ABC"[k]), "", unit,
                                  toText(m_scales[k], 12), "0", "0", '-' + range, range, "1", "1", "P"},
                                 ","));
        }
        const std::string start = QDateTime::fromSecsSinceEpoch(m_options.startSecond, QTimeZone::utc())
                                      .toString("dd/MM/yyyy,HH:mm:ss.000000")
                                      .toStdString();
        lines.insert(lines.end(), {toText(m_waveform.nominalHz), "1",
                                   toText(m_stretch.sampleRateHz, 15) + ',' + std::to_string(m_stretch.size()), start,
                                   start, formatName(), toText(m_timeMultiplier)});
        if (m_options.revision == 2013)
            lines.insert(lines.end(), {"0,0", "0,0"});
        return join(lines, lineEnd) + lineEnd;
    }

    [[nodiscard]] std::string dataHeader() const
    {
        const std::size_t rowBytes = 8 + m_stretch.phases.size() * (m_options.format == DataFormat::Binary ? 2 : 4);
        const std::string bytes = ": " + std::to_string(rowBytes * m_stretch.size());
        return "--- file type: DAT " + formatName() + (m_options.format == DataFormat::Ascii ? "" : bytes) + " ---" +
               lineEnd;
    }

    void writeData(AtomicFile& file) const
    {
        std::string row;
        for (std::int64_t n = 0; n < m_stretch.size(); ++n) {
            const auto put = [&](auto value) {
                if (m_options.format == DataFormat::Ascii) {
                    row += (row.empty() ? "" : ",") + std::to_string(value);
                } else {
                    std::array<char, sizeof value> bytes{};
                    qToLittleEndian(value, bytes.data());
                    row.append(bytes.data(), bytes.size());
                }
            };
            put(static_cast<quint32>(n + 1));
            put(static_cast<quint32>(
                std::llround(1e6 * static_cast<double>(n) / m_stretch.sampleRateHz / m_timeMultiplier)));
            for (std::size_t k = 0; k < m_stretch.phases.size(); ++k) {
                const double raw = m_stretch.phases[k].samples[n] / m_scales[k];
                if (m_options.format == DataFormat::Float32)
                    put(static_cast<float>(raw));
                else if (m_options.format == DataFormat::Binary)
                    put(static_cast<qint16>(std::lround(raw)));
                else
                    put(static_cast<qint32>(std::lround(raw)));
            }
            file.write(m_options.format == DataFormat::Ascii ? row + lineEnd : row);
            row.clear();
        }
    }

private:
    [[nodiscard]] const std::string& formatName() const
    {
        return dataFormatNames()[static_cast<std::size_t>(m_options.format)];
    }

    /// Below each format's marker for a missing value.
    [[nodiscard]] double highestRaw() const
    {
        if (m_options.format == DataFormat::Ascii)
            return 99998;
        return m_options.format == DataFormat::Binary ? 32767 : 2147483647;
    }

    const signal::Waveform& m_waveform;
    const signal::Stretch& m_stretch;
    ComtradeOptions m_options;
    double m_timeMultiplier = 1;
    std::vector<double> m_peaks;
    std::vector<double> m_scales;
};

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

void writeComtrade(const QString& path, const signal::Waveform& waveform, const std::string& description,
                   const ComtradeOptions& options)
{
    const bool combined = extensionOf(path) == u"cff";
    if (options.revision < 2013 &&
        (combined || options.format == DataFormat::Binary32 || options.format == DataFormat::Float32))
        throw errorIn(path, msg("cff files, BINARY32 and FLOAT32 need revision 2013."));
    const Writer writer(waveform, options);
    const std::string header = headerText(description, options.revision);

    AtomicFile main(path);
    if (combined) {
        const auto opening = [](const std::string& name) { return "--- file type: " + name + " ---" + lineEnd; };
        main.write(opening("CFG") + writer.config() + opening("INF") + opening("HDR") + header + writer.dataHeader());
        writer.writeData(main);
        main.commit();
        return;
    }
    const bool capitals = path.endsWith(u"CFG");
    AtomicFile dat(path.chopped(3) + (capitals ? "DAT" : "dat"));
    AtomicFile hdr(path.chopped(3) + (capitals ? "HDR" : "hdr"));
    main.write(writer.config());
    hdr.write(header);
    writer.writeData(dat);
    // No file of the record replaces its predecessor until all three are safely on disk.
    for (AtomicFile* file : {&dat, &hdr, &main})
        file->flush();
    for (AtomicFile* file : {&dat, &hdr, &main})
        file->commit();
}

} // namespace pb::io
