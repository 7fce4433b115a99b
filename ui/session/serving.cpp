#include "ui/session/serving.h"

#include "core/out_of_memory.h"
#include "ui/session/session.h"

namespace pb::ui {

using engine::stream::Programme;
using engine::stream::Service;
using engine::stream::ServiceStatus;

namespace {

Service serviceOf(const Session& session)
{
    const project::StreamChoices& choices = session.project().stream;
    return {.address = {choices.servedAddress.trimmed(), static_cast<std::uint16_t>(choices.servedPort)},
            .id = static_cast<std::uint16_t>(choices.servedId)};
}

/// Throws InputError.
Programme programmeOf(const Session& session)
{
    const analyses::Context& context = session.context();
    if (context.estimators.empty())
        throw InputError(msg("Tick an estimator to serve."));
    return {.source = context.samples(),
            .estimator = context.estimators[servedEstimatorOf(session)],
            .reportRate = context.reportRateOrDefault()};
}

} // namespace

std::size_t servedEstimatorOf(const Session& session)
{
    const std::vector<estimators::Spec>& ticked = session.context().estimators;
    const auto chosen =
        std::ranges::find(ticked, session.project().stream.servedEstimator.toStdString(), &estimators::Spec::label);
    return chosen != ticked.end() ? chosen - ticked.begin() : 0;
}

Serving::Serving(Session& session) : QObject(&session), m_session(session)
{
    m_poll.setInterval(200);
    connect(&m_poll, &QTimer::timeout, this, [this] {
        if (m_awaited == 0)
            take([] {});
    });
    m_calm.setSingleShot(true);
    m_calm.setInterval(200);
    connect(&m_calm, &QTimer::timeout, this, &Serving::play);
    connect(&session, &Session::changed, this, &Serving::followSession);
}

Serving::~Serving()
{
    if (m_thread.isRunning())
        m_thread.post([this] { m_pmu.reset(); });
}

void Serving::start()
{
    try {
        const Programme programme = programmeOf(m_session);
        const Service service = serviceOf(m_session);
        m_programme = programme;
        m_service = service;
        m_problem = {};
        adopt({.phase = ServiceStatus::Phase::Preparing});
        take([this, service, programme] { m_pmu.emplace(service, programme); });
    } catch (const InputError& error) {
        adopt({.problem = error.message()});
    }
}

void Serving::stop()
{
    if (!isOn())
        return;
    adopt({});
    take([this] { m_pmu.reset(); });
}

ServiceStatus Serving::status() const
{
    ServiceStatus status = m_status;
    if (isOn() && !m_problem.empty())
        status.problem = m_problem;
    return status;
}

void Serving::followSession()
{
    if (m_service == serviceOf(m_session))
        m_calm.start();
    else
        stop();
}

void Serving::play()
{
    m_problem = {};
    try {
        if (const Programme programme = programmeOf(m_session); std::exchange(m_programme, programme) != programme) {
            take([this, programme] {
                if (m_pmu)
                    m_pmu->play(programme);
            });
        }
    } catch (const InputError& error) {
        m_problem = error.message();
    }
}

void Serving::take(std::function<void()> step)
{
    const auto task = [this, step = std::move(step)] {
        ServiceStatus status;
        try {
            step();
            status = m_pmu ? m_pmu->status() : ServiceStatus();
        } catch (const InputError& error) {
            status.problem = error.message();
        }
        // A look that another will follow may be from before the switch was last worked.
        const auto deliver = [this, status] {
            if (--m_awaited == 0)
                adopt(status);
        };
        QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
    };
    if (m_thread.post(task))
        ++m_awaited;
    else
        adopt({.problem = outOfThreads()});
}

void Serving::adopt(ServiceStatus status)
{
    m_status = std::move(status);
    if (m_status.phase == ServiceStatus::Phase::Stopped) {
        m_service.reset();
        m_programme.reset();
        m_poll.stop();
        m_calm.stop();
    } else if (!m_poll.isActive()) {
        m_poll.start();
    }
    emit changed();
}

} // namespace pb::ui
