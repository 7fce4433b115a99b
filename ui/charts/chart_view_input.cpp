// What the pointer and the keys do to a ChartView.

#include "ui/charts/chart_view.h"
#include "ui/charts/readout.h"

#include <QApplication>
#include <QWheelEvent>

#include <cmath>

namespace pb::ui::charts {
namespace {

constexpr double zoomPerNotch = 0.8;
constexpr double grabPixels = 6;

} // namespace

void ChartView::point(std::optional<int> trace)
{
    // Something else may have pointed elsewhere meanwhile.
    if (std::exchange(m_pointedAt, trace) != trace || (trace && trace != m_forward))
        emit pointedAt(trace);
}

void ChartView::stopPointing()
{
    m_pointerY.reset();
    point({});
    showReadout();
}

void ChartView::stepTrace(int step)
{
    std::vector<std::optional<int>> traces{std::nullopt};
    for (const Curve& curve : m_plot->curves) {
        if (curve.ink.isOfTrace() && std::ranges::count(traces, curve.ink.index) == 0)
            traces.emplace_back(curve.ink.index);
    }
    const auto count = std::ssize(traces);
    const auto now = (std::ranges::find(traces, m_pointedAt) - traces.begin()) % count;
    point(traces[(now + step + count) % count]);
}

void ChartView::toggleAlone(std::optional<int> trace)
{
    emit aloneChosen(m_alone ? std::nullopt : trace);
}

bool ChartView::hasFreeY() const
{
    return m_frame && !m_plot->curves.empty() && !m_plot->heat && !m_frame->hasLanes();
}

bool ChartView::isOnAxisY(QPointF pixel) const
{
    return hasFreeY() && pixel.x() < m_frame->area().left() - 1 && Range().contains(m_frame->shareAtPixelY(pixel.y()));
}

void ChartView::chooseRangeY(std::optional<Range> range)
{
    const std::optional<Range> before = m_rangeY;
    setRangeY(range);
    if (m_rangeY != before)
        emit rangeYChosen(m_rangeY);
}

void ChartView::moveY(double fromShare, double toShare)
{
    const Scale& now = m_frame->y();
    if (const Scale moved{{now.valueAt(fromShare), now.valueAt(toShare)}, now.logarithmic}; moved.isDrawable())
        chooseRangeY(moved.range);
}

void ChartView::zoomY(double factor, double anchorShare)
{
    moveY(anchorShare * (1 - factor), anchorShare + factor * (1 - anchorShare));
}

void ChartView::fit()
{
    m_link->fit();
    chooseRangeY({});
}

void ChartView::leaveEvent(QEvent* /*event*/)
{
    stopPointing();
    m_link->setTracker({});
}

void ChartView::focusOutEvent(QFocusEvent* event)
{
    QGraphicsView::focusOutEvent(event);
    if (!underMouse())
        stopPointing();
}

void ChartView::wheelEvent(QWheelEvent* event)
{
    event->setAccepted(m_frame && (m_wheelZooms || event->modifiers().testFlag(Qt::ControlModifier)));
    if (!event->isAccepted() || event->angleDelta().y() == 0)
        return;
    const double factor = std::pow(zoomPerNotch, event->angleDelta().y() / 120.0);
    if (isOnAxisY(event->position()) || (hasFreeY() && event->modifiers().testFlag(Qt::ShiftModifier)))
        zoomY(factor, std::clamp(m_frame->shareAtPixelY(event->position().y()), 0.0, 1.0));
    else
        m_link->zoom(factor, m_frame->valueAtPixelX(event->position().x()));
}

std::optional<double> ChartView::otherCursorIfNear(double pixelX) const
{
    const std::optional<Range> cursors = m_link->cursors();
    if (cursors && std::abs(m_frame->pixelX(cursors->to) - pixelX) < grabPixels)
        return cursors->from;
    if (cursors && std::abs(m_frame->pixelX(cursors->from) - pixelX) < grabPixels)
        return cursors->to;
    return std::nullopt;
}

Qt::CursorShape ChartView::cursorAt(QPointF pixel) const
{
    if (isOnAxisY(pixel))
        return Qt::SizeVerCursor;
    if (otherCursorIfNear(pixel.x()))
        return Qt::SizeHorCursor;
    return m_pointedAt && m_pointedAt == m_forward ? Qt::PointingHandCursor : Qt::CrossCursor;
}

void ChartView::mousePressEvent(QMouseEvent* event)
{
    if (!m_frame || event->button() != Qt::LeftButton)
        return;
    const QPointF at = event->position();
    const std::optional<double> other = otherCursorIfNear(at.x());
    const double x = m_frame->valueAtPixelX(at.x());
    if (isOnAxisY(at)) {
        m_drag = {.moves = Drag::Moves::Y, .anchor = m_frame->y().valueAt(m_frame->shareAtPixelY(at.y())), .start = at};
    } else if (other || (m_hasCursors && event->modifiers().testFlag(Qt::ShiftModifier))) {
        m_drag = {.moves = Drag::Moves::Cursor, .anchor = other.value_or(x), .start = at};
    } else {
        // A live curve moves on from under the pointer; the one that is meant is the one that stands forward.
        m_drag = {.anchor = x, .start = at, .clicked = m_pointedAt ? m_pointedAt : traceNear(*m_frame, at)};
    }
}

void ChartView::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_frame)
        return;
    const QPointF at = event->position();
    const double x = m_frame->valueAtPixelX(at.x());
    if (m_drag && (at - m_drag->start).manhattanLength() > grabPixels)
        m_drag->clicked.reset();
    if (!m_drag) {
        point(traceNear(*m_frame, at));
    } else if (m_drag->moves == Drag::Moves::Cursor) {
        m_link->setCursors(Range{m_drag->anchor, x});
    } else if (m_drag->moves == Drag::Moves::Y) {
        const double shift = m_frame->y().share(m_drag->anchor) - m_frame->shareAtPixelY(at.y());
        moveY(shift, 1 + shift);
    } else {
        m_link->pan(m_drag->anchor - x);
    }
    viewport()->setCursor(cursorAt(at));
    m_pointerY = at.y();
    m_link->setTracker(m_frame->x().range.contains(x) ? std::optional(x) : std::nullopt);
    showReadout();
}

void ChartView::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    if (drag && drag->clicked) {
        m_clicked = drag->clicked;
        m_singleClick.start(QApplication::doubleClickInterval());
    }
}

void ChartView::mouseDoubleClickEvent(QMouseEvent* event)
{
    m_singleClick.stop();
    m_drag.reset();
    if (isOnAxisY(event->position()))
        askForRanges();
    else
        emit enlargeRequested();
}

void ChartView::stepTracker(double share)
{
    const Range visible = m_link->visible();
    const double x =
        std::clamp(m_link->tracker().value_or(visible.from + visible.length() / 2) + share * visible.length(),
                   m_link->whole().from, m_link->whole().to);
    m_link->pan(x - std::clamp(x, visible.from, visible.to));
    m_pointerY = height() / 2.0;
    m_link->setTracker(x);
}

bool ChartView::takeKeyForX(const QKeyEvent& event)
{
    const Range visible = m_link->visible();
    const double anchor = m_link->tracker().value_or(visible.from + visible.length() / 2);
    const double step = event.modifiers().testFlag(Qt::ShiftModifier) ? 0.1 : 0.01;
    const Range cursors = m_link->cursors().value_or(visible);
    const int key = event.key();
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        m_link->zoom(key == Qt::Key_Minus ? 1 / zoomPerNotch : zoomPerNotch, anchor);
    else if (key == Qt::Key_Left || key == Qt::Key_Right)
        stepTracker(key == Qt::Key_Left ? -step : step);
    else if (m_hasCursors && (key == Qt::Key_A || key == Qt::Key_B))
        m_link->setCursors(Range{anchor, key == Qt::Key_A ? cursors.to : cursors.from});
    else
        return false;
    return true;
}

bool ChartView::takeKeyForY(const QKeyEvent& event)
{
    const int key = event.key();
    const double shift = key == Qt::Key_Up ? 0.1 : -0.1;
    if (key == Qt::Key_PageUp || key == Qt::Key_PageDown)
        zoomY(key == Qt::Key_PageUp ? zoomPerNotch : 1 / zoomPerNotch, 0.5);
    else if ((key == Qt::Key_Up || key == Qt::Key_Down) && event.modifiers().testFlag(Qt::ShiftModifier))
        moveY(shift, 1 + shift);
    else if (key == Qt::Key_R)
        askForRanges();
    else
        return false;
    return true;
}

bool ChartView::takeKeyForTraces(const QKeyEvent& event)
{
    const int key = event.key();
    if (key == Qt::Key_Up || key == Qt::Key_Down)
        stepTrace(key == Qt::Key_Up ? -1 : 1);
    else if (key == Qt::Key_S || (key == Qt::Key_Escape && m_alone))
        toggleAlone(m_forward);
    else
        return false;
    return true;
}

void ChartView::keyPressEvent(QKeyEvent* event)
{
    if (takeKeyForX(*event) || (hasFreeY() && takeKeyForY(*event)) || takeKeyForTraces(*event))
        return;
    if (event->key() == Qt::Key_F)
        fit();
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        emit enlargeRequested();
    else
        event->ignore();
}

} // namespace pb::ui::charts
