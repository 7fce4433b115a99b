#include "ui/pages/record/impedance_view.h"

#include <QWheelEvent>

namespace pb::ui {
namespace {

constexpr double zoomPerNotch = 0.8;

QRectF areaOf(const QRectF& window, QSizeF size, const charts::Frame::Look& look)
{
    return charts::Frame(report::planePlot({}, window), size, {window.left(), window.right()},
                         {window.top(), window.bottom()}, look)
        .area();
}

/// The least window that holds `wanted` at one scale, on a chart of that size.
QRectF fitted(const QRectF& wanted, QSizeF size, const charts::Frame::Look& look)
{
    // The labels of the X axis take their room from the area, and depend on the window.
    const QRectF first = report::withEqualScales(wanted, areaOf(wanted, size, look).size());
    return report::withEqualScales(wanted, areaOf(first, size, look).size());
}

} // namespace

ImpedanceView::ImpedanceView() : ChartView(new charts::XLink)
{
    link().setParent(this);
    setFrameShape(QFrame::StyledPanel);
    // The chart's own menu knows only of x.
    connect(&link(), &charts::XLink::visibleChanged, this, [this] {
        const charts::Range r = link().visible();
        moveTo(r == link().whole()
                   ? std::nullopt
                   : std::optional(QRectF(r.from, m_window.center().y(), r.length(), r.length() / 100)));
    });
}

void ImpedanceView::setLoci(report::Loci loci, bool refits)
{
    m_loci = std::move(loci);
    moveTo(refits ? std::nullopt : m_chosen);
}

std::optional<charts::FigurePanel> ImpedanceView::panel() const
{
    std::optional<charts::FigurePanel> panel = ChartView::panel();
    if (!panel)
        return panel;
    report::Loci shown = m_loci;
    std::erase_if(shown.paths, [&](const report::Loci::Path& path) {
        return std::ranges::count(plot()->curves, path.ink, &charts::Curve::ink) == 0;
    });
    panel->paint = [shown, wanted = wantedWindow()](QPainter& painter, const QRectF& target,
                                                    const charts::Frame::Look& look) {
        const QRectF window = fitted(wanted, target.size(), look);
        paintChart(painter, target, planePlot(shown, window), charts::Range{window.left(), window.right()}, look);
    };
    return panel;
}

void ImpedanceView::moveTo(const std::optional<QRectF>& window)
{
    m_chosen = window;
    redraw();
}

charts::Frame::Look ImpedanceView::look() const
{
    return {.font = charts::labelFont(font())};
}

QRectF ImpedanceView::wantedWindow() const
{
    return m_chosen ? *m_chosen : closeUpOf(m_loci);
}

void ImpedanceView::redraw()
{
    m_window = fitted(wantedWindow(), viewport()->size(), look());
    {
        const QSignalBlocker blocker(link());
        link().setWhole({m_window.left() - 1000 * m_window.width(), m_window.right() + 1000 * m_window.width()});
        link().show({m_window.left(), m_window.right()});
    }
    setPlot(planePlot(m_loci, m_window));
}

QPointF ImpedanceView::impedanceAt(QPointF pixel) const
{
    const QRectF area = areaOf(m_window, viewport()->size(), look());
    return m_window.topLeft() +
           QPointF(pixel.x() - area.left(), area.bottom() - pixel.y()) * (m_window.width() / area.width());
}

void ImpedanceView::zoom(double factor, QPointF anchor)
{
    const double width = factor * m_window.width();
    if (width > 1e-6 * std::max(anchor.manhattanLength(), 1e-6) && width < 1e12)
        moveTo(QRectF(anchor + factor * (m_window.topLeft() - anchor), factor * m_window.size()));
}

void ImpedanceView::resizeEvent(QResizeEvent* event)
{
    ChartView::resizeEvent(event);
    redraw();
}

void ImpedanceView::wheelEvent(QWheelEvent* event)
{
    zoom(std::pow(zoomPerNotch, event->angleDelta().y() / 120.0), impedanceAt(event->position()));
}

void ImpedanceView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        m_held = impedanceAt(event->position());
}

void ImpedanceView::mouseMoveEvent(QMouseEvent* event)
{
    if (m_held)
        moveTo(m_window.translated(*m_held - impedanceAt(event->position())));
}

void ImpedanceView::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    m_held.reset();
}

void ImpedanceView::keyPressEvent(QKeyEvent* event)
{
    static const QMap<int, QPointF> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, 1}}, {Qt::Key_Down, {0, -1}}};
    const int key = event->key();
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        zoom(key == Qt::Key_Minus ? 1 / zoomPerNotch : zoomPerNotch, m_window.center());
    else if (arrows.contains(key))
        moveTo(m_window.translated(arrows[key] * m_window.height() / 10));
    else
        ChartView::keyPressEvent(event);
}

} // namespace pb::ui
