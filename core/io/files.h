#pragma once

#include "core/input_error.h"

#include <QByteArray>
#include <QFile>
#include <QSaveFile>
#include <QString>

/// Lets a QString be a value of a Message. It stands beside QString so that msg() finds it.
[[nodiscard]] inline pb::Message asMessage(const QString& value)
{
    return pb::Message::verbatim(value.toStdString());
}

namespace pb::io {

/// "FILE: cause"
[[nodiscard]] InputError errorIn(const QString& path, const Message& cause);
/// "FILE, line N: cause", counting from 1.
[[nodiscard]] InputError errorAt(const QString& path, std::size_t line, const Message& cause);

/// Opens `file` for reading. Throws InputError, also if it is a folder or empty.
void openForReading(QFile& file);

/// The whole file. Throws InputError, also if it is longer than `mostBytes`.
[[nodiscard]] QByteArray readFile(const QString& path, qint64 mostBytes);

/// The extension in lower case, without its dot.
[[nodiscard]] QString extensionOf(const QString& path);

/// A file that replaces its target only on commit(), so that a failure leaves the earlier file whole.
/// A pipe or a device is written to as it is. Every step throws InputError.
class AtomicFile {
public:
    explicit AtomicFile(const QString& path);

    void write(std::string_view bytes);
    /// Makes sure that everything written has reached the disk, without replacing the target yet.
    void flush();
    void commit();

private:
    [[noreturn]] void fail() const;

    QSaveFile m_replacement;
    QFile m_stream;
    QFileDevice& m_file; ///< whichever of the two is in use
};

void writeFile(const QString& path, std::string_view bytes);

[[nodiscard]] inline std::string_view viewOf(const QByteArray& bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

/// Receives a long output piece by piece.
using Sink = std::function<void(std::string_view)>;

} // namespace pb::io
