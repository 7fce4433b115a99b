#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QMap>
#include <QTimer>

namespace pb::ui {

class Session;

/// Starts each of the user's estimators afresh, so that it reads all its files again.
void restartPrograms(Session& session);

/// Has a user's estimator loaded again when one of its files is saved.
class ProgramWatcher : public QObject {
public:
    ProgramWatcher(Session& session, QObject* parent);

private:
    void watch();
    void reloadWhatChanged();

    Session& m_session;
    QFileSystemWatcher m_watcher;
    QMap<QString, QDateTime> m_modified;
    QTimer m_quiet; ///< an editor or a linker writes a file in several steps
    QTimer m_again; ///< a program's modules are known only once it has run
};

} // namespace pb::ui
