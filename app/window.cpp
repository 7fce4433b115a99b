#include "app/command.h"
#include "ui/shell/desktop.h"

#include <QApplication>

namespace pb::app {

int runWindow(int argc, char** argv, const QString& path)
{
#ifdef Q_OS_LINUX
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        throw InputError(
            msg("There is no display to open the window on. Add --help to see the commands that need none."));
#endif
    const QApplication application(argc, argv);
    QApplication::setApplicationName("PhasorBench");
    QApplication::setDesktopFileName("phasorbench");
    const ui::Desktop desktop(path);
    return QApplication::exec();
}

} // namespace pb::app
