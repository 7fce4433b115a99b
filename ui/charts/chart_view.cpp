#include "ui/charts/chart_view.h"

#include "ui/charts/chart_export.h"
#include "ui/charts/dialogs.h"
#include "ui/charts/format.h"
#include "ui/charts/readout.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QWheelEvent>

#include <cmath>

namespace pb::ui::charts {
namespace {

constexpr double zoomPerNotch = 0.8;
constexpr double grabPixels = 6;
constexpr int restMs = 250;

QGraphicsScene& newSceneFor(QGraphicsView& view)
{
    view.setScene(new QGraphicsScene(&view));
    view.scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    return *view.scene();
}

} // namespace

ChartView::ChartView(XLink* link, QWidget* parent)
    : QGraphicsView(parent), m_link(link != nullptr ? link : new XLink(this)), m_ownsLink(link == nullptr),
      m_lines(newSceneFor(*this))
{
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setViewportUpdateMode(FullViewportUpdate);
    setCacheMode(CacheBackground);
    setRenderHint(QPainter::Antialiasing);
    setInteractive(false);
    setAcceptDrops(false);
    setMouseTracking(true);
    m_motion.setSingleShot(true);
    m_motion.setInterval(restMs);
    connect(&m_motion, &QTimer::timeout, this, [this] {
        if (m_frame)
            m_lines.show(*m_frame);
    });
    connect(m_link, &XLink::visibleChanged, this, [this] { rebuild(true); });
    connect(m_link, &XLink::trackerChanged, viewport(), qOverload<>(&QWidget::update));
    connect(m_link, &XLink::cursorsChanged, viewport(), qOverload<>(&QWidget::update));
}

void ChartView::setPlot(PlotPtr plot, bool steady)
{
    steady = steady && plot->title == m_plot->title && plot->y.logarithmic == m_plot->y.logarithmic;
    m_plot = std::move(plot);
    if (steady)
        m_motion.start();
    else
        m_frame.reset();
    setAccessibleName(m_plot->title);
    if (m_ownsLink && fittedX(*m_plot) != m_link->whole()) {
        const QSignalBlocker blocker(m_link);
        m_link->setWhole(fittedX(*m_plot));
        m_link->fit();
    }
    rebuild(steady);
}

void ChartView::setShowsTitle(bool shown)
{
    m_showsTitle = shown;
    rebuild();
}

void ChartView::rebuild(bool steady)
{
    if (!isVisible())
        return;
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.9);
    const Range x = m_link->visible();
    const Range y = fittedY(*m_plot, x, steady && m_frame ? std::optional(m_frame->y().range) : std::nullopt);
    const std::optional<Frame> before =
        std::exchange(m_frame, Frame(m_plot, viewport()->size(), x, y, {Theme::of(palette()), small, m_showsTitle}));
    if (!before || !m_frame->hasBackdropOf(*before))
        resetCachedContent();
    setSceneRect({{}, m_frame->size()});
    m_lines.show(*m_frame, m_motion.isActive());

    viewport()->update();
    emit titleChanged(m_frame->title());
}

QList<QPointF> ChartView::drawnPoints(const QString& name) const
{
    QList<QPointF> points = m_frame ? m_lines.pointsOf(name) : QList<QPointF>();
    for (QPointF& point : points)
        point = {m_frame->x().valueAt(point.x()), m_frame->y().valueAt(point.y())};
    return points;
}

void ChartView::drawBackground(QPainter* painter, const QRectF& rect)
{
    painter->fillRect(rect, Theme::of(palette()).background());
    if (m_frame)
        m_frame->paintBeneath(*painter);
}

void ChartView::drawForeground(QPainter* painter, const QRectF& /*rect*/)
{
    if (!m_frame)
        return;
    m_frame->paintAbove(*painter);
    if (m_link->cursors())
        paintCursors(*painter, *m_frame, *m_link->cursors());
    if (m_link->tracker())
        paintTracker(*painter, *m_frame, *m_link->tracker(), m_pointerY, m_link->cursors());
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter->setPen(palette().color(QPalette::Highlight));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(sceneRect().adjusted(1, 1, -1, -1));
    }
}

void ChartView::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    rebuild(true);
}

void ChartView::showEvent(QShowEvent* event)
{
    QGraphicsView::showEvent(event);
    rebuild();
}

void ChartView::changeEvent(QEvent* event)
{
    QGraphicsView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        rebuild(true);
}

void ChartView::leaveEvent(QEvent* /*event*/)
{
    m_pointerY.reset();
    m_link->setTracker({});
}

void ChartView::wheelEvent(QWheelEvent* event)
{
    event->setAccepted(m_frame && (m_wheelZooms || event->modifiers().testFlag(Qt::ControlModifier)));
    if (event->isAccepted())
        m_link->zoom(std::pow(zoomPerNotch, event->angleDelta().y() / 120.0),
                     m_frame->valueAtPixelX(event->position().x()));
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

void ChartView::mousePressEvent(QMouseEvent* event)
{
    if (!m_frame || event->button() != Qt::LeftButton)
        return;
    const std::optional<double> other = otherCursorIfNear(event->position().x());
    m_drag = {other || (m_hasCursors && event->modifiers().testFlag(Qt::ShiftModifier)),
              other.value_or(m_frame->valueAtPixelX(event->position().x()))};
}

void ChartView::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_frame)
        return;
    const double x = m_frame->valueAtPixelX(event->position().x());
    if (m_drag && m_drag->movesCursor)
        m_link->setCursors(Range{m_drag->anchor, x});
    else if (m_drag)
        m_link->pan(m_drag->anchor - x);
    viewport()->setCursor(otherCursorIfNear(event->position().x()) ? Qt::SizeHorCursor : Qt::CrossCursor);
    m_pointerY = event->position().y();
    m_link->setTracker(m_frame->x().range.contains(x) ? std::optional(x) : std::nullopt);
    viewport()->update();
}

void ChartView::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    m_drag.reset();
}

void ChartView::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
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

void ChartView::keyPressEvent(QKeyEvent* event)
{
    const Range visible = m_link->visible();
    const double anchor = m_link->tracker().value_or(visible.from + visible.length() / 2);
    const double step = event->modifiers().testFlag(Qt::ShiftModifier) ? 0.1 : 0.01;
    const Range cursors = m_link->cursors().value_or(visible);
    const int key = event->key();
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        m_link->zoom(key == Qt::Key_Minus ? 1 / zoomPerNotch : zoomPerNotch, anchor);
    else if (key == Qt::Key_Left || key == Qt::Key_Right)
        stepTracker(key == Qt::Key_Left ? -step : step);
    else if (m_hasCursors && (key == Qt::Key_A || key == Qt::Key_B))
        m_link->setCursors(Range{anchor, key == Qt::Key_A ? cursors.to : cursors.from});
    else if (key == Qt::Key_F)
        m_link->fit();
    else if (key == Qt::Key_Return || key == Qt::Key_Enter)
        emit enlargeRequested();
    else
        event->ignore();
}

void ChartView::contextMenuEvent(QContextMenuEvent* event)
{
    QMenu menu(this);
    menu.addAction(tx("&Copy image"), this,
                   [this] { QGuiApplication::clipboard()->setImage(chartImage(m_plot, m_link->visible())); });
    menu.addAction(tx("&Save as PNG, SVG or CSV…"), this, &ChartView::saveAs);
    menu.addSeparator();
    menu.addAction(tx("&Fit"), m_link, &XLink::fit);
    menu.exec(event->globalPos());
}

void ChartView::saveAs()
{
    // A live chart moves on while the dialog is open; what was on screen is what gets saved.
    const PlotPtr plot = m_plot;
    const Range visible = m_link->visible();
    const QString path = askWhereToSave(this, tx("Save chart"), "chart",
                                        {{"png", tx("PNG image")}, {"svg", tx("SVG image")}, {"csv", tx("CSV table")}});
    try {
        if (!path.isEmpty())
            saveChart(plot, visible, path);
    } catch (const InputError& error) {
        showError(this, error.message());
    }
}

} // namespace pb::ui::charts
