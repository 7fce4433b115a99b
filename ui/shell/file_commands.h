#pragma once

#include "ui/session/session.h"

class QWidget;

namespace pb::ui {

class ProjectCommands;

/// Opens a file of any kind in the window, with the dialogs that go with it.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Session& session, ProjectCommands& projects, QWidget* window);

    /// A recording, phasors, a project, a scenario, a profile, a plan, a baseline or an estimator: whichever it is.
    void open(const QString& path);
    void askToOpen();
    void openExample();
    void openPhasorExample();
    /// Of the file that is open.
    void askHowToReadAgain();

    void askToAddProgram();
    /// Saves the Python example under a name of the user's, and adds it.
    void askToStartProgram();
    void askToLoadDevice();
    void askToLoadProfile();

signals:
    /// For the status bar.
    void done(const QString& text);

private:
    void askHowToRead(const project::RecordingChoice& choice);
    void offerToGrade(const project::RecordingChoice& choice, const io::PhasorFilePtr& phasors);
    void askHowToGrade(const project::RecordingChoice& file, const engine::Source& waveform);
    void grade(const project::RecordingChoice& file);
    void addProgram(const QString& path);
    void loadProfile(const QString& path);
    void loadPlan(const QString& path);
    void loadBaseline(const QString& path);

    Session& m_session;
    ProjectCommands& m_projects;
    QWidget* m_window;
};

} // namespace pb::ui
