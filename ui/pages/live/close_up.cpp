#include "ui/pages/live/close_up.h"

#include <QScopedValueRollback>

#include <cmath>

namespace pb::ui {

using charts::Range;
using charts::XLink;

CloseUp::CloseUp(XLink& shared, QObject* parent) : QObject(parent), m_shared(shared)
{
    connect(&shared, &XLink::visibleChanged, this, &CloseUp::follow);
    connect(&shared, &XLink::cursorsChanged, this, &CloseUp::follow);
    connect(&shared, &XLink::trackerChanged, this, [this] { m_own.setTracker(m_shared.tracker()); });
    connect(&m_own, &XLink::visibleChanged, this, &CloseUp::lead);
    connect(&m_own, &XLink::trackerChanged, this, [this] { m_shared.setTracker(m_own.tracker()); });
    connect(&m_own, &XLink::cursorsChanged, this, [this] {
        if (!m_isCopying)
            m_shared.setCursors(m_own.cursors());
    });
}

void CloseUp::setLength(std::optional<double> seconds)
{
    m_lengthS = seconds;
    if (!seconds)
        m_beforeEndS = 0;
    follow();
}

void CloseUp::centreOn(double x)
{
    m_beforeEndS = m_shared.whole().to - x - m_lengthS.value_or(0) / 2;
    follow();
}

void CloseUp::showLatest()
{
    m_beforeEndS = 0;
    follow();
}

void CloseUp::follow()
{
    if (m_isCopying)
        return;
    const QScopedValueRollback copying(m_isCopying, true);
    const double endS = m_shared.whole().to - m_beforeEndS;
    m_own.setWhole(m_shared.whole());
    m_own.show(isApart() ? Range{endS - *m_lengthS, endS} : m_shared.visible());
    m_own.setCursors(m_shared.cursors());
}

void CloseUp::lead()
{
    if (m_isCopying)
        return;
    const Range visible = m_own.visible();
    if (!isApart()) {
        const QScopedValueRollback copying(m_isCopying, true);
        m_shared.show(visible);
    }
    if (!isApart())
        return;
    m_beforeEndS = m_own.whole().to - visible.to;
    // Panning changes the length by rounding alone.
    const double before = std::min(*m_lengthS, m_own.whole().length());
    if (std::abs(visible.length() - before) > 1e-6 * before)
        emit lengthChosen(m_lengthS.emplace(visible.length()));
}

} // namespace pb::ui
