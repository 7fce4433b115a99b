#include "core/io/files.h"

#include "core/io/file_names.h"

#include <QDir>

#include <filesystem>
#include <mutex>
#include <set>

#ifdef Q_OS_UNIX
#include <cerrno>
#include <unistd.h>
#endif

namespace pb::io {
namespace {

bool isStream(const QString& path)
{
    const QFileInfo info = infoOf(path);
    return info.exists() && !info.isFile() && !info.isDir();
}

/// With every link followed, as far as its folder exists.
QString resolved(const QString& path)
{
    // Followed further, a name in a code page would be lost.
    if (const QString link = reachable(path); link != path)
        return QDir::cleanPath(link);
    constexpr int mostLinks = 40;
    QFileInfo info(path);
    for (int links = 0; !info.exists() && info.isSymLink() && links < mostLinks; ++links)
        info.setFile(info.symLinkTarget());
    if (info.exists())
        return info.canonicalFilePath();
    const QString folder = QFileInfo(info.path()).canonicalFilePath();
    return folder.isEmpty() ? info.absoluteFilePath() : QDir(folder).filePath(info.fileName());
}

/// The one piece of state that the whole program shares, since a guard that must be handed on gets forgotten.
class Inputs {
public:
    [[nodiscard]] static Inputs& all()
    {
        static Inputs inputs;
        return inputs;
    }

    void add(const QString& path)
    {
        const std::scoped_lock lock(m_mutex);
        if (!path.startsWith(u":/") && infoOf(path).isFile())
            m_paths.insert(resolved(path));
    }

    [[nodiscard]] bool contain(const QString& path) const
    {
        const std::scoped_lock lock(m_mutex);
        return infoOf(path).isFile() &&
               std::ranges::any_of(m_paths, [&](const QString& input) { return isSameFile(input, path); });
    }

private:
    mutable std::mutex m_mutex;
    std::set<QString> m_paths;
};

} // namespace

InputError errorIn(const QString& path, const Message& cause)
{
    return InputError(msg("%1: %2", QDir::toNativeSeparators(asNamed(path)), cause));
}

InputError errorAt(const QString& path, std::size_t line, const Message& cause)
{
    return InputError(msg("%1, line %2: %3", QDir::toNativeSeparators(asNamed(path)), line, cause));
}

FileRead FileRead::of(const QString& path, const QByteArray& bytes)
{
    return {path, QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().toStdString()};
}

InputFile::InputFile(const QString& path, Checksum checksum) : m_file(reachable(path))
{
    const QFileInfo info(m_file);
    if (!info.exists())
        throw errorIn(path, msg("there is no such file."));
    if (!info.isFile())
        throw errorIn(path, msg("this is a folder or a device, not a file."));
    protect({path});
    if (!m_file.open(ReadOnly | Unbuffered))
        throw errorIn(path, msg("it cannot be read (%1).", m_file.errorString()));
    if (m_file.size() == 0)
        throw errorIn(path, msg("the file is empty."));
    if (checksum == Checksum::Taken)
        m_hash.emplace(QCryptographicHash::Sha256);
    QIODevice::open(ReadOnly);
}

bool InputFile::seek(qint64 position)
{
    hashUpTo(position);
    return QIODevice::seek(position) && m_file.seek(position);
}

qint64 InputFile::readData(char* data, qint64 most)
{
    const qint64 known = m_hashed - m_file.pos();
    const qint64 count = m_file.read(data, most);
    if (count < 0)
        setErrorString(m_file.errorString());
    if (m_hash && count > known) {
        m_hash->addData(QByteArrayView(data + known, count - known));
        m_hashed += count - known;
    }
    return count;
}

void InputFile::hashUpTo(qint64 end)
{
    if (!m_hash || m_hashed >= end)
        return;
    QByteArray block(1 << 16, '\0');
    m_file.seek(m_hashed);
    while (m_hashed < end) {
        if (readData(block.data(), block.size()) <= 0)
            break;
    }
}

FileRead InputFile::finish()
{
    hashUpTo(size());
    return {asNamed(path()), m_hash ? m_hash->result().toHex().toStdString() : ""};
}

void protect(const QStringList& paths)
{
    for (const QString& path : paths)
        Inputs::all().add(path);
}

bool isInput(const QString& path)
{
    return Inputs::all().contain(path);
}

bool isSameFile(const QString& path, const QString& other)
{
    std::error_code notBothThere;
    return std::filesystem::equivalent(infoOf(path).filesystemFilePath(), infoOf(other).filesystemFilePath(),
                                       notBothThere) ||
           resolved(path) == resolved(other);
}

QByteArray readFile(const QString& path, qint64 mostBytes)
{
    InputFile file(path, InputFile::Checksum::Skipped);
    if (file.size() > mostBytes) {
        throw errorIn(
            path, msg("the file has %1 bytes; the limit for its kind is %2 MB.", file.size(), mostBytes / 1'000'000));
    }
    QByteArray bytes = file.readAll();
    if (!file.atEnd())
        throw errorIn(path, msg("it cannot be read (%1).", file.errorString()));
    return bytes;
}

QString extensionOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

AtomicFile::AtomicFile(const QString& path, Replacing replacing)
    : m_replacement(reachable(path)), m_stream(m_replacement.fileName()),
      m_file(isStream(path) ? static_cast<QFileDevice&>(m_stream) : m_replacement)
{
    if (replacing == Replacing::NoInput && isInput(path))
        throw errorIn(path, msg("this is an input, and writing would replace it. Give another name."));
    if (const QFileInfo link = infoOf(path);
        link.isSymLink() && link.symLinkTarget().contains(QChar::ReplacementCharacter))
        throw errorIn(path, msg("a file whose name is not in UTF-8 cannot be replaced. Give another name."));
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

void writeFile(const QString& path, std::string_view bytes, Replacing replacing)
{
    AtomicFile file(path, replacing);
    file.write(bytes);
    file.commit();
}

} // namespace pb::io
