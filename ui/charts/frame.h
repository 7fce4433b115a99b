#pragma once

#include "ui/charts/scale.h"
#include "ui/charts/theme.h"

#include <QFont>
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

        bool operator==(const Look&) const = default;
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

    /// Whether paintBeneath() is sure to give the same picture for both.
    [[nodiscard]] bool hasBackdropOf(const Frame& other) const;

    void paintBeneath(QPainter& painter) const;
    void paintAbove(QPainter& painter) const;

private:
    void paintAxes(QPainter& painter) const;
    void paintHeatMap(QPainter& painter) const;
    void paintBarsAndBands(QPainter& painter) const;
    void paintLanes(QPainter& painter) const;
    void paintRings(QPainter& painter, const Curve& curve) const;
    void paintDots(QPainter& painter) const;
    void paintLevels(QPainter& painter) const;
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
    std::vector<Tick> m_ticksX;
    std::vector<Tick> m_ticksY;
};

} // namespace pb::ui::charts
