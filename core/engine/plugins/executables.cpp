#include "core/engine/plugins/executables.h"

#include <QFileInfo>
#include <QStandardPaths>

#ifdef Q_OS_DARWIN
#include <array>
#include <climits>
#include <mach-o/dyld.h>
#endif

namespace pb::engine::plugins {
namespace {

/// Most commands have no QCoreApplication to ask. Windows needs none of this: it looks beside a program by itself.
QString runningProgram()
{
#ifdef Q_OS_DARWIN
    std::array<char, PATH_MAX> path{};
    std::uint32_t size = path.size();
    return _NSGetExecutablePath(path.data(), &size) == 0 ? QFile::decodeName(path.data()) : QString();
#else
    return "/proc/self/exe";
#endif
}

} // namespace

QString pythonInterpreter()
{
    if (const QString named = qEnvironmentVariable("PHASORBENCH_PYTHON"); !named.isEmpty())
        return named;
#ifdef Q_OS_WIN
    const QStringList names{"python", "py", "python3"};
#else
    const QStringList names{"python3", "python"};
#endif
    for (const QString& name : names) {
        // What Windows keeps in that folder may only open its Store.
        const QString path = QStandardPaths::findExecutable(name);
        if (!path.isEmpty() && !path.contains(u"/Microsoft/WindowsApps/"))
            return path;
    }
    return names.front();
}

QString libraryHost()
{
    const QString name = "phasorbench-library-host";
    const QString program = QFileInfo(runningProgram()).canonicalFilePath();
    const QString beside =
        program.isEmpty() ? QString() : QStandardPaths::findExecutable(name, {QFileInfo(program).absolutePath()});
    return beside.isEmpty() ? name : beside;
}

} // namespace pb::engine::plugins
