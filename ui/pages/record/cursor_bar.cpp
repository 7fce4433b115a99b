#include "ui/pages/record/cursor_bar.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QScopedValueRollback>

namespace pb::ui {

using analyses::RecordChoices;
using analyses::record::Cursor;

CursorBar::CursorBar(Session& session, charts::XLink& link)
    : m_session(session), m_link(link), m_chosen(described(new Segments, "cursor", tx("Cursor"))),
      m_interval(described(new Note(true), "interval", "B − A"))
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(m_chosen);
    for (const Cursor cursor : {Cursor::A, Cursor::B}) {
        const QString letter = cursor == Cursor::A ? "A" : "B";
        const QString name = tx("Cursor %1", letter);
        described(m_chosen->add(static_cast<int>(cursor), letter), "choose" + letter, name,
                  tx("The diagram reads this cursor, and a click on an event moves it."));
        auto* box = described(new NumberBox(0, 1e9, "s"), "cursor" + letter, name, name);
        box->setStepType(QAbstractSpinBox::DefaultStepType);
        box->setSingleStep(0.001);
        box->setMinimumWidth(box->sizeHint().width() + box->fontMetrics().horizontalAdvance("00"));
        connect(box, &NumberBox::valueChanged, this, [this, cursor](double timeS) { move(cursor, timeS); });
        row->addWidget(box);
        m_times[static_cast<std::size_t>(cursor)] = box;
    }
    row->addWidget(m_interval, 1);

    connect(m_chosen, &Segments::chosen, this, [this](int id) {
        m_session.edit(
            [&](project::Project& project) { project.of<RecordChoices>().cursor = static_cast<Cursor>(id); });
    });
    connect(&link, &charts::XLink::cursorsChanged, this, &CursorBar::followDrag);
    connect(&link, &charts::XLink::visibleChanged, this, &CursorBar::followZoom);
}

void CursorBar::show(const analyses::record::View& view, engine::TimeSpan whole)
{
    const QScopedValueRollback guard(m_isShowing, true);
    m_cursors = view.cursors;
    m_link.setWhole({whole.fromS, std::max(whole.toS, whole.fromS + 1e-6)});
    if (view.shown.toS > view.shown.fromS)
        m_link.show({view.shown.fromS, view.shown.toS});
    m_link.setCursors(charts::Range{m_cursors.fromS, m_cursors.toS});
    for (const Cursor cursor : {Cursor::A, Cursor::B})
        m_times[static_cast<std::size_t>(cursor)]->showValue(std::round(view.timeS(cursor) * 1e5) / 1e5);
    m_chosen->setCurrent(static_cast<int>(m_session.project().of<RecordChoices>().cursor));
    m_interval->show("Δ " + formatQuantity(m_cursors.toS - m_cursors.fromS, "s", 4), report::Tone::Plain);
    setEnabled(true);
}

void CursorBar::showNothing()
{
    setEnabled(false);
    m_link.setCursors({});
    m_interval->show({});
}

void CursorBar::moveChosenTo(double timeS)
{
    move(m_session.project().of<RecordChoices>().cursor, timeS);
}

void CursorBar::move(Cursor cursor, double timeS)
{
    const double withinS = std::clamp(timeS, m_link.whole().from, m_link.whole().to);
    place(withinS, cursor == Cursor::A ? m_cursors.toS : m_cursors.fromS);
    if (const charts::Range visible = m_link.visible(); !visible.contains(withinS))
        m_link.pan(withinS - visible.from - visible.length() / 3);
}

void CursorBar::place(double movedS, double otherS, const QString& gesture)
{
    m_session.edit(
        [&](project::Project& project) {
            auto& own = project.of<RecordChoices>();
            own.cursorAS = std::min(movedS, otherS);
            own.cursorBS = std::max(movedS, otherS);
            if (movedS != otherS)
                own.cursor = movedS < otherS ? Cursor::A : Cursor::B;
        },
        gesture);
}

void CursorBar::followDrag()
{
    const std::optional<charts::Range> now = m_link.cursors();
    if (m_isShowing || !isEnabled() || !now)
        return;
    const bool earlierStayed = now->from == m_cursors.fromS || now->from == m_cursors.toS;
    place(earlierStayed ? now->to : now->from, earlierStayed ? now->from : now->to, "record cursors");
}

void CursorBar::followZoom()
{
    if (m_isShowing || !isEnabled())
        return;
    m_session.amend([visible = m_link.visible()](analyses::Choices& choices) {
        std::get<RecordChoices>(choices).shownFromS = visible.from;
        std::get<RecordChoices>(choices).shownToS = visible.to;
    });
}

} // namespace pb::ui
