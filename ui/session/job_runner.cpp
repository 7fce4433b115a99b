#include "ui/session/job_runner.h"

#include "core/input_error.h"
#include "core/out_of_memory.h"

namespace pb::ui {

JobRunner::JobRunner(QObject* parent) : QObject(parent)
{
    m_pool.setMaxThreadCount(1);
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
    m_pool.waitForDone();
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
    m_pool.start([this, progress = m_current, job = std::move(job)] {
        const auto failure = [this](const Message& message) -> Delivery {
            return [this, message] { emit failed(message); };
        };
        Delivery delivery;
        try {
            delivery = job(*progress);
        } catch (const engine::Cancelled&) {
            return;
        } catch (const InputError& error) {
            delivery = failure(error.message());
        } catch (const std::bad_alloc&) {
            delivery = failure(outOfMemory());
        } catch (const std::exception& error) {
            delivery = failure(msg("Internal error: %1", error.what()));
        }
        const auto deliverIfCurrent = [this, progress, delivery] {
            if (progress != m_current)
                return;
            m_current.reset();
            delivery();
        };
        QMetaObject::invokeMethod(this, deliverIfCurrent, Qt::QueuedConnection);
    });
}

} // namespace pb::ui
