#include "ui/charts/panel.h"

#include <QMenu>

namespace pb::ui::charts {

FigurePanel panelOf(const PlotPtr& plot, std::optional<Range> x)
{
    return {.title = plot->title,
            .legend = legendOf({plot}),
            .paint = [=](QPainter& painter, const QRectF& target, const Frame::Look& look) {
                paintChart(painter, target, plot, x, look);
            }};
}

void addFigureAction(QMenu& menu, const QWidget& window)
{
    if (auto* action = window.findChild<QAction*>(figureActionName))
        menu.addAction(action);
}

} // namespace pb::ui::charts
