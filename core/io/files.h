#pragma once

#include "core/input_error.h"

#include <QByteArray>
#include <QCryptographicHash>
#include <QFile>
#include <QSaveFile>
#include <QStringList>

#include <optional>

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

// Every file is read through InputFile and written through AtomicFile. So no output can replace an input, for as long
// as the program runs and by whatever path or link.

/// What a result was made from.
struct FileRead {
    QString path;
    std::string sha256; ///< of the bytes as they were read, in hexadecimal

    [[nodiscard]] static FileRead of(const QString& path, const QByteArray& bytes);
};

/// An open file, which is an input from then on.
class InputFile final : public QIODevice {
public:
    enum class Checksum { Taken, Skipped };

    /// Throws InputError, also if it is a folder or empty.
    explicit InputFile(const QString& path, Checksum checksum = Checksum::Taken);

    [[nodiscard]] QString path() const { return m_file.fileName(); }
    [[nodiscard]] qint64 size() const override { return m_file.size(); }
    bool seek(qint64 position) override;

    /// The checksum covers what was left unread too. It is empty if it was skipped.
    [[nodiscard]] FileRead finish();

private:
    qint64 readData(char* data, qint64 most) override;
    qint64 writeData(const char* /*data*/, qint64 /*count*/) override { return -1; }
    void hashUpTo(qint64 end);

    QFile m_file;
    std::optional<QCryptographicHash> m_hash;
    qint64 m_hashed = 0;
};

/// Makes inputs of files that are not read here: a plug-in, the rest of a record, or whatever a project names.
void protect(const QStringList& paths);
/// Whether writing there would replace an input.
[[nodiscard]] bool isInput(const QString& path);

/// The whole file. Throws InputError, also if it is longer than `mostBytes`.
[[nodiscard]] QByteArray readFile(const QString& path, qint64 mostBytes);

/// The extension in lower case, without its dot.
[[nodiscard]] QString extensionOf(const QString& path);

enum class Replacing {
    NoInput,
    ItsOriginal, ///< an input may be replaced: this is the saving of what was opened from it
};

/// A file that replaces its target only on commit(), so that a failure leaves the earlier file whole.
/// A pipe or a device is written to as it is. Every step throws InputError.
class AtomicFile {
public:
    explicit AtomicFile(const QString& path, Replacing replacing = Replacing::NoInput);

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

void writeFile(const QString& path, std::string_view bytes, Replacing replacing = Replacing::NoInput);

/// Whether both paths lead to one file, which need not exist yet.
[[nodiscard]] bool isSameFile(const QString& path, const QString& other);

[[nodiscard]] inline std::string_view viewOf(const QByteArray& bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

/// Receives a long output piece by piece.
using Sink = std::function<void(std::string_view)>;

} // namespace pb::io
