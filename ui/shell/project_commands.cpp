#include "ui/shell/project_commands.h"

#include "core/io/file_names.h"
#include "core/io/formats.h"
#include "ui/charts/dialogs.h"
#include "ui/charts/format.h"
#include "ui/session/session.h"
#include "ui/shell/main_window.h"
#include "ui/shell/preferences.h"
#include "ui/shell/question.h"

#include <QDir>
#include <QEvent>
#include <QPointer>

namespace pb::ui {

ProjectCommands::ProjectCommands(Session& session, MainWindow& window)
    : QObject(&window), m_session(session), m_window(window)
{
    window.installEventFilter(this);
}

bool ProjectCommands::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::Close || mayLeave())
        return false;
    event->ignore();
    return true;
}

bool ProjectCommands::mayLeave()
{
    if (!m_session.isModified())
        return true;
    const QString reply =
        ask(&m_window, tx("Unsaved changes"), tx("Save the changes to %1?", QFileInfo(m_session.path()).fileName()),
            {{"saveChanges", tx("Save"), QMessageBox::AcceptRole},
             {"discard", tx("Discard"), QMessageBox::DestructiveRole},
             {"cancel", tx("Cancel"), QMessageBox::RejectRole}},
            0);
    if (reply == u"saveChanges")
        save();
    return reply == u"discard" || !m_session.isModified();
}

void ProjectCommands::startAfresh()
{
    if (mayLeave())
        adopt({project::defaultProject()}, {});
}

void ProjectCommands::open(const io::JsonNode& root)
{
    // A file that cannot be opened is refused before anything is asked.
    project::SavedProject saved = project::projectFromJson(root);
    const bool isOpenAndChanged = m_session.isModified() && QFileInfo(root.path()) == QFileInfo(m_session.path());
    if (!mayLeave())
        return;
    // Its changes may just have been saved.
    if (isOpenAndChanged)
        saved = project::projectFromJson(io::JsonNode::load(root.path()));
    adopt(std::move(saved), QFileInfo(root.path()).absoluteFilePath());
}

void ProjectCommands::restore(const QString& path)
{
    try {
        project::SavedProject saved = project::projectFromJson(io::JsonNode::load(path));
        // Nobody chose to open this, so a lost file that is not even in use is not worth a question.
        if (!saved.project.usesRecording && saved.project.recording &&
            !io::infoOf(saved.project.recording->path).exists())
            saved.project.recording.reset();
        adopt(std::move(saved), {});
    } catch (const InputError& error) {
        showError(&m_window, msg("The last state could not be restored. %1", error.message()));
    }
}

void ProjectCommands::adopt(project::SavedProject saved, const QString& path)
{
    const project::Project asSaved = saved.project;
    if (!locateFiles(saved.project))
        return;
    askAboutPrograms(saved.project);
    m_session.openProject(saved.project, {.path = path, .saved = asSaved}, [window = QPointer(&m_window), saved, path] {
        if (!path.isEmpty())
            Preferences().addRecentFile(path);
        if (window == nullptr)
            return;
        window->setView(saved.view);
        if (!saved.warnings.empty() && !path.isEmpty())
            showError(window, Message::joined(saved.warnings, "\n\n"));
    });
}

bool ProjectCommands::locateFiles(project::Project& project)
{
    std::optional<project::RecordingChoice>& recording = project.recording;
    if (recording && !locate(recording->path, io::filePatterns(io::Content::Samples)))
        return false;
    if (recording && recording->path.isEmpty())
        recording.reset();
    if (recording && recording->device && !locate(recording->device->path, io::filePatterns(io::Content::Phasors)))
        return false;
    if (recording && recording->device && recording->device->path.isEmpty())
        recording->device.reset();
    return true;
}

/// Leaves `path` empty if the user goes on without the file.
bool ProjectCommands::locate(QString& path, const QString& patterns)
{
    while (!io::infoOf(path).exists()) {
        const QString reply = ask(&m_window, tx("Open a project"),
                                  tx("The project uses %1, which is no longer there.", QDir::toNativeSeparators(path)),
                                  {{"locate", tx("Locate it…"), QMessageBox::AcceptRole},
                                   {"without", tx("Open without it"), QMessageBox::DestructiveRole},
                                   {"cancel", tx("Cancel"), QMessageBox::RejectRole}});
        if (reply != u"locate") {
            path.clear();
            return reply == u"without";
        }
        const QString name = QFileInfo(path).fileName();
        if (const QString found = askWhatToOpen(&m_window, tx("Locate %1", name), tx("Recording"), patterns);
            !found.isEmpty())
            path = found;
    }
    return true;
}

void ProjectCommands::askAboutPrograms(project::Project& project)
{
    const QStringList programs = programsOf(project);
    if (programs.isEmpty() ||
        ask(&m_window, tx("Open a project"),
            tx("These estimators are programs, which can do anything that you can:") + "\n\n" + programs.join(u'\n') +
                "\n\n" + tx("Run them only if you trust where they came from."),
            {{"run", tx("Run them"), QMessageBox::AcceptRole},
             {"untick", tx("Leave them unticked"), QMessageBox::RejectRole}}) == u"run")
        return;
    for (project::EstimatorEntry& entry : project.estimators)
        entry.enabled = entry.enabled && !entry.spec.method().external;
}

void ProjectCommands::save()
{
    if (m_session.path().isEmpty())
        askToSave();
    else
        saveTo(m_session.path());
}

void ProjectCommands::askToSave()
{
    const QString path =
        askWhereToSave(&m_window, tx("Save project"),
                       m_session.path().isEmpty() ? "project" : QFileInfo(m_session.path()).completeBaseName(),
                       {{"json", tx("Project")}});
    if (!path.isEmpty())
        saveTo(path);
}

void ProjectCommands::saveTo(const QString& path)
{
    try {
        project::saveProject({m_session.project(), m_window.view()}, path);
    } catch (const InputError& error) {
        showError(&m_window, error.message());
        return;
    }
    m_session.markSaved(path);
    Preferences().addRecentFile(path);
    emit done(tx("Saved %1", QDir::toNativeSeparators(path)));
}

} // namespace pb::ui
