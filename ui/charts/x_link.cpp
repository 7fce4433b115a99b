#include "ui/charts/x_link.h"

#include <algorithm>
#include <utility>

namespace pb::ui::charts {

void XLink::setWhole(Range whole)
{
    if (std::exchange(m_whole, whole) == whole)
        return;
    if (m_zoom)
        show(*m_zoom);
    setCursors(m_cursors);
    emit visibleChanged();
}

void XLink::show(Range wanted)
{
    const Range before = visible();
    const double length = std::max(wanted.length(), 1e-8 * m_whole.length());
    if (length >= m_whole.length()) {
        m_zoom.reset();
    } else {
        const double from = std::max(m_whole.from, std::min(wanted.from, m_whole.to - length));
        m_zoom = {from, from + length};
    }
    if (visible() != before)
        emit visibleChanged();
}

void XLink::zoom(double factor, double anchor)
{
    const Range now = visible();
    show({anchor + factor * (now.from - anchor), anchor + factor * (now.to - anchor)});
}

void XLink::pan(double distance)
{
    if (m_zoom)
        show({m_zoom->from + distance, m_zoom->to + distance});
}

void XLink::setTracker(std::optional<double> x)
{
    if (std::exchange(m_tracker, x) != x)
        emit trackerChanged();
}

void XLink::setCursors(std::optional<Range> cursors)
{
    if (cursors) {
        cursors = {std::clamp(std::min(cursors->from, cursors->to), m_whole.from, m_whole.to),
                   std::clamp(std::max(cursors->from, cursors->to), m_whole.from, m_whole.to)};
    }
    if (std::exchange(m_cursors, cursors) != cursors)
        emit cursorsChanged();
}

} // namespace pb::ui::charts
