#pragma once

#include <QFileInfo>

/// Qt takes every file name on Linux for UTF-8, and so loses one in a local code page, as an archive from Windows
/// leaves it. Here such a file goes by its decoded name, and Qt reaches it through a link in a temporary folder.
namespace pb::io {

/// Each part between slashes is UTF-8, or else in its likeliest code page.
[[nodiscard]] QString decodeName(const QByteArray& bytes);

/// A word of the command line. Throws InputError if it names a file that its decoded name would not lead to.
[[nodiscard]] QString decodeArgument(const char* word);

/// The path to give to Qt, a library or another program: `path` itself, unless a part of it is in a code page on disk.
[[nodiscard]] QString reachable(const QString& path);
/// Undoes reachable().
[[nodiscard]] QString asNamed(const QString& path);

[[nodiscard]] inline QFileInfo infoOf(const QString& path)
{
    return QFileInfo(reachable(path));
}

/// What that folder holds, by decoded names.
[[nodiscard]] QStringList namesInFolder(const QString& folder);

} // namespace pb::io
