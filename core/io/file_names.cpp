#include "core/io/file_names.h"

#include "core/io/files.h"
#include "core/io/text/decoding.h"

#include <QDir>
#include <QTemporaryDir>

#include <algorithm>
#include <filesystem>
#include <map>
#include <mutex>

namespace pb::io {
namespace {

namespace fs = std::filesystem;

/// Elsewhere the system itself keeps names in Unicode.
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
constexpr bool namesAreBytes = true;
#else
constexpr bool namesAreBytes = false;
#endif

fs::path systemPath(const QString& path)
{
    return QFileInfo(path.isEmpty() ? "." : path).filesystemFilePath();
}

QString nameOfEntry(const fs::path& entry)
{
    return namesAreBytes ? decodeName(QByteArray::fromStdString(entry.filename().string()))
                         : QString::fromStdU16String(entry.filename().u16string());
}

/// None if it cannot be read.
std::vector<fs::path> entriesOf(const QString& folder)
{
    std::vector<fs::path> entries;
    std::error_code error;
    for (fs::directory_iterator each(systemPath(folder), error); !error && each != fs::directory_iterator();
         each.increment(error))
        entries.push_back(each->path());
    return entries;
}

/// They last until the program ends, since a path may be held that long.
class Links {
public:
    [[nodiscard]] static Links& all()
    {
        static Links links;
        return links;
    }

    /// A link to `target`, which the user knows as `path`, with the same last part.
    [[nodiscard]] QString to(const fs::path& target, const QString& path)
    {
        const std::scoped_lock lock(m_mutex);
        if (!m_folder)
            m_folder.emplace();
        if (!m_folder->isValid())
            return path;
        std::error_code error;
        const auto [entry, isNew] = m_links.try_emplace({path, fs::absolute(target, error)});
        if (isNew) {
            entry->second = m_folder->filePath(QString::number(m_links.size()) + u'/' + path.section(u'/', -1));
            fs::create_directory(systemPath(entry->second).parent_path(), error);
            fs::create_symlink(entry->first.second, systemPath(entry->second), error);
        }
        return entry->second;
    }

    [[nodiscard]] QString undone(const QString& path) const
    {
        const std::scoped_lock lock(m_mutex);
        for (const auto& [key, link] : m_links) {
            if (path == link || path.startsWith(link + u'/'))
                return key.first + path.mid(link.size());
        }
        return path;
    }

private:
    mutable std::mutex m_mutex;
    std::optional<QTemporaryDir> m_folder;
    std::map<std::pair<QString, fs::path>, QString> m_links;
};

} // namespace

QString decodeName(const QByteArray& bytes)
{
    QStringList parts;
    for (const QByteArray& part : bytes.split('/'))
        parts << QString::fromUtf8(part.isValidUtf8() ? part : decodeText(part).utf8);
    return parts.join(u'/');
}

QString decodeArgument(const char* word)
{
    if (!namesAreBytes || QByteArrayView(word).isValidUtf8())
        return QString::fromLocal8Bit(word);
    const QString name = decodeName(word);
    std::error_code error;
    if (fs::exists(word, error) && !fs::equivalent(word, systemPath(reachable(name)), error))
        throw errorIn(name, msg("its name is not in UTF-8, and cannot be told from another file's. Rename it."));
    return name;
}

QString reachable(const QString& path)
{
    // Qt makes a path absolute before it writes there.
    if (namesAreBytes && !path.isEmpty() && QDir::isRelativePath(path) &&
        QDir::currentPath().contains(QChar::ReplacementCharacter))
        return reachable(decodeName(QByteArray::fromStdString(fs::current_path().string())) + u'/' + path);
    const auto isAscii = [](QChar c) { return c.unicode() < 0x80; };
    if (!namesAreBytes || std::ranges::all_of(path, isAscii) || QFileInfo::exists(path))
        return path;
    const qsizetype nameAt = path.lastIndexOf(u'/') + 1;
    const QString folder = nameAt > 0 ? reachable(path.left(nameAt - 1)) + u'/' : QString();
    const QString name = path.mid(nameAt);
    if (std::ranges::all_of(name, isAscii) || QFileInfo::exists(folder + name))
        return folder + name;
    std::vector<fs::path> entries = entriesOf(folder);
    std::erase_if(entries, [&](const fs::path& entry) { return nameOfEntry(entry) != name; });
    return entries.size() == 1 ? Links::all().to(entries.front(), path) : folder + name;
}

QString asNamed(const QString& path)
{
    return Links::all().undone(path);
}

QStringList namesInFolder(const QString& folder)
{
    QStringList names;
    std::ranges::transform(entriesOf(reachable(folder)), std::back_inserter(names), nameOfEntry);
    names.sort();
    return names;
}

} // namespace pb::io
