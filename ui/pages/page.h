#pragma once

#include "ui/report/report.h"
#include "ui/session/session.h"

#include <QWidget>

namespace pb::ui {

/// A tab of the window. It follows the session while it is in view, and catches up when it comes back.
class Page : public QWidget {
    Q_OBJECT

public:
    /// Makes a report of what a page showed. It owns all that it needs, so that any thread may call it.
    using ReportMaker = std::function<report::Report()>;

    /// Empty while the page has no result.
    [[nodiscard]] virtual ReportMaker reportMaker() const = 0;
    /// Whether what it shows is up to date with the session and its own controls.
    [[nodiscard]] bool isSettled() const { return !m_stale && !m_jobs.busy(); }

    /// Its controls, as a project keeps them.
    [[nodiscard]] QJsonObject view() const { return m_wantedView ? *m_wantedView : currentView(); }
    void setView(const QJsonObject& view);

protected:
    explicit Page(Session& session);

    [[nodiscard]] Session& session() const { return m_session; }
    [[nodiscard]] JobRunner& jobs() { return m_jobs; }
    [[nodiscard]] const JobRunner& jobs() const { return m_jobs; }

    /// Has refresh() called: now if the page is in view, else when it next is.
    void invalidate();
    [[nodiscard]] virtual QJsonObject currentView() const;
    virtual void applyView(const QJsonObject& view);
    void showEvent(QShowEvent* event) override;

private:
    virtual void refresh() = 0;
    /// There is no result, for this reason. Nothing of an earlier one may stay on show.
    virtual void showProblem(const Message& problem) = 0;

    Session& m_session;
    JobRunner m_jobs{this};
    bool m_stale = true;
    bool m_wasShown = false;
    std::optional<QJsonObject> m_wantedView; ///< until the page is in view
};

} // namespace pb::ui
