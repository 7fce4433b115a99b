#include "ui/session/network_thread.h"

namespace pb::ui {

NetworkThread::NetworkThread()
{
    m_resident.moveToThread(&m_thread);
}

NetworkThread::~NetworkThread()
{
    if (isRunning() && post([this] { m_thread.quit(); }))
        m_thread.wait();
}

bool NetworkThread::post(std::function<void()> task)
{
    m_thread.start();
    return isRunning() && QMetaObject::invokeMethod(&m_resident, std::move(task), Qt::QueuedConnection);
}

} // namespace pb::ui
