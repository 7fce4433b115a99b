#include "ui/panels/progress_strip.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"
#include "ui/session/job_runner.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QTimer>

namespace pb::ui {
namespace {

constexpr int steps = 1000;

} // namespace

ProgressStrip::ProgressStrip(QList<JobRunner*> runners)
    : m_runners(std::move(runners)), m_activity(new QLabel),
      m_bar(described(new QProgressBar, "progress", tx("Progress")))
{
    m_activity->setTextFormat(Qt::PlainText);
    m_bar->setFixedSize(180, 12);
    m_bar->setTextVisible(false);
    auto* cancel = described(new QToolButton, "cancel", tx("Cancel"));
    cancel->setText(tx("Cancel"));
    cancel->setFixedHeight(fontMetrics().height() + 4);
    cancel->setShortcut(QKeySequence::Cancel);
    connect(cancel, &QToolButton::clicked, this, [this] {
        slowest()->cancel();
        refresh();
    });

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_activity);
    row->addWidget(m_bar);
    row->addWidget(cancel);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &ProgressStrip::refresh);
    timer->start(100);
    hide();
}

JobRunner* ProgressStrip::slowest() const
{
    return std::ranges::max(m_runners, {}, &JobRunner::busyForMs);
}

void ProgressStrip::refresh()
{
    const JobRunner* runner = slowest();
    setVisible(runner->isTakingLong());
    m_activity->setText(runner->activity() + u'…');
    m_bar->setRange(0, runner->share() > 0 || isHidden() ? steps : 0);
    m_bar->setValue(static_cast<int>(runner->share() * steps));
}

} // namespace pb::ui
