#include "ui/pages/live/live_notes.h"

#include "core/analyses/grading/grading.h"
#include "ui/charts/format.h"
#include "ui/panels/widgets.h"
#include "ui/report/common.h"
#include "ui/report/comparison_verdicts.h"

#include <QBoxLayout>

namespace pb::ui {
namespace {

using report::Tone;

/// The first and the last lines, which in a traceback are the ones that matter.
QString failuresOf(const analyses::Comparison& comparison)
{
    constexpr qsizetype mostLines = 5;
    QStringList lines;
    for (const analyses::Trace& trace : comparison.traces)
        lines << translated(trace.problem).split(u'\n', Qt::SkipEmptyParts);
    if (lines.size() > mostLines)
        lines = QStringList{lines.front() + " …"} + lines.last(mostLines - 1);
    return lines.join(u'\n');
}

} // namespace

LiveNotes::LiveNotes()
    : m_lines{described(new Note(true), "limits", {}), described(new Note(true), "otherLimits", {})},
      m_failure(described(new Note, "failure", {}))
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(3);
    for (Note* line : m_lines)
        column->addWidget(line);
    column->addWidget(m_failure);
    m_failure->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_failure->hide();
}

void LiveNotes::describe(const analyses::Comparison& comparison, engine::TimeSpan scored)
{
    std::vector<std::pair<QString, Tone>> lines;
    m_failure->show(failuresOf(comparison), Tone::Bad);
    m_failure->setVisible(!m_failure->text().isEmpty());
    if (!comparison.source.phasors().empty()) {
        const report::Paragraph verdict = report::deviceVerdict(comparison, scoresOf(comparison, scored));
        lines.emplace_back(verdict.text + u' ' + translated(Message::joined(notesOnDevices(comparison), " ")),
                           verdict.tone);
    }
    if (comparison.hasTruth()) {
        for (const standards::AppliedLimits& applied : comparison.limits)
            lines.emplace_back(translated(applied.explanation()),
                               applied.outside.empty() || &applied != &comparison.limits.front() ? Tone::Faint
                                                                                                 : Tone::Caution);
    } else {
        lines.emplace_back(report::noTruthNote(), Tone::Faint);
    }
    if (!comparison.warnings.empty())
        lines.insert(lines.begin() + 1, {translated(Message::joined(comparison.warnings, " ")), Tone::Caution});
    lines.resize(m_lines.size());
    for (std::size_t i = 0; i < m_lines.size(); ++i)
        m_lines[i]->show(lines[i].first, lines[i].second);
}

void LiveNotes::showOnly(const QString& text, Tone tone)
{
    m_lines[0]->show(text, tone);
    m_lines[1]->show({});
    m_failure->hide();
}

} // namespace pb::ui
