#include "ui/shell/desktop.h"

#include "core/project/project_file.h"
#include "ui/shell/preferences.h"
#include "ui/shell/project_commands.h"

#include <QDir>
#include <QScreen>

namespace pb::ui {

Desktop::Desktop(const QString& path)
{
    applyColourScheme(Preferences().colourScheme());
    makeWindow();
    m_keeper.setSingleShot(true);
    m_keeper.setInterval(3000);
    connect(&m_keeper, &QTimer::timeout, this, &Desktop::keepState);
    connect(&m_session, &Session::changed, &m_keeper, qOverload<>(&QTimer::start));
    if (!path.isEmpty())
        m_window->open(path);
    else if (const QString state = Preferences().keptStatePath(); !state.isEmpty())
        m_window->projects().restore(state);
}

Desktop::~Desktop()
{
    keepState();
}

void Desktop::makeWindow()
{
    m_language.reset();
    m_language.emplace(Preferences().language());
    auto window = std::make_unique<MainWindow>(m_session);
    const QSize room = window->screen()->availableSize();
    window->resize(window->size().expandedTo(room * 0.85).boundedTo(room));
    window->restoreGeometry(m_window ? m_window->saveGeometry() : Preferences().geometry());
    if (m_window)
        window->setView(m_window->view());
    window->show();
    connect(window.get(), &MainWindow::languageChosen, this, &Desktop::makeWindow, Qt::QueuedConnection);
    m_window = std::move(window);
}

void Desktop::keepState()
{
    Preferences preferences;
    preferences.setGeometry(m_window->saveGeometry());
    if (m_session.isLoading())
        return;
    try {
        const QString path = preferences.lastStatePath();
        QDir().mkpath(QFileInfo(path).path());
        io::writeFile(path, io::viewOf(project::projectText({m_session.project(), m_window->view()}, path)),
                      io::Replacing::ItsOriginal);
    } catch (const InputError& error) {
        qWarning("%s", error.what());
    }
}

} // namespace pb::ui
