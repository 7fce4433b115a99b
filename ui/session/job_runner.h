#pragma once

#include "core/engine/progress.h"
#include "core/engine/thread_pool.h"
#include "core/message.h"

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

#include <memory>

namespace pb::ui {

/// Runs one job at a time off the GUI thread. Starting another cancels it, and a cancelled job's result is dropped.
class JobRunner : public QObject {
    Q_OBJECT

public:
    explicit JobRunner(QObject* parent);
    ~JobRunner() override;

    /// `work(Progress&)` runs on another thread and must own all that it uses; `done(result)` runs on this one.
    template <typename Work, typename Done>
    void start(const QString& activity, Work work, Done done)
    {
        launch(activity, [work = std::move(work), done = std::move(done)](engine::Progress& progress) -> Delivery {
            auto result = std::make_shared<decltype(work(progress))>(work(progress));
            return [done, result] { done(std::move(*result)); };
        });
    }

    /// Drops the job in silence.
    void abandon();
    /// Drops the job at the user's wish, and says so.
    void cancel();

    [[nodiscard]] bool busy() const { return m_current != nullptr; }
    [[nodiscard]] bool isTakingLong() const { return busy() && !m_patience.isActive(); }
    [[nodiscard]] qint64 busyForMs() const { return busy() ? m_started.elapsed() : 0; }
    [[nodiscard]] double share() const { return busy() ? m_current->share() : 0; }
    [[nodiscard]] const QString& activity() const { return m_activity; }

signals:
    void failed(const pb::Message& message);
    void cancelled();
    /// The job has run long enough to be noticed, so whatever it will replace should no longer be taken for current.
    void takingLong();

private:
    using Delivery = std::function<void()>;
    void launch(const QString& activity, std::function<Delivery(engine::Progress&)> job);
    /// From any thread to this object's.
    void deliver(const std::shared_ptr<engine::Progress>& job, const Delivery& delivery);
    void fail(const std::shared_ptr<engine::Progress>& job, const Message& cause);

    std::shared_ptr<engine::Progress> m_current; ///< also tells the current job's result from a stale one
    QElapsedTimer m_started;
    QTimer m_patience;
    QString m_activity;
    engine::ThreadPool m_pool; ///< last, so that its job has ended before anything else goes
};

} // namespace pb::ui
