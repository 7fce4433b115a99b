#pragma once

#include "ui/charts/plot.h"

#include <QPointF>

namespace pb::ui::charts {

/// Places the values of one axis between 0 and 1.
struct Scale {
    Range range;
    bool logarithmic = false;

    /// Beyond 0 or 1 for a value outside the range. On a logarithmic scale, zero stands at 0.
    [[nodiscard]] double share(double value) const;
    [[nodiscard]] double valueAt(double share) const;
    /// Whether the range rises, and is neither too long nor too short to be drawn.
    [[nodiscard]] bool isDrawable() const;
};

struct Tick {
    double value = 0;
    QString label;
};

/// Round values, at most about `most` of them, labelled after division by `factor`.
[[nodiscard]] std::vector<Tick> ticksOf(const Scale& scale, int most, double factor, bool whole);

/// The x range that holds everything.
[[nodiscard]] Range fittedX(const Plot& plot);

/// A y range for what lies within `x`, limits included. `current` is kept while it still fits well, so that a live
/// axis rescales rarely.
[[nodiscard]] Range fittedY(const Plot& plot, Range x, std::optional<Range> current);

/// A curve as unbroken runs of points in the unit square, reduced to the lowest and highest of each of `columns`.
/// What lies above or below the square runs along its edge.
[[nodiscard]] std::vector<QList<QPointF>> traceRuns(const Points& points, const Scale& x, const Scale& y, int columns,
                                                    bool isAngle);

} // namespace pb::ui::charts
