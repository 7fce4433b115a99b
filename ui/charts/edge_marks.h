#pragma once

#include "ui/charts/scale.h"

namespace pb::ui::charts {

/// A place where a curve is beyond its y axis.
struct EdgeMark {
    double shareX = 0;
    bool isAbove = false;
};

/// The x axis is cut into `columns`, each wide enough for one mark. A brief excursion gets a mark, and a long one a row
/// of them. Curves that are out together take turns: this one is number `turn` of `turns`.
[[nodiscard]] std::vector<EdgeMark> edgeMarksOf(const Points& points, const Scale& x, const Scale& y, int columns,
                                                int turn, int turns);

} // namespace pb::ui::charts
