#include "ui/session/connection.h"

#include "core/out_of_memory.h"

namespace pb::ui {

using engine::stream::Receiver;
using engine::stream::Recent;
using engine::stream::Status;

namespace {

Message diskProblemOf(const Status& status)
{
    return status.recorded ? status.recorded->problem : Message();
}

} // namespace

Connection::Connection(QObject* parent) : QObject(parent)
{
    m_poll.setInterval(100);
    // Never two at once, so that looks cannot pile up behind a busy window.
    connect(&m_poll, &QTimer::timeout, this, [this] {
        if (m_awaited == 0)
            take({});
    });
}

Connection::~Connection()
{
    if (m_thread.isRunning()) {
        close();
        m_thread.post([this] { m_receiver.reset(); });
    }
}

void Connection::open(const engine::stream::Target& target)
{
    take([target](std::optional<Receiver>& receiver) { receiver.emplace(target); });
}

void Connection::close()
{
    take([](std::optional<Receiver>& receiver) {
        if (receiver)
            receiver->stop();
    });
}

void Connection::record(const QString& path)
{
    take([path](std::optional<Receiver>& receiver) {
        if (receiver)
            receiver->record(path);
    });
}

void Connection::stopRecording()
{
    take([](std::optional<Receiver>& receiver) {
        if (receiver)
            receiver->stopRecording();
    });
}

void Connection::follow(std::size_t phasor, double spanS)
{
    const bool differs = phasor != m_phasor || spanS != m_spanS;
    m_phasor = phasor;
    m_spanS = spanS;
    if (differs && m_thread.isRunning())
        take({});
}

void Connection::take(Step step)
{
    const auto task = [this, step = std::move(step), phasor = m_phasor, spanS = m_spanS] {
        Message refusal;
        try {
            if (step)
                step(m_receiver);
        } catch (const InputError& error) {
            refusal = error.message();
        }
        if (m_receiver && !m_receiver->status().isOn())
            m_receiver->stopRecording();
        const auto deliver = [this, refusal, status = m_receiver ? m_receiver->status() : Status(),
                              recent = m_receiver ? m_receiver->recent(phasor, spanS) : Recent()] {
            --m_awaited;
            adopt(status, recent);
            if (!refusal.empty())
                emit recordingFailed(refusal);
        };
        QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
    };
    if (m_thread.post(task))
        ++m_awaited;
    else
        adopt({.problem = outOfThreads()}, {});
}

void Connection::adopt(Status status, Recent recent)
{
    const Status before = std::exchange(m_status, std::move(status));
    m_recent = std::move(recent);
    if (m_status.isOn() != m_poll.isActive())
        m_status.isOn() ? m_poll.start() : m_poll.stop();
    emit changed();
    if (m_status.recorded && !m_status.recorded->problem.empty() && diskProblemOf(before).empty())
        emit recordingFailed(msg("%1 Data frames kept in %2: %3.", m_status.recorded->problem, m_status.recorded->path,
                                 m_status.recorded->dataFrames));
}

} // namespace pb::ui
