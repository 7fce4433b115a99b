#pragma once

#include "ui/charts/points.h"

#include <QString>

#include <optional>

/// What a chart shows, as plain data that any thread may build. Pages and reports draw the same Plot.
namespace pb::ui::charts {

/// What a line stands for; the theme turns that into a colour.
struct Ink {
    enum class Kind {
        Series,  ///< an estimator
        Bound,   ///< belongs to the estimator of the same index
        Variant, ///< something other than an estimator of the list, such as a harmonic algorithm
        Truth,
        Phase,
        Limit,
    };

    Kind kind = Kind::Series;
    int index = 0;

    [[nodiscard]] static Ink series(int index) { return {Kind::Series, index}; }
    [[nodiscard]] static Ink variant(int index) { return {Kind::Variant, index}; }
    [[nodiscard]] static Ink truth(int index = 0) { return {Kind::Truth, index}; }
    [[nodiscard]] static Ink phase(int index) { return {Kind::Phase, index}; }
    /// Whether `index` is the palette position of an estimator or a device.
    [[nodiscard]] bool isOfTrace() const { return kind == Kind::Series || kind == Kind::Bound; }
    bool operator==(const Ink&) const = default;
};

struct Curve {
    enum class Shape {
        Line,
        LineWithDots,
        Dots,
        Bars,
        Band,    ///< from `points` up to `upper`
        Lane,    ///< a state of 0 or 1 in a row of its own; a plot with lanes has nothing else
        Markers, ///< a large dot for a curve of one point; a plot with markers has nothing else
    };

    QString name; ///< curves of one name are parts of one trace
    Ink ink;
    PointsPtr points;
    Shape shape = Shape::Line;
    PointsPtr upper;
    std::vector<std::size_t> doubtful; ///< the points that get a ring, in rising order
    /// One cycle along x, for a line that oscillates: where its cycles are too close to tell apart, its envelope is
    /// drawn.
    double period = 0;
};

/// A limit: a horizontal line, whose label stands above the chart.
struct Level {
    double y = 0;
    QString label;
    bool secondary = false; ///< of the standard that is shown beside the chosen one
    bool mirrored = false;  ///< also at −y, on a linear axis

    bool operator==(const Level&) const = default;
};

/// A labelled vertical line.
struct Mark {
    double x = 0;
    QString label;
};

struct Axis {
    QString title;
    QString unit;
    bool logarithmic = false; ///< shows the size of each value, whatever its sign
    /// Empty to fit the data.
    std::optional<Range> range;
    /// The axis is never fitted tighter than this, so that rounding noise does not look like a signal.
    double leastLength = 0;
    bool isAngle = false; ///< in degrees: the line breaks where it wraps round
    bool isWhole = false;

    bool operator==(const Axis&) const = default;
};

/// A value for each cell of a grid, row after row, in colours on a logarithmic scale.
struct HeatMap {
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> values;
    QString unit;
    Range scale;
    std::optional<double> limit; ///< cells above it are hatched
};

struct Plot {
    QString title;
    Axis x;
    Axis y;
    std::vector<Curve> curves;
    std::vector<Level> levels;
    std::vector<Mark> marks;
    std::vector<Range> shades; ///< along x
    std::optional<HeatMap> heat;
    /// Shown in the middle when there is nothing to draw.
    QString emptyText;
    /// A few words on what the curves are, in the bottom corner.
    QString note;
};

using PlotPtr = std::shared_ptr<const Plot>;

} // namespace pb::ui::charts
