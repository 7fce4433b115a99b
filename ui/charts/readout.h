#pragma once

#include "ui/charts/frame.h"

namespace pb::ui::charts {

/// What the tracker reads of one trace.
struct Reading {
    QString name;
    Ink ink;
    double x = 0;
    std::optional<double> value; ///< empty in a gap
    bool doubtful = false;
};

/// Each trace's point nearest to `x`.
[[nodiscard]] std::vector<Reading> readingsAt(const Plot& plot, double x);

struct ReadoutLine {
    std::optional<Ink> ink;
    QStringList cells;
};

/// The values at `x` in words, with their change between the cursors. A heat map is read at `pointerY`.
[[nodiscard]] std::vector<ReadoutLine> readoutOf(const Frame& frame, double x, double pointerY,
                                                 std::optional<Range> cursors);

/// The palette position of the trace that is drawn within a few pixels of `pixel`. Where there are several, the one
/// that is forward already stays so.
[[nodiscard]] std::optional<int> traceNear(const Frame& frame, QPointF pixel);

void paintCursors(QPainter& painter, const Frame& frame, Range cursors);

/// A line, and a dot on each trace.
void paintTracker(QPainter& painter, const Frame& frame, double x);

} // namespace pb::ui::charts
