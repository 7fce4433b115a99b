#include "ui/report/record/locus.h"

#include "core/metrics/statistics.h"

#include <QLineF>
#include <QList>

namespace pb::ui::report {
namespace {

using charts::Curve;
using Run = QList<QPointF>;

QPointF pointOf(dsp::Complex impedance)
{
    return {impedance.real(), impedance.imag()};
}

/// By Liang and Barsky's method.
std::optional<QLineF> clipped(const QLineF& line, const QRectF& box)
{
    double enter = 0;
    double leave = 1;
    for (const auto& [step, room] :
         {std::pair(-line.dx(), line.x1() - box.left()), std::pair(line.dx(), box.right() - line.x1()),
          std::pair(-line.dy(), line.y1() - box.top()), std::pair(line.dy(), box.bottom() - line.y1())}) {
        if (step == 0 && room < 0)
            return std::nullopt;
        if (step < 0)
            enter = std::max(enter, room / step);
        else if (step > 0)
            leave = std::min(leave, room / step);
    }
    if (enter >= leave)
        return std::nullopt;
    return QLineF(enter == 0 ? line.p1() : line.pointAt(enter), leave == 1 ? line.p2() : line.pointAt(leave));
}

/// A curve's x must rise, so a path is cut wherever R turns back, and wherever it leaves the window.
std::vector<Run> runsOf(const std::vector<record::Phasor>& points, const QRectF& window)
{
    const double pixel = window.width() / 500;
    std::vector<Run> runs;
    std::optional<QPointF> last;
    for (const record::Phasor& point : points) {
        if (point && last && (pointOf(*point) - *last).manhattanLength() < pixel)
            continue;
        const std::optional<QLineF> step = point && last ? clipped({*last, pointOf(*point)}, window) : std::nullopt;
        last = point ? std::optional(pointOf(*point)) : std::nullopt;
        if (!step)
            continue;
        const auto goesOn = [&](const Run& run) {
            return run.back() == step->p1() && (run.back().x() > run.front().x()) == (step->dx() > 0);
        };
        if (runs.empty() || !goesOn(runs.back()))
            runs.push_back({step->p1()});
        runs.back().append(step->p2());
    }
    return runs;
}

Curve curveOf(const Loci::Path& path, Run run, Curve::Shape shape)
{
    if (run.front().x() > run.back().x())
        std::reverse(run.begin(), run.end());
    std::vector<double> r;
    std::vector<double> x;
    for (const QPointF point : run) {
        r.push_back(point.x());
        x.push_back(point.y());
    }
    return {
        .name = path.name, .ink = path.ink, .points = charts::makePoints(std::move(r), std::move(x)), .shape = shape};
}

void addPath(charts::Plot& plot, const Loci::Path& path, const QRectF& window)
{
    // Each run is a series to Qt Charts. Noise that turns back this often is a cloud, and no path.
    constexpr std::size_t mostRuns = 150;
    const std::vector<Run> runs = runsOf(path.points, window);
    Run cloud;
    for (const Run& run : runs) {
        if (runs.size() > mostRuns)
            cloud += run;
        else
            plot.curves.push_back(curveOf(path, run, Curve::Shape::Line));
    }
    std::sort(cloud.begin(), cloud.end(), [](QPointF a, QPointF b) { return a.x() < b.x(); });
    if (!cloud.isEmpty())
        plot.curves.push_back(curveOf(path, cloud, Curve::Shape::Dots));
    if (!path.points.empty() && path.points.back() && window.contains(pointOf(*path.points.back())))
        plot.curves.push_back(curveOf(path, {pointOf(*path.points.back())}, Curve::Shape::Dots));
}

} // namespace

Loci lociOf(const record::Trends& trends, const record::View& view, const Colours& colours)
{
    const record::Circuit& circuit = trends.record->circuit();
    Loci loci{.title = tx("R–X plane"), .emptyText = whyNoImpedance(*trends.record, view.loop)};
    if (!loci.emptyText.isEmpty())
        return loci;
    loci.title = "R–X, " + loopName(circuit, view);
    loci.unit = unitIn(circuit, "Ω");
    loci.emptyText =
        trends.trends.empty() ? whyNoEstimate(trends) : tx("From cursor A to cursor B, no impedance lies in view.");
    const std::optional<std::size_t> first = trends.pointNear(view.cursors.fromS);
    const std::optional<std::size_t> last = trends.pointNear(view.cursors.toS);
    for (std::size_t i = 0; first && last && i < trends.trends.size(); ++i) {
        Loci::Path path{.name = qs(trends.trends[i].label), .ink = charts::Ink::series(colours[i])};
        for (std::size_t point = *first; point <= *last; ++point)
            path.points.push_back(trends.trends[i].points[point].impedance(view.loop, view.k0));
        loci.paths.push_back(std::move(path));
    }
    return loci;
}

QRectF closeUpOf(const Loci& loci)
{
    std::vector<dsp::Complex> points;
    std::vector<double> sizes;
    for (const Loci::Path& path : loci.paths) {
        for (const record::Phasor& point : path.points) {
            if (point.value_or(0) != 0.0) {
                points.push_back(*point);
                sizes.push_back(std::abs(*point));
            }
        }
    }
    if (points.empty())
        return {-1, -1, 2, 2};
    // A swing stays within a few times its nearest approach, and is shown whole.
    const double nearest = metrics::quantile(sizes, 0.1);
    const double reach = metrics::quantile(std::move(sizes), 0.95) < 6 * nearest ? 8 * nearest : 3 * nearest;
    charts::Extent r{.lowest = 0, .highest = 0};
    charts::Extent x = r;
    for (const dsp::Complex point : points) {
        if (std::abs(point) <= reach) {
            r.add(point.real());
            x.add(point.imag());
        }
    }
    const double margin = 0.08 * std::max(r.highest - r.lowest, x.highest - x.lowest);
    return {QPointF(r.lowest - margin, x.lowest - margin), QPointF(r.highest + margin, x.highest + margin)};
}

QRectF withEqualScales(const QRectF& window, QSizeF area)
{
    QRectF result({}, area.scaled(window.size(), Qt::KeepAspectRatioByExpanding));
    result.moveCenter(window.center());
    return result;
}

charts::PlotPtr planePlot(const Loci& loci, const QRectF& window)
{
    charts::Plot plot{.title = loci.title,
                      .x = {.title = "R", .unit = loci.unit, .range = charts::Range{window.left(), window.right()}},
                      .y = {.title = "X", .unit = loci.unit, .range = charts::Range{window.top(), window.bottom()}},
                      .emptyText = loci.emptyText};
    for (const Loci::Path& path : loci.paths)
        addPath(plot, path, window);
    return std::make_shared<const charts::Plot>(std::move(plot));
}

} // namespace pb::ui::report
