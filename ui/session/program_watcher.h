#pragma once

#include "core/estimators/method.h"
#include "ui/session/job_runner.h"

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QMap>
#include <QTimer>

namespace pb::ui {

class Session;

/// Starts each of the user's estimators afresh, so that it reads all its files again.
void restartPrograms(Session& session);

/// Has a user's estimator loaded again when one of its files is saved, and has one that is ticked declare its settings.
class ProgramWatcher : public QObject {
public:
    ProgramWatcher(Session& session, QObject* parent);

private:
    void watch();
    void reloadWhatChanged();
    void askForSettings();

    Session& m_session;
    QFileSystemWatcher m_watcher;
    QMap<QString, QDateTime> m_modified;
    QTimer m_quiet; ///< an editor or a linker writes a file in several steps
    QTimer m_again; ///< a program's modules are known only once it has run
    std::vector<std::weak_ptr<const estimators::External>> m_asked;
    JobRunner m_jobs{this};
};

} // namespace pb::ui
