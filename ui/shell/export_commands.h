#pragma once

#include "ui/pages/page.h"

namespace pb::ui {

/// What the window writes apart from projects and figures, with the dialogs that go with it.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(Session& session, QWidget* window);

    void askToExport(const Page& page);
    void askToExportSignal();
    void askToSaveScenario();
    void askToSaveProfile();

signals:
    /// For the status bar.
    void done(const QString& text);

private:
    void askToSaveJson(const QString& title, const QString& suggestedName, const QString& kindName,
                       const std::string& text);
    void announce(const QString& path);
    [[nodiscard]] bool refuseIfBusy();

    Session& m_session;
    QWidget* m_window;
    JobRunner m_jobs{this};
};

} // namespace pb::ui
