#include "ui/report/sweep_report.h"

#include "core/analyses/sweep/export.h"
#include "core/text.h"
#include "ui/charts/format.h"

#include <algorithm>

namespace pb::ui::report {
namespace {

using analyses::Sweep;
using analyses::SweepPoint;
using analyses::SweepValue;
using charts::Curve;
using charts::gap;
using charts::Ink;
using charts::Plot;

QString errorName(const Sweep& sweep)
{
    const Message& label = metrics::nameOf(sweep.settings.metric).label;
    return sweep.settings.statistic == analyses::Statistic::Worst ? tx("Worst %1", label) : tx("RMS %1", label);
}

QString errorUnit(const Sweep& sweep)
{
    return qs(metrics::nameOf(sweep.settings.metric).unit);
}

QString labelOf(const Sweep& sweep, std::size_t estimator)
{
    return qs(sweep.settings.comparison.estimators[estimator].label());
}

bool drawsBounds(const Sweep& sweep)
{
    return sweep.settings.axes.size() == 1 && sweep.settings.axes[0].parameter.path == "noise.snr_db";
}

charts::Axis axisOf(const analyses::SweepAxis& axis)
{
    QStringList choices;
    for (const std::string& choice : axis.parameter.choices)
        choices << QString::number(choices.size()) + " = " + qs(choice);
    return {.title = withUnit(translated(axis.parameter.label), choices.join(", ")),
            .unit = qs(axis.parameter.unit),
            .isWhole = axis.parameter.whole};
}

std::vector<double> valuesOf(const Sweep& sweep, std::size_t estimator, std::optional<double> SweepValue::*member)
{
    std::vector<double> values;
    for (const SweepPoint& point : sweep.points)
        values.push_back((point.values[estimator].*member).value_or(gap));
    return values;
}

bool limitBindsSomewhere(const Sweep& sweep)
{
    return std::ranges::any_of(sweep.points, &SweepPoint::insideTest);
}

Plot curvesOf(const Sweep& sweep, const Colours& colours, bool logarithmic)
{
    const std::vector<double>& x = sweep.settings.axes[0].values;
    Plot plot{.title = errorName(sweep),
              .x = axisOf(sweep.settings.axes[0]),
              .y = {.unit = errorUnit(sweep), .logarithmic = logarithmic},
              .levels = limitLevels(sweep.settings.metric, sweep.limits),
              .emptyText = tx("Tick an estimator in the list.")};
    for (charts::Level& level : plot.levels)
        level.mirrored = false;
    for (std::size_t i = 0; i < colours.size(); ++i) {
        const auto points = [&](auto member) { return charts::makePoints(x, valuesOf(sweep, i, member)); };
        if (sweep.settings.seeds > 1)
            plot.curves.push_back({.name = labelOf(sweep, i),
                                   .ink = Ink::series(colours[i]),
                                   .points = points(&SweepValue::lowest),
                                   .shape = Curve::Shape::Band,
                                   .upper = points(&SweepValue::highest)});
        plot.curves.push_back({.name = labelOf(sweep, i),
                               .ink = Ink::series(colours[i]),
                               .points = points(&SweepValue::median),
                               .shape = Curve::Shape::LineWithDots});
        if (drawsBounds(sweep) && !isTpe(sweep.settings.metric))
            plot.curves.push_back({.name = tx("Bound for %1", labelOf(sweep, i)),
                                   .ink = {Ink::Kind::Bound, colours[i]},
                                   .points = points(&SweepValue::bound)});
    }
    for (std::size_t p = 0; p < x.size() && limitBindsSomewhere(sweep); ++p) {
        if (sweep.points[p].insideTest)
            continue;
        const double to = x[std::min(p + 1, x.size() - 1)];
        if (p > 0 && !sweep.points[p - 1].insideTest)
            plot.shades.back().to = to;
        else
            plot.shades.push_back({x[p - (p > 0 ? 1 : 0)], to});
    }
    return plot;
}

/// All on one colour scale, so that they can be compared.
std::vector<charts::PlotPtr> heatMapsOf(const Sweep& sweep)
{
    const std::size_t count = sweep.settings.comparison.estimators.size();
    charts::Extent extent;
    for (std::size_t i = 0; i < count; ++i) {
        for (const double value : valuesOf(sweep, i, &SweepValue::median))
            extent.add(value);
    }
    const double top = std::ceil(std::log10(std::max(extent.highest, 1e-9)));
    const charts::Range scale{
        std::pow(10.0, std::clamp(std::floor(std::log10(std::max(extent.lowest, 1e-15))), top - 5, top - 1)),
        std::pow(10.0, top)};
    const standards::Limit* limit = findLimit(sweep.limits.front().limits, sweep.settings.metric);

    std::vector<charts::PlotPtr> plots;
    const std::vector<analyses::SweepAxis>& axes = sweep.settings.axes;
    for (std::size_t i = 0; i < count; ++i) {
        const charts::HeatMap heat{.x = axes[0].values,
                                   .y = axes[1].values,
                                   .values = valuesOf(sweep, i, &SweepValue::median),
                                   .unit = errorUnit(sweep),
                                   .scale = scale,
                                   .limit = limit != nullptr ? std::optional(limit->value) : std::nullopt};
        plots.push_back(std::make_shared<const Plot>(Plot{.title = tx("%1: %2", labelOf(sweep, i), errorName(sweep)),
                                                          .x = axisOf(axes[0]),
                                                          .y = axisOf(axes[1]),
                                                          .heat = heat}));
    }
    return plots;
}

QString positionOf(const Sweep& sweep, const SweepPoint& point)
{
    QStringList parts;
    for (std::size_t axis = 0; axis < point.position.size(); ++axis) {
        const analyses::SweepParameter& parameter = sweep.settings.axes[axis].parameter;
        parts << (parameter.choices.empty() ? (qs(pb::toText(point.position[axis], 6)) +
                                               (parameter.unit == "°" ? "" : " ") + qs(parameter.unit))
                                                  .trimmed()
                                            : qs(parameter.choices[static_cast<std::size_t>(point.position[axis])]));
    }
    return parts.join(", ");
}

Table pointTable(const Sweep& sweep)
{
    Table table{.columns = {{.title = tx("Point"), .isText = true}}};
    for (std::size_t i = 0; i < sweep.settings.comparison.estimators.size(); ++i)
        table.columns.push_back({labelOf(sweep, i)});
    for (const SweepPoint& point : sweep.points) {
        std::vector<Cell>& row = table.rows.emplace_back(1, Cell{positionOf(sweep, point)});
        for (const SweepValue& value : point.values)
            row.push_back({formatNumber(value.median) + (value.invalid > 0 ? "*" : ""),
                           point.insideTest && value.median > point.limit ? Tone::Bad : Tone::Plain});
    }
    return table;
}

} // namespace

Figures sweepFigures(const Sweep& sweep, const Colours& colours, bool logarithmic)
{
    if (sweep.settings.axes.size() == 2 && !colours.empty())
        return {.plots = heatMapsOf(sweep)};
    if (sweep.settings.axes.size() == 2)
        return {.plots = {std::make_shared<const Plot>(Plot{.emptyText = tx("Tick an estimator in the list.")})},
                .perRow = 1};
    return {.plots = {std::make_shared<const Plot>(curvesOf(sweep, colours, logarithmic))}, .perRow = 1};
}

Table sweepSummary(const Sweep& sweep, const Colours& colours)
{
    const QString error = withUnit(errorName(sweep), errorUnit(sweep));
    Table table{.columns = {{.title = tx("Estimator"), .isText = true},
                            {.title = tx("least"), .group = error},
                            {.title = tx("at"), .group = error},
                            {.title = tx("most"), .group = error},
                            {.title = tx("at"), .group = error},
                            {.title = tx("over the limit"), .group = tx("Points")},
                            {.title = tx("with invalid reports"), .group = tx("Points")}}};
    for (std::size_t i = 0; i < colours.size(); ++i) {
        std::vector<Cell>& row =
            table.rows.emplace_back(1, Cell{.text = labelOf(sweep, i), .ink = Ink::series(colours[i])});
        for (const double sign : {1, -1}) {
            const SweepPoint& point = *std::ranges::min_element(sweep.points, {}, [&](const SweepPoint& p) {
                return p.values[i].median ? sign * *p.values[i].median : HUGE_VAL;
            });
            row.insert(row.end(), {{formatNumber(point.values[i].median)},
                                   {point.values[i].median ? positionOf(sweep, point) : "", Tone::Faint}});
        }
        const auto limited =
            std::ranges::count_if(sweep.points, [&](const SweepPoint& p) { return p.limit && p.values[i].median; });
        const auto over = std::ranges::count_if(
            sweep.points, [&](const SweepPoint& p) { return p.limit && p.values[i].median > p.limit; });
        const auto invalid =
            std::ranges::count_if(sweep.points, [&](const SweepPoint& p) { return p.values[i].invalid > 0; });
        // The limit is on the worst error, so an RMS can show that a point is over it, but not that one is within.
        const bool isRms = sweep.settings.statistic == analyses::Statistic::Rms;
        const QString count = isRms ? tx("at least %1 of %2", over, limited) : tx("%1 of %2", over, limited);
        row.push_back({(isRms ? over : limited) > 0 ? count : formatNumber({}), over > 0 ? Tone::Bad : Tone::Plain});
        row.push_back({QString::number(invalid), invalid > 0 ? Tone::Caution : Tone::Plain});
    }
    return table;
}

QString sweepLimitsNote(const Sweep& sweep)
{
    const standards::AppliedLimits& applied = sweep.limits.front();
    if (findLimit(applied.limits, sweep.settings.metric) == nullptr)
        return {};
    const Message title = applied.profile->shortTitle(applied.performanceClass);
    return limitBindsSomewhere(sweep)
               ? tx("%1: limits of “%2”.", title, nameOf(applied.test).label)
               : tx("%1: limits of “%2”, as a guide: no point is within that test.", title, nameOf(applied.test).label);
}

QString sweepKey(const Sweep& sweep)
{
    QStringList parts;
    if (findLimit(sweep.limits.front().limits, sweep.settings.metric) != nullptr) {
        if (sweep.settings.axes.size() == 2)
            parts << tx("Hatched cells are over the limit.");
        else if (limitBindsSomewhere(sweep) && !std::ranges::all_of(sweep.points, &SweepPoint::insideTest))
            parts << tx("Shaded parts are outside the test.");
    }
    if (sweep.settings.seeds > 1)
        parts << (sweep.settings.axes.size() == 1
                      ? tx("Each curve is the median of %1 seeds, and its band their range.", sweep.settings.seeds)
                      : tx("Each cell is the median of %1 seeds.", sweep.settings.seeds));
    if (drawsBounds(sweep))
        parts << tx("Dotted: the Cramér-Rao bound on the RMS error for each estimator's window.");
    return parts.join(u' ');
}

Report sweepReport(const std::shared_ptr<const Sweep>& sweep, const Colours& colours)
{
    const analyses::SweepSettings& settings = sweep->settings;
    QStringList over;
    for (const analyses::SweepAxis& axis : settings.axes)
        over << translated(axis.parameter.label);
    Report report{.title = tx("Sweep"),
                  .subtitle = over.join("; "),
                  .json = [=] { return jsonOf(*sweep); },
                  .csv = [=](const io::Sink& sink) { writeCsv(*sweep, sink); }};
    report.add(Heading{tx("Conclusion")});
    report.add(sweepSummary(*sweep, colours));
    report.add(Paragraph{sweepLimitsNote(*sweep), Tone::Faint});

    Facts facts = sourceFacts(engine::Source(settings.scenario));
    facts.rows.emplace_back(tx("Reports"), tx("%1 a second for %2 s at each point", settings.comparison.reportRate,
                                              settings.scenario.durationS));
    if (settings.seeds > 1)
        facts.rows.emplace_back(tx("Noise"), tx("Each value is the median of %1 seeds.", settings.seeds));
    addSetUp(report, facts);
    addWarnings(report, sweep->warnings);
    report.add(Heading{tx("Charts")});
    Figures figures = sweepFigures(*sweep, colours, true);
    figures.tall = settings.axes.size() == 1;
    report.add(figures);
    report.add(Paragraph{sweepKey(*sweep), Tone::Faint});
    constexpr std::size_t mostCellsListed = 200;
    if (settings.axes.size() == 1 || sweep->points.size() <= mostCellsListed) {
        report.add(Heading{withUnit(errorName(*sweep), errorUnit(*sweep))});
        report.add(pointTable(*sweep));
    }
    addRepeatSection(report, nullptr, settings.comparison.estimators, commandFor(*sweep));
    return report;
}

} // namespace pb::ui::report
