#pragma once

#include "ui/charts/chart_view.h"
#include "ui/report/record/locus.h"

namespace pb::ui {

/// The R–X plane, with one scale for both. The wheel zooms and dragging pans; so do +, − and the arrows, and F fits.
class ImpedanceView : public charts::ChartView {
public:
    ImpedanceView();

    /// With `refits`, a window that the user has moved is given up.
    void setLoci(report::Loci loci, bool refits);

    /// It keeps one scale for R and X at any size.
    [[nodiscard]] std::optional<charts::FigurePanel> panel() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] charts::Frame::Look look() const;
    [[nodiscard]] QRectF wantedWindow() const;
    [[nodiscard]] QPointF impedanceAt(QPointF pixel) const;
    void moveTo(const std::optional<QRectF>& window);
    void zoom(double factor, QPointF anchor);
    void redraw();

    report::Loci m_loci;
    std::optional<QRectF> m_chosen; ///< empty while it follows the paths
    QRectF m_window{-1, -1, 2, 2};
    std::optional<QPointF> m_held; ///< the impedance that stays under the pointer while it drags
};

} // namespace pb::ui
