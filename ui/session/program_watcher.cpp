#include "ui/session/program_watcher.h"

#include "core/engine/plugins/program_spec.h"
#include "ui/charts/format.h"
#include "ui/session/session.h"

#include <QFileInfo>

namespace pb::ui {

using engine::plugins::Program;

void restartPrograms(Session& session)
{
    for (const estimators::Spec& spec : session.project().specs()) {
        if (Program::of(spec) != nullptr)
            session.replaceEstimator(spec, engine::plugins::restarted(spec));
    }
}

ProgramWatcher::ProgramWatcher(Session& session, QObject* parent) : QObject(parent), m_session(session)
{
    m_quiet.setSingleShot(true);
    m_quiet.setInterval(200);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_quiet, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, &m_quiet, qOverload<>(&QTimer::start));
    connect(&m_quiet, &QTimer::timeout, this, &ProgramWatcher::reloadWhatChanged);
    connect(&session, &Session::changed, this, &ProgramWatcher::watch);
    connect(&m_again, &QTimer::timeout, this, &ProgramWatcher::watch);
    connect(&session, &Session::changed, this, &ProgramWatcher::askForSettings);
    m_again.start(500);
    watch();
}

// Many editors replace a file, which ends the watch on it, so its folder is watched too.
void ProgramWatcher::watch()
{
    for (const estimators::Spec& spec : m_session.project().specs()) {
        const Program* program = Program::of(spec);
        for (const QString& path : program != nullptr ? program->files() : QStringList()) {
            const QFileInfo file(path);
            if (!m_modified.contains(path)) {
                // It may have been saved between its import and now.
                m_modified[path] = std::min(file.lastModified(), program->madeAt());
                m_quiet.start();
            }
            for (const QString& watched : {path, file.absolutePath()}) {
                if (QFileInfo::exists(watched))
                    m_watcher.addPath(watched);
            }
        }
    }
}

// Only a ticked estimator may be started: the user has not allowed the others.
void ProgramWatcher::askForSettings()
{
    std::erase_if(m_asked, [](const auto& program) { return program.expired(); });
    for (const estimators::Spec& spec : m_session.project().enabledSpecs()) {
        const auto isThis = [&](const auto& asked) { return asked.lock() == spec.method().external; };
        if (m_jobs.busy() || Program::of(spec) == nullptr || std::ranges::any_of(m_asked, isThis))
            continue;
        m_asked.emplace_back(spec.method().external);
        m_jobs.start(
            tx("Loading %1", spec.label()),
            [spec](engine::Progress& progress) { return engine::plugins::asDeclared(spec, progress); },
            [this, spec](const std::optional<estimators::Spec>& declared) {
                if (declared)
                    m_session.replaceEstimator(spec, *declared);
                askForSettings();
            });
    }
}

void ProgramWatcher::reloadWhatChanged()
{
    QStringList changed;
    for (auto file = m_modified.begin(); file != m_modified.end(); ++file) {
        if (const QDateTime now = QFileInfo(file.key()).lastModified(); std::exchange(file.value(), now) != now)
            changed << file.key();
    }
    for (const estimators::Spec& spec : m_session.project().specs()) {
        const Program* program = Program::of(spec);
        if (program != nullptr &&
            std::ranges::any_of(program->files(), [&](const QString& path) { return changed.contains(path); }))
            m_session.replaceEstimator(spec, engine::plugins::restarted(spec));
    }
    watch();
}

} // namespace pb::ui
