#pragma once

#include "core/io/recording.h"

#include <QJsonObject>
#include <QTemporaryDir>

namespace pb::test {

/// A folder that is removed after the test.
class Scratch {
public:
    [[nodiscard]] QString path(const QString& name) const { return m_folder.filePath(name); }
    /// Returns the file's path.
    QString write(const QString& name, const QByteArray& bytes) const;
    [[nodiscard]] QByteArray read(const QString& name) const;

private:
    QTemporaryDir m_folder;
};

[[nodiscard]] QString warningsOf(const std::vector<Message>& warnings);

/// The folder of public recordings beside the project; empty if it is not there.
[[nodiscard]] QString publicRecordings();

struct ProgramRun {
    int exitCode = -1;
    QByteArray out;
    QString err;

    [[nodiscard]] QJsonObject json() const;
    /// The rows of its CSV output, by column name.
    [[nodiscard]] QList<QMap<QString, QString>> csv() const;
};

[[nodiscard]] ProgramRun runProgram(const QString& program, const QStringList& arguments);
/// Runs phasorbench without any display.
[[nodiscard]] ProgramRun runBench(const QStringList& arguments);

} // namespace pb::test

#define SKIP_WITHOUT_PUBLIC_RECORDINGS()                                                                               \
    do {                                                                                                               \
        if (pb::test::publicRecordings().isEmpty())                                                                    \
            QSKIP("../shared/recordings is absent");                                                                   \
    } while (false)
