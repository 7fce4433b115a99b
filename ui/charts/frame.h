#pragma once

#include "ui/charts/level_key.h"

#include <QFont>
#include <QPolygonF>
#include <QRectF>

class QPainter;

namespace pb::ui::charts {

/// A plot laid out at one size and zoom, with everything around and beneath its lines: axes, grid, limits, bars.
/// Qt Charts' own axes waste half of a small chart and re-lay their labels on every frame, so they are not used.
class Frame {
public:
    struct Look {
        Theme theme;
        QFont font;
        bool showsTitle = true;
        /// The trace, by its position in the palette, that is drawn on top while the others fade.
        std::optional<int> forward;

        bool operator==(const Look&) const = default;
    };

    /// An unbroken piece of a line, in the unit square.
    struct Run {
        const Curve* curve = nullptr;
        QList<QPointF> points;
    };

    Frame(PlotPtr plot, QSizeF size, Range x, Range y, Look look);

    [[nodiscard]] const Plot& plot() const { return *m_plot; }
    [[nodiscard]] const Look& look() const { return m_look; }
    [[nodiscard]] QSizeF size() const { return m_size; }
    [[nodiscard]] QRectF area() const { return m_area; }
    [[nodiscard]] const Scale& x() const { return m_x; }
    [[nodiscard]] const Scale& y() const { return m_y; }
    /// The plot's title, with the unit that the y axis is labelled in.
    [[nodiscard]] QString title() const;
    /// What y is divided by to be in that unit.
    [[nodiscard]] double factorY() const { return m_factorY; }
    /// In the order that they are drawn in.
    [[nodiscard]] const std::vector<Run>& runs() const { return m_runs; }
    /// The most points that a run has, apart from a few, is twice this.
    [[nodiscard]] int columns() const { return static_cast<int>(m_area.width()) * (m_look.theme.print ? 2 : 1); }
    /// Where the limits' labels stand; empty if there are none.
    [[nodiscard]] QRectF keyBox() const;

    [[nodiscard]] bool isForward(Ink ink) const { return ink.isOfTrace() && ink.index == m_look.forward; }
    /// The theme's, faded while another trace is forward.
    [[nodiscard]] QColor colourOf(Ink ink) const;

    [[nodiscard]] bool hasLanes() const
    {
        return !m_plot->curves.empty() && m_plot->curves.front().shape == Curve::Shape::Lane;
    }

    [[nodiscard]] double pixelX(double value) const { return m_area.left() + m_x.share(value) * m_area.width(); }
    [[nodiscard]] double pixelY(double value) const;
    [[nodiscard]] double valueAtPixelX(double pixel) const
    {
        return m_x.valueAt((pixel - m_area.left()) / m_area.width());
    }
    [[nodiscard]] double shareAtPixelY(double pixel) const { return (m_area.bottom() - pixel) / m_area.height(); }
    /// Of a point in the unit square.
    [[nodiscard]] QPointF pixelOf(QPointF point) const
    {
        return {m_area.left() + point.x() * m_area.width(), m_area.bottom() - point.y() * m_area.height()};
    }

    /// The area, and the rim into which a dot or a ring on its edge reaches.
    [[nodiscard]] QRect reachOfCurves() const { return m_area.toAlignedRect().adjusted(-5, -5, 5, 5); }
    /// Whether paintBeneath() is sure to give the same picture for both.
    [[nodiscard]] bool hasBackdropOf(const Frame& other) const;

    void paintBeneath(QPainter& painter) const;
    void paintAbove(QPainter& painter) const;

private:
    static constexpr double margin = 4;

    struct Fill {
        Ink ink;
        QPolygonF outline;
    };

    void traceLines();
    void traceLine(const Curve& curve);
    [[nodiscard]] double titleHeight() const { return m_look.showsTitle ? 1.7 * m_lineHeight : 0; }
    void paintAxes(QPainter& painter) const;
    void paintFootLine(QPainter& painter) const;
    void paintHeatMap(QPainter& painter) const;
    void paintBarsAndBands(QPainter& painter) const;
    void paintLanes(QPainter& painter) const;
    void paintFills(QPainter& painter) const;
    void paintRings(QPainter& painter, const Curve& curve) const;
    void paintDots(QPainter& painter) const;
    void paintLevels(QPainter& painter) const;
    void paintEdgeMarks(QPainter& painter) const;
    void paintLabel(QPainter& painter, const QRectF& box, const QString& text, const QColor& colour) const;
    [[nodiscard]] bool hasAnythingToShow() const;

    PlotPtr m_plot;
    QSizeF m_size;
    Scale m_x;
    Scale m_y;
    Look m_look;
    double m_lineHeight;
    QRectF m_area;
    QString m_unitY;
    double m_factorY = 1;
    std::vector<Tick> m_ticksX;
    std::vector<Tick> m_ticksY;
    LevelKey m_key;
    std::vector<Run> m_runs;
    std::vector<Fill> m_fills; ///< the insides of envelopes
};

} // namespace pb::ui::charts
