#include "ui/pages/page.h"

namespace pb::ui {

Page::Page(Session& session) : m_session(session)
{
    connect(&session, &Session::changed, this, &Page::invalidate);
    connect(&m_jobs, &JobRunner::failed, this, &Page::showProblem);
    connect(&m_jobs, &JobRunner::cancelled, this,
            [this] { showProblem(msg("Cancelled. Change any setting to run it again.")); });
}

void Page::invalidate()
{
    m_stale = !isVisible();
    if (m_stale)
        return;
    m_controls.follow();
    try {
        refresh();
    } catch (const InputError& error) {
        m_jobs.abandon();
        showProblem(error.message());
    }
}

void Page::dropWorkOutOfView()
{
    connect(&m_session, &Session::changed, this, [this] {
        if (!isVisible())
            m_jobs.abandon();
    });
}

void Page::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    if (m_stale)
        invalidate();
}

} // namespace pb::ui
