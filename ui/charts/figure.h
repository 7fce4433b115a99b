#pragma once

#include "core/project/figure_style.h"
#include "ui/charts/panel.h"

/// Charts set for a paper: at a size in millimetres, in 8-point text, under one legend. For the GUI thread only.
namespace pb::ui::charts {

struct Figure {
    std::vector<FigurePanel> panels;
    project::FigureStyle style;

    /// Whether the charts are too small for their labels to leave room for the curves.
    [[nodiscard]] bool isCramped() const;

    [[nodiscard]] QImage image(double dotsPerInch) const;
    [[nodiscard]] QByteArray svg() const;
    [[nodiscard]] QByteArray pdf() const;

    /// As PDF, SVG or PNG, by the extension, and atomically. Throws InputError.
    void save(const QString& path) const;
};

} // namespace pb::ui::charts
