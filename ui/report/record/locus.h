#pragma once

#include "ui/report/common.h"
#include "ui/report/record/words.h"

#include <QRectF>

/// Impedance in the R–X plane. A window onto it has R along x and X along y.
namespace pb::ui::report {

/// Each estimator's path from cursor A to cursor B.
struct Loci {
    struct Path {
        QString name;
        charts::Ink ink;
        std::vector<record::Phasor> points;
    };

    QString title;
    QString unit;
    QString emptyText;
    std::vector<Path> paths;
};

[[nodiscard]] Loci lociOf(const record::Trends& trends, const record::View& view, const Colours& colours);

/// The origin, and the paths where they come near it. A load may be a hundred times further out than a fault, and
/// would leave the fault a dot.
[[nodiscard]] QRectF closeUpOf(const Loci& loci);

/// Widened, or heightened, about its centre until R and X have one scale on a chart of that shape.
[[nodiscard]] QRectF withEqualScales(const QRectF& window, QSizeF area);

/// The paths as far as they lie in `window`, each with a ring at cursor B.
[[nodiscard]] charts::PlotPtr planePlot(const Loci& loci, const QRectF& window);

} // namespace pb::ui::report
