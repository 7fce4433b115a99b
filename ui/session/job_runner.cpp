#include "ui/session/job_runner.h"

#include "core/input_error.h"
#include "core/out_of_memory.h"

namespace pb::ui {

JobRunner::JobRunner(QObject* parent) : QObject(parent)
{
    m_patience.setSingleShot(true);
    m_patience.setInterval(400);
    connect(&m_patience, &QTimer::timeout, this, [this] {
        if (busy())
            emit takingLong();
    });
}

JobRunner::~JobRunner()
{
    abandon();
}

void JobRunner::abandon()
{
    if (m_current)
        m_current->cancel();
    m_current.reset();
    m_pool.clear();
}

void JobRunner::cancel()
{
    if (!busy())
        return;
    abandon();
    emit cancelled();
}

void JobRunner::launch(const QString& activity, std::function<Delivery(engine::Progress&)> job)
{
    abandon();
    m_current = std::make_shared<engine::Progress>();
    m_activity = activity;
    m_started.start();
    m_patience.start();
    const auto run = [this, progress = m_current, job = std::move(job)] {
        try {
            deliver(progress, job(*progress));
        } catch (const engine::Cancelled&) {
            // Nobody waits for it.
        } catch (const InputError& error) {
            fail(progress, error.message());
        } catch (const std::bad_alloc&) {
            fail(progress, outOfMemory());
        } catch (const std::exception& error) {
            fail(progress, msg("Internal error: %1", error.what()));
        }
    };
    if (!m_pool.post(run, 1))
        fail(m_current, outOfThreads());
}

void JobRunner::deliver(const std::shared_ptr<engine::Progress>& job, const Delivery& delivery)
{
    const auto deliverIfCurrent = [this, job, delivery] {
        if (job != m_current)
            return;
        m_current.reset();
        delivery();
    };
    QMetaObject::invokeMethod(this, deliverIfCurrent, Qt::QueuedConnection);
}

void JobRunner::fail(const std::shared_ptr<engine::Progress>& job, const Message& cause)
{
    deliver(job, [this, cause] { emit failed(cause); });
}

} // namespace pb::ui
