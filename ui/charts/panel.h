#pragma once

#include "ui/charts/chart_export.h"

class QMenu;

namespace pb::ui::charts {

/// One chart as it was when it was taken. It owns what it needs.
struct FigurePanel {
    QString title;
    std::vector<LegendEntry> legend;
    std::function<void(QPainter&, const QRectF&, const Frame::Look&)> paint;
};

/// Over `x`, or else all of it.
[[nodiscard]] FigurePanel panelOf(const PlotPtr& plot, std::optional<Range> x = {});

/// A widget whose drawing can go into a figure.
class PanelSource {
public:
    PanelSource() = default;
    PanelSource(const PanelSource&) = delete;
    PanelSource& operator=(const PanelSource&) = delete;
    virtual ~PanelSource() = default;

    /// Empty while there is nothing to see.
    [[nodiscard]] virtual std::optional<FigurePanel> panel() const = 0;
};

/// Offers to export the chart that has the focus, if `window` can.
void addFigureAction(QMenu& menu, const QWidget& window);

inline constexpr auto figureActionName = "exportChart";

} // namespace pb::ui::charts
