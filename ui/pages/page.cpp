#include "ui/pages/page.h"

#include "ui/pages/view_state.h"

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
    // What a page offers depends on the session, so it must have caught up before its controls can be set.
    const std::optional<QJsonObject> wanted = std::exchange(m_wantedView, std::nullopt);
    refresh();
    if (wanted)
        applyView(*wanted);
}

void Page::setView(const QJsonObject& view)
{
    m_wantedView = view;
    invalidate();
}

QJsonObject Page::currentView() const
{
    // A page that has never been in view has not yet set its controls.
    return m_wasShown ? controlValues(*this) : QJsonObject();
}

void Page::applyView(const QJsonObject& view)
{
    setControlValues(*this, view);
}

void Page::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    m_wasShown = true;
    if (m_stale)
        invalidate();
}

} // namespace pb::ui
