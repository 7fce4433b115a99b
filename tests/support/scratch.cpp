#include "tests/support/scratch.h"

#include "core/io/text/cells.h"

#include <QJsonDocument>
#include <QProcess>

namespace pb::test {

QString Scratch::write(const QString& name, const QByteArray& bytes) const
{
    io::writeFile(path(name), io::viewOf(bytes), io::Replacing::ItsOriginal);
    return path(name);
}

QByteArray Scratch::read(const QString& name) const
{
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString warningsOf(const std::vector<Message>& warnings)
{
    return QString::fromStdString(Message::joined(warnings, " ").text());
}

QString publicRecordings()
{
    const QString folder = PHASORBENCH_SOURCE_DIR "/../shared/recordings/";
    return QFile::exists(folder + "expected.json") ? folder : QString();
}

QJsonObject ProgramRun::json() const
{
    return QJsonDocument::fromJson(out).object();
}

QList<QMap<QString, QString>> ProgramRun::csv() const
{
    const QByteArrayList lines = out.trimmed().split('\n');
    const QStringList names = QString(lines.front()).split(u',');
    QList<QMap<QString, QString>> rows;
    std::vector<std::string_view> cells;
    for (const QByteArray& line : lines.mid(1)) {
        io::splitCells(io::viewOf(line), ',', cells);
        QMap<QString, QString>& row = rows.emplace_back();
        for (int i = 0; i < std::ssize(cells); ++i)
            row[names.value(i)] = QString::fromStdString(io::cellText(cells[i]));
    }
    return rows;
}

ProgramRun runProgram(const QString& program, const QStringList& arguments)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(program, arguments);
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {.exitCode = ended ? process.exitCode() : -1,
            .out = process.readAllStandardOutput(),
            .err = process.readAllStandardError()};
}

ProgramRun runBench(const QStringList& arguments)
{
    return runProgram(PHASORBENCH_PROGRAM, arguments);
}

} // namespace pb::test
