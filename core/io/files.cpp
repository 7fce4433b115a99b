#include "core/io/files.h"

#include <QDir>
#include <QFileInfo>

#ifdef Q_OS_UNIX
#include <cerrno>
#include <unistd.h>
#endif

namespace pb::io {
namespace {

bool isStream(const QString& path)
{
    const QFileInfo info(path);
    return info.exists() && !info.isFile() && !info.isDir();
}

} // namespace

InputError errorIn(const QString& path, const Message& cause)
{
    return InputError(msg("%1: %2", QDir::toNativeSeparators(path), cause));
}

InputError errorAt(const QString& path, std::size_t line, const Message& cause)
{
    return InputError(msg("%1, line %2: %3", QDir::toNativeSeparators(path), line, cause));
}

void openForReading(QFile& file)
{
    const QFileInfo info(file);
    if (!info.exists())
        throw errorIn(file.fileName(), msg("there is no such file."));
    if (!info.isFile())
        throw errorIn(file.fileName(), msg("this is a folder or a device, not a file."));
    if (!file.open(QIODevice::ReadOnly))
        throw errorIn(file.fileName(), msg("it cannot be read (%1).", file.errorString()));
    if (file.size() == 0)
        throw errorIn(file.fileName(), msg("the file is empty."));
}

QByteArray readFile(const QString& path, qint64 mostBytes)
{
    QFile file(path);
    openForReading(file);
    if (file.size() > mostBytes) {
        throw errorIn(
            path, msg("the file has %1 bytes; the limit for its kind is %2 MB.", file.size(), mostBytes / 1'000'000));
    }
    QByteArray bytes = file.readAll();
    if (file.error() != QFile::NoError)
        throw errorIn(path, msg("it cannot be read (%1).", file.errorString()));
    return bytes;
}

QString extensionOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

AtomicFile::AtomicFile(const QString& path)
    : m_replacement(path), m_stream(path), m_file(isStream(path) ? static_cast<QFileDevice&>(m_stream) : m_replacement)
{
    if (!m_file.open(QIODevice::WriteOnly))
        fail();
}

void AtomicFile::write(std::string_view bytes)
{
    if (m_file.write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes))
        fail();
}

void AtomicFile::flush()
{
    if (!m_file.flush())
        fail();
#ifdef Q_OS_UNIX
    // A network disk may only now turn out to be full. What cannot be synced at all has not failed.
    if (fsync(m_file.handle()) != 0 && (errno == ENOSPC || errno == EDQUOT || errno == EIO))
        fail();
#endif
}

void AtomicFile::commit()
{
    // QSaveFile::commit() would rename the file even if its own last flush failed.
    flush();
    if (m_replacement.isOpen() && !m_replacement.commit())
        fail();
}

void AtomicFile::fail() const
{
    // Qt loses the cause if part of a block was written. While the file is open, the system's last error is that cause.
    const QString cause = m_file.isOpen() ? qt_error_string() : m_file.errorString();
    throw errorIn(m_file.fileName(), msg("it cannot be written (%1).", cause));
}

void writeFile(const QString& path, std::string_view bytes)
{
    AtomicFile file(path);
    file.write(bytes);
    file.commit();
}

} // namespace pb::io
