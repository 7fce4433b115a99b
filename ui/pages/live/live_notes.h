#pragma once

#include "core/analyses/comparison/comparison.h"
#include "ui/report/report.h"

#include <QWidget>

namespace pb::ui {

class Note;

/// The lines under the Live page's charts: which limits apply, warnings, and why an estimator failed.
class LiveNotes : public QWidget {
public:
    LiveNotes();

    void describe(const analyses::Comparison& comparison, engine::TimeSpan scored);
    void showOnly(const QString& text, report::Tone tone);

private:
    std::array<Note*, 2> m_lines;
    Note* m_failure;
};

} // namespace pb::ui
