#pragma once

#include "core/io/files.h"

namespace pb::engine::stream {

/// A raw dump that grows as frames come, so that whatever ends a recording, the frames so far are on the disk. An
/// earlier file of that name stays until there is data to put in its place.
class DumpFile {
public:
    /// Throws InputError if the file cannot be made, or is an input.
    explicit DumpFile(QString path);

    /// Each takes one whole frame, which waits for flush().
    void addData(std::string_view frame);
    void addOther(std::string_view frame);
    /// Throws InputError. The file then ends with the last frame of the flush before.
    void flush();
    /// Keeps a configuration that no data followed, unless that would replace a file. Throws InputError.
    void close();

    [[nodiscard]] const QString& path() const { return m_path; }
    /// These two count what has reached the file.
    [[nodiscard]] std::int64_t dataFrames() const { return m_dataFrames; }
    [[nodiscard]] std::int64_t bytes() const { return m_bytes; }

private:
    void write();
    [[noreturn]] void fail();

    QString m_path;
    QFile m_file;
    std::string m_waiting;
    std::int64_t m_waitingDataFrames = 0;
    std::int64_t m_dataFrames = 0;
    std::int64_t m_bytes = 0;
};

} // namespace pb::engine::stream
