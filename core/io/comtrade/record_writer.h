#pragma once

#include "core/io/comtrade/writer.h"

#include <deque>
#include <span>

namespace pb::io {

/// All that a record's cfg says of its samples, which must be known before the first is written.
struct RecordShape {
    std::vector<std::string> channelNames; ///< of one phase or three
    std::vector<double> peaks;             ///< for each channel; it spans the format's whole range
    std::string unit;
    double nominalHz = 0;
    double sampleRateHz = 0;
    std::int64_t samples = 0;
};

/// Writes a generated COMTRADE record piece by piece, so that it need not fit in memory. Every step throws InputError.
class RecordWriter {
public:
    /// `path` is a .cfg, which gets its .dat and .hdr beside it, or a .cff.
    RecordWriter(const QString& path, RecordShape shape, const std::string& description,
                 const ComtradeOptions& options);

    /// The next samples: as many for each channel.
    void append(const std::vector<std::span<const double>>& channels);
    /// Makes sure that every file has reached the disk, without replacing any yet.
    void flush();
    /// No file of the record replaces its predecessor until all are safely on disk.
    void commit();

    /// Of one sample of every channel. In ASCII, that is at most.
    [[nodiscard]] static std::int64_t rowBytes(DataFormat format, std::size_t channels);

private:
    [[nodiscard]] std::string config() const;
    [[nodiscard]] std::string dataHeader() const;
    void appendRow(std::string& bytes, const std::vector<std::span<const double>>& channels, std::size_t index);

    RecordShape m_shape;
    ComtradeOptions m_options;
    double m_timeMultiplier = 1;
    std::vector<double> m_scales;
    std::int64_t m_written = 0;
    std::deque<AtomicFile> m_files; ///< the samples go to the first
};

} // namespace pb::io
