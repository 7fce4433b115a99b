#pragma once

#include "ui/charts/line_chart.h"
#include "ui/charts/x_link.h"

#include <QGraphicsView>
#include <QTimer>

namespace pb::ui::charts {

/// A Plot on screen. The wheel zooms, dragging pans, Shift-dragging sets the cursors, and the pointer is the tracker;
/// the keys +, −, the arrows, F and Enter do the same.
class ChartView : public QGraphicsView {
    Q_OBJECT

public:
    /// Without a `link`, it zooms on its own.
    explicit ChartView(XLink* link = nullptr, QWidget* parent = nullptr);

    /// With `steady`, it is the next frame of a moving plot: the y axis stays for as long as the data fits it.
    void setPlot(PlotPtr plot, bool steady = false);
    [[nodiscard]] const PlotPtr& plot() const { return m_plot; }
    [[nodiscard]] XLink& link() const { return *m_link; }
    void setShowsTitle(bool shown);
    /// Off for a chart in a scrolling page, where the wheel should scroll unless Ctrl is held.
    void setWheelZooms(bool zooms) { m_wheelZooms = zooms; }
    void setHasCursors(bool has) { m_hasCursors = has; }

    /// The points drawn for a trace, in the plot's own units.
    [[nodiscard]] QList<QPointF> drawnPoints(const QString& name) const;

    [[nodiscard]] QSize sizeHint() const override { return {320, 190}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {140, 90}; }

signals:
    /// The title, with the unit that the axis is labelled in.
    void titleChanged(const QString& title);
    void enlargeRequested();

protected:
    void drawBackground(QPainter* painter, const QRectF& rect) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Drag {
        bool movesCursor = false;
        double anchor = 0; ///< the x that is held under the pointer, or the cursor that stays
    };

    void rebuild(bool steady = false);
    void stepTracker(double share);
    [[nodiscard]] std::optional<double> otherCursorIfNear(double pixelX) const;
    void saveAs();

    XLink* m_link;
    bool m_ownsLink;
    LineChart m_lines;
    PlotPtr m_plot = std::make_shared<const Plot>();
    std::optional<Frame> m_frame;
    QTimer m_motion; ///< runs while steady plots follow one another
    std::optional<Drag> m_drag;
    std::optional<double> m_pointerY;
    bool m_showsTitle = true;
    bool m_wheelZooms = true;
    bool m_hasCursors = false;
};

} // namespace pb::ui::charts
