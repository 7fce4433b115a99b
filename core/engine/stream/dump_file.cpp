#include "core/engine/stream/dump_file.h"
#include "core/io/file_names.h"

#include <QFileInfo>

namespace pb::engine::stream {
namespace {

/// A device could send nothing but headers for ever.
constexpr std::size_t mostWaitingBytes = 1 << 20;

bool isPipeOrDevice(const QString& path)
{
    const QFileInfo info(path);
    return info.exists() && !info.isFile() && !info.isDir();
}

} // namespace

DumpFile::DumpFile(QString path) : m_path(std::move(path)), m_file(io::reachable(m_path))
{
    if (!isPipeOrDevice(m_path))
        const io::AtomicFile trial(m_path);
    else if (!m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        fail();
}

void DumpFile::addData(std::string_view frame)
{
    m_waiting += frame;
    ++m_waitingDataFrames;
}

void DumpFile::addOther(std::string_view frame)
{
    m_waiting += frame;
}

void DumpFile::flush()
{
    if (m_file.isOpen() || m_waitingDataFrames > 0 || m_waiting.size() > mostWaitingBytes)
        write();
}

void DumpFile::close()
{
    flush();
    if (!m_file.exists())
        write();
    m_file.close();
}

void DumpFile::write()
{
    if (m_waiting.empty())
        return;
    const bool isFirst = !m_file.isOpen();
    if (isFirst)
        io::writeFile(m_path, m_waiting);
    else if (m_file.write(m_waiting.data(), std::ssize(m_waiting)) != std::ssize(m_waiting))
        fail();
    m_bytes += std::ssize(m_waiting);
    m_dataFrames += std::exchange(m_waitingDataFrames, 0);
    m_waiting.clear();
    if (isFirst && !m_file.open(QIODevice::Append | QIODevice::Unbuffered))
        fail();
}

void DumpFile::fail()
{
    // As in AtomicFile: Qt loses the cause if part of a block was written.
    const QString cause = m_file.isOpen() ? qt_error_string() : m_file.errorString();
    if (m_file.isOpen() && !m_file.isSequential())
        m_file.resize(m_bytes);
    throw io::errorIn(m_path, msg("it cannot be written (%1).", cause));
}

} // namespace pb::engine::stream
