#pragma once

#include <QWidget>

class QLabel;
class QProgressBar;

namespace pb::ui {

class JobRunner;

/// Appears in the status bar once a job has run long enough to be noticed, with its progress and a way to cancel it.
class ProgressStrip : public QWidget {
public:
    explicit ProgressStrip(QList<JobRunner*> runners);

private:
    [[nodiscard]] JobRunner* slowest() const;
    void refresh();

    QList<JobRunner*> m_runners;
    QLabel* m_activity;
    QProgressBar* m_bar;
};

} // namespace pb::ui
