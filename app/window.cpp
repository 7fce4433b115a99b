#include "app/command.h"
#include "ui/appearance.h"
#include "ui/main_window.h"
#include "ui/session.h"

#include <QApplication>
#include <QScreen>

namespace pb::app {

int runWindow(int argc, char** argv)
{
#ifdef Q_OS_LINUX
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        throw InputError(
            msg("There is no display to open the window on. Add --help to see the commands that need none."));
#endif
    const QApplication application(argc, argv);
    QApplication::setApplicationName("PhasorBench");
    ui::applyColourScheme(ui::ColourScheme::System);

    ui::Session session;
    ui::MainWindow window(session);
    const QSize room = window.screen()->availableSize();
    window.resize(window.size().expandedTo(room * 0.85).boundedTo(room));
    window.show();
    if (QApplication::arguments().size() > 1)
        window.open(QApplication::arguments().at(1));
    return QApplication::exec();
}

} // namespace pb::app
