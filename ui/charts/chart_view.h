#pragma once

#include "ui/charts/line_chart.h"
#include "ui/charts/panel.h"
#include "ui/charts/x_link.h"

#include <QGraphicsView>
#include <QPointer>
#include <QTimer>

namespace pb::ui::charts {

class ReadoutBox;

/// A Plot on screen. The wheel zooms and dragging pans: in x, or over the y axis in y. Shift-dragging sets the cursors,
/// the pointer is the tracker, and a click chooses a trace. Keys do all the same.
class ChartView : public QGraphicsView, public PanelSource {
    Q_OBJECT

public:
    /// Without a `link`, it zooms on its own.
    explicit ChartView(XLink* link = nullptr, QWidget* parent = nullptr);
    ~ChartView() override;

    /// With `steady`, it is the next frame of a moving plot: the y axis stays for as long as the data fits it.
    void setPlot(PlotPtr plot, bool steady = false);
    /// As it is shown: with the y range that was set, and without the other traces if one is alone.
    [[nodiscard]] const PlotPtr& plot() const { return m_plot; }
    [[nodiscard]] std::optional<FigurePanel> panel() const override;
    [[nodiscard]] XLink& link() const { return *m_link; }
    void setShowsTitle(bool shown);
    /// Off for a chart in a scrolling page, where the wheel should scroll unless Ctrl is held.
    void setWheelZooms(bool zooms) { m_wheelZooms = zooms; }
    void setHasCursors(bool has) { m_hasCursors = has; }

    /// Empty to fit the data. It lasts until a plot of something else is set; one that cannot be drawn is ignored.
    void setRangeY(std::optional<Range> range);
    /// Traces go by their positions in the palette. See Frame::Look.
    void setForward(std::optional<int> trace);
    void setAlone(std::optional<int> trace);
    /// Null while it has not been shown.
    [[nodiscard]] const Frame* frame() const { return m_frame ? &*m_frame : nullptr; }

    /// The points drawn for a trace, in the plot's own units.
    [[nodiscard]] QList<QPointF> drawnPoints(const QString& name) const;

    [[nodiscard]] QSize sizeHint() const override { return {320, 190}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {140, 90}; }

signals:
    /// The title, with the unit that the axis is labelled in.
    void titleChanged(const QString& title);
    void enlargeRequested();
    /// By the user; it has taken effect.
    void rangeYChosen(std::optional<pb::ui::charts::Range> range);
    /// These two take effect only through setForward() and setAlone(), since other charts share them.
    void pointedAt(std::optional<int> trace);
    void aloneChosen(std::optional<int> trace);

protected:
    void drawBackground(QPainter* painter, const QRectF& rect) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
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
        enum class Moves { X, Y, Cursor };

        Moves moves = Moves::X;
        double anchor = 0; ///< the value that is held under the pointer, or the cursor that stays
        QPointF start;
        std::optional<int> clicked; ///< the trace that was pressed, until the pointer moves off
    };

    /// Makes the plot on show from the one that was given.
    void narrow();
    void rebuild(bool steady = false);
    void showReadout();
    void stopPointing();
    void point(std::optional<int> trace);
    void stepTrace(int step);
    void toggleAlone(std::optional<int> trace);
    [[nodiscard]] bool hasFreeY() const;
    [[nodiscard]] bool isOnAxisY(QPointF pixel) const;
    /// Shows what lies between these shares of the y axis as it is now.
    void moveY(double fromShare, double toShare);
    void zoomY(double factor, double anchorShare);
    void chooseRangeY(std::optional<Range> range);
    void askForRanges();
    void fit();
    [[nodiscard]] Qt::CursorShape cursorAt(QPointF pixel) const;
    bool takeKeyForX(const QKeyEvent& event);
    bool takeKeyForY(const QKeyEvent& event);
    bool takeKeyForTraces(const QKeyEvent& event);
    void stepTracker(double share);
    [[nodiscard]] std::optional<double> otherCursorIfNear(double pixelX) const;
    void saveAs();

    XLink* m_link;
    bool m_ownsLink;
    LineChart m_lines;
    PlotPtr m_given = std::make_shared<const Plot>();
    PlotPtr m_plot = m_given;
    std::optional<Range> m_rangeY;
    std::optional<int> m_forward;
    std::optional<int> m_alone;
    std::optional<int> m_pointedAt; ///< in this chart
    std::optional<int> m_clicked;
    QTimer m_singleClick; ///< runs while a click may yet be the first half of a double-click
    QPointer<ReadoutBox> m_readout;
    std::optional<Frame> m_frame;
    QTimer m_motion; ///< runs while steady plots follow one another
    std::optional<Drag> m_drag;
    std::optional<double> m_pointerY;
    bool m_showsTitle = true;
    bool m_wheelZooms = true;
    bool m_hasCursors = false;
};

} // namespace pb::ui::charts
