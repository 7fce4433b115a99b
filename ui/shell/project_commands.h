#pragma once

#include "core/project/project_file.h"

#include <QObject>

namespace pb::ui {

class MainWindow;
class Session;

/// New, open and save for the whole set-up, with the questions that opening one can raise. Whatever would drop
/// unsaved changes to a named project asks first; that includes closing the window.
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

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// False if the user wants to stay, or wanted the changes saved and that failed.
    [[nodiscard]] bool mayLeave();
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
