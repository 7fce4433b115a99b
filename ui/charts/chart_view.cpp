#include "ui/charts/chart_view.h"

#include "ui/charts/chart_export.h"
#include "ui/charts/dialogs.h"
#include "ui/charts/format.h"
#include "ui/charts/range_dialog.h"
#include "ui/charts/readout_box.h"

#include <QClipboard>
#include <QContextMenuEvent>
#include <QGuiApplication>
#include <QMenu>

namespace pb::ui::charts {
namespace {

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
    // The scene would ask for a second painting of each change, after the one that rebuild() asks for.
    setViewportUpdateMode(NoViewportUpdate);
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
        viewport()->update();
    });
    connect(m_link, &XLink::visibleChanged, this, [this] { rebuild(true); });
    connect(m_link, &XLink::trackerChanged, viewport(), qOverload<>(&QWidget::update));
    connect(m_link, &XLink::cursorsChanged, viewport(), qOverload<>(&QWidget::update));
    connect(m_link, &XLink::trackerChanged, this, &ChartView::showReadout);
    connect(m_link, &XLink::cursorsChanged, this, &ChartView::showReadout);
    m_singleClick.setSingleShot(true);
    connect(&m_singleClick, &QTimer::timeout, this, [this] { toggleAlone(m_clicked); });
}

ChartView::~ChartView()
{
    delete m_readout;
}

void ChartView::setPlot(PlotPtr plot, bool steady)
{
    const bool isAlike = plot->title == m_plot->title && plot->y.logarithmic == m_plot->y.logarithmic;
    steady = steady && isAlike;
    if (!isAlike || plot->y.unit != m_plot->y.unit)
        m_rangeY.reset();
    m_given = std::move(plot);
    narrow();
    if (steady)
        m_motion.start();
    else
        m_frame.reset();
    setAccessibleName(m_plot->title);
    if (m_ownsLink && fittedX(*m_given) != m_link->whole()) {
        const QSignalBlocker blocker(m_link);
        m_link->setWhole(fittedX(*m_given));
        m_link->fit();
    }
    rebuild(steady);
}

void ChartView::narrow()
{
    m_plot = m_given;
    if (!m_alone && !m_rangeY)
        return;
    Plot shown = *m_given;
    const auto isOther = [this](const Curve& curve) { return curve.ink.isOfTrace() && curve.ink.index != m_alone; };
    if (m_alone && std::erase_if(shown.curves, isOther) > 0 && shown.curves.empty())
        shown.emptyText = tx("The estimator that is shown alone has no curve in this chart.");
    if (m_rangeY)
        shown.y.range = m_rangeY;
    m_plot = std::make_shared<const Plot>(std::move(shown));
}

void ChartView::setRangeY(std::optional<Range> range)
{
    if (range && !Scale{*range, m_given->y.logarithmic}.isDrawable())
        range.reset();
    if (std::exchange(m_rangeY, range) == range)
        return;
    narrow();
    rebuild();
}

void ChartView::setForward(std::optional<int> trace)
{
    if (std::exchange(m_forward, trace) != trace)
        rebuild(true);
}

void ChartView::setAlone(std::optional<int> trace)
{
    if (std::exchange(m_alone, trace) == trace)
        return;
    narrow();
    rebuild();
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
    const QFont small = labelFont(font());
    const Range x = m_link->visible();
    const Range y = fittedY(*m_plot, x, steady && m_frame ? std::optional(m_frame->y().range) : std::nullopt);
    const std::optional<Frame> before = std::exchange(
        m_frame,
        Frame(m_plot, viewport()->size(), x, y,
              {.theme = Theme::of(palette()), .font = small, .showsTitle = m_showsTitle, .forward = m_forward}));
    if (before && m_frame->hasBackdropOf(*before)) {
        viewport()->update(m_frame->reachOfCurves());
    } else {
        resetCachedContent();
        setSceneRect({{}, m_frame->size()});
        viewport()->update();
    }
    m_lines.show(*m_frame, m_motion.isActive());
    showReadout();
    emit titleChanged(m_frame->title());
}

void ChartView::showReadout()
{
    const std::optional<double> x = m_link->tracker();
    std::vector<ReadoutLine> lines;
    if (m_frame && m_pointerY && x && isVisible())
        lines = readoutOf(*m_frame, *x, *m_pointerY, m_link->cursors());
    if (lines.empty()) {
        delete m_readout;
        return;
    }
    if (m_readout == nullptr)
        m_readout = new ReadoutBox(window());
    m_readout->show(std::move(lines), *m_frame, *this, *x);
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
        paintTracker(*painter, *m_frame, *m_link->tracker());
    // A bar along the axis says that it no longer follows the data.
    if (const QRectF area = m_frame->area(); m_rangeY)
        painter->fillRect(QRectF(area.left() - 2, area.top(), 3, area.height()), palette().color(QPalette::Highlight));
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

void ChartView::hideEvent(QHideEvent* event)
{
    QGraphicsView::hideEvent(event);
    stopPointing();
}

void ChartView::changeEvent(QEvent* event)
{
    QGraphicsView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        rebuild(true);
}

std::optional<FigurePanel> ChartView::panel() const
{
    return m_plot->curves.empty() && !m_plot->heat ? std::nullopt : std::optional(panelOf(m_plot, m_link->visible()));
}

void ChartView::contextMenuEvent(QContextMenuEvent* event)
{
    QMenu menu(this);
    menu.addAction(tx("&Copy image"), this,
                   [this] { QGuiApplication::clipboard()->setImage(chartImage(m_plot, m_link->visible())); });
    menu.addAction(tx("&Save as PNG, SVG or CSV…"), this, &ChartView::saveAs);
    addFigureAction(menu, *window());
    menu.addSeparator();
    menu.addAction(tx("&Axis ranges…") + "\tR", this, &ChartView::askForRanges)->setEnabled(hasFreeY());
    menu.addAction(tx("&Fit"), this, &ChartView::fit);
    menu.exec(event->globalPos());
}

void ChartView::askForRanges()
{
    if (!hasFreeY())
        return;
    auto* dialog = new RangeDialog(*m_frame, !m_rangeY, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        if (const std::optional<Range> x = dialog->rangeX())
            m_link->show(*x);
        chooseRangeY(dialog->rangeY());
    });
    dialog->open();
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
