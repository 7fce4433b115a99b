#pragma once

#include "core/project/project_file.h"

#include <QObject>

namespace pb::ui {

class MainWindow;
class Session;

/// New, open and save for the whole set-up, with the questions that opening one can raise.
class ProjectCommands : public QObject {
    Q_OBJECT

public:
    ProjectCommands(Session& session, MainWindow& window);

    void startAfresh();
    /// Throws InputError.
    void open(const io::JsonNode& root);
    /// Opens the state that was kept, as a project without a name.
    void restore(const QString& path);
    void save();
    void askToSave();

signals:
    void done(const QString& text);

private:
    void adopt(project::SavedProject saved, const QString& path);
    /// Each is false if the user gives up.
    [[nodiscard]] bool locateFiles(project::Project& project);
    [[nodiscard]] bool locate(QString& path, const QString& patterns);
    void askAboutPrograms(project::Project& project);
    void saveTo(const QString& path);

    Session& m_session;
    MainWindow& m_window;
};

} // namespace pb::ui
