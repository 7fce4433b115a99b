#pragma once

#include "ui/panels/setting_controls.h"
#include "ui/report/report.h"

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
    /// Whether what it shows is up to date with the session.
    [[nodiscard]] bool isSettled() const { return !m_stale && !m_jobs.busy(); }

protected:
    explicit Page(Session& session);

    [[nodiscard]] Session& session() const { return m_session; }
    [[nodiscard]] SettingControls& controls() { return m_controls; }
    [[nodiscard]] JobRunner& jobs() { return m_jobs; }
    [[nodiscard]] const JobRunner& jobs() const { return m_jobs; }

    /// Has refresh() called: now if the page is in view, else when it next is.
    void invalidate();
    /// Has a job dropped if the set-up changes while the page is out of view: it would only slow the page in view.
    void dropWorkOutOfView();
    void showEvent(QShowEvent* event) override;

private:
    /// An InputError from it is shown as the page's problem.
    virtual void refresh() = 0;
    /// There is no result, for this reason. Nothing of an earlier one may stay on show.
    virtual void showProblem(const Message& problem) = 0;

    Session& m_session;
    SettingControls m_controls{m_session};
    JobRunner m_jobs{this};
    bool m_stale = true;
};

} // namespace pb::ui
