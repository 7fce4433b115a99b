#pragma once

#include "ui/charts/frame.h"

namespace pb::ui::charts {

/// What the tracker reads of one trace.
struct Reading {
    QString name;
    Ink ink;
    double x = 0;
    std::optional<double> value; ///< empty in a gap
};

/// Each trace's point nearest to `x`.
[[nodiscard]] std::vector<Reading> readingsAt(const Plot& plot, double x);

void paintCursors(QPainter& painter, const Frame& frame, Range cursors);

/// A line and a dot on each trace. With `pointerY`, also a box of their values, and of their change between the
/// cursors.
void paintTracker(QPainter& painter, const Frame& frame, double x, std::optional<double> pointerY,
                  std::optional<Range> cursors);

} // namespace pb::ui::charts
