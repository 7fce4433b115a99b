#include "ui/report/field_report.h"

#include "core/analyses/comparison/score.h"
#include "core/analyses/field/export.h"
#include "core/analyses/field/standing.h"
#include "ui/charts/format.h"

namespace pb::ui::report {
namespace {

using analyses::CaseScore;
using analyses::FieldCase;
using analyses::FieldResult;
using analyses::FieldScores;
using analyses::FieldStanding;
using analyses::Spread;
using metrics::Metric;

QString metricTitle(Metric metric)
{
    return withUnit(translated(metrics::nameOf(metric).label), qs(metrics::nameOf(metric).unit));
}

double beyondRounding(double error)
{
    return error < analyses::roundingError ? 0 : error;
}

QString errorText(const Spread* spread, double Spread::*figure = &Spread::worst)
{
    return formatNumber(spread != nullptr ? std::optional(beyondRounding(spread->*figure)) : std::nullopt);
}

QString percentText(double share)
{
    return formatNumber(100 * share, share < 0.995 ? 2 : 3) + " %";
}

QString toolTipOf(const FieldCase& each, const CaseScore& score, Metric metric)
{
    QStringList lines;
    if (const Spread* spread = score.error(metric); spread != nullptr && !each.isPreset())
        lines << tx("Over %1 draws the median is %2 and the 95th percentile %3. The worst has seed %4.", spread->draws,
                    errorText(spread, &Spread::median), errorText(spread, &Spread::p95),
                    each.draws[spread->worstDraw].seed.value());
    lines << tx("Of %1 reports, %2 are invalid, and %3 are valid with a TVE over 1 %.", score.reports.judged,
                score.reports.invalid, score.reports.overOnePct);
    return lines.join(u'\n');
}

std::vector<Cell> overallRow(const FieldResult& result)
{
    const std::vector<std::size_t> ranked = rankedOn(*result.scores, result.metric);
    std::vector<Cell> row{{.text = tx("Typical worst")}};
    for (std::size_t e = 0; e < result.scores->estimators.size(); ++e) {
        const FieldStanding standing = standingOf(*result.scores, e, result.metric);
        row.push_back({.text = formatNumber(standing.typicalWorst) +
                               (standing.invalidShare > 0 ? " (" + percentText(standing.invalidShare) + ')' : ""),
                       .tone = ranked.size() > 1 && ranked.front() == e ? Tone::Best : Tone::Plain});
    }
    return row;
}

std::vector<Cell> caseRow(const FieldCase& each, Metric metric)
{
    std::vector<Cell> row{{.text = translated(each.label)}};
    for (const CaseScore& score : each.scores) {
        const std::size_t invalid = score.reports.invalid;
        row.push_back({.text = errorText(score.error(metric)) + (invalid > 0 ? QString(" (%1)").arg(invalid) : ""),
                       .tone = invalid > 0 ? Tone::Caution : Tone::Plain,
                       .toolTip = toolTipOf(each, score, metric)});
    }
    return row;
}

charts::PlotPtr tradeOff(const FieldResult& result, const Colours& colours, charts::Axis x,
                         std::optional<double> analyses::FieldEstimator::*price, double perSecond)
{
    const metrics::MetricName& name = metrics::nameOf(result.metric);
    charts::Plot plot{.title = tx("Typical worst %1", name.label),
                      .y = {.unit = qs(name.unit), .logarithmic = true},
                      .emptyText = tx("No estimator can be ranked.")};
    charts::Extent prices;
    charts::Extent errors;
    std::vector<std::size_t> ranked = rankedOn(*result.scores, result.metric);
    std::ranges::sort(ranked);
    for (const std::size_t e : ranked) {
        const analyses::FieldEstimator& estimator = result.scores->estimators[e];
        const double paid = (estimator.*price).value_or(charts::gap) * perSecond;
        if (std::isnan(paid) || (x.logarithmic && paid <= 0))
            continue;
        const double error = standingOf(*result.scores, e, result.metric).typicalWorst.value();
        prices.add(paid);
        errors.add(error);
        plot.curves.push_back({.name = qs(estimator.label),
                               .ink = charts::Ink::series(colours.at(e)),
                               .points = charts::makePoints({paid}, {error}),
                               .shape = charts::Curve::Shape::Markers});
    }
    // With room to spare, so that no marker lies on the frame.
    if (!prices.empty()) {
        plot.y.range = {errors.lowest / 1.7, errors.highest * 1.7};
        x.range = x.logarithmic ? charts::Range{prices.lowest / 2.5, prices.highest * 2.5}
                                : charts::Range{0, std::max(1.15 * prices.highest, 1.0)};
    }
    plot.x = std::move(x);
    return std::make_shared<const charts::Plot>(std::move(plot));
}

Table standingsTable(const FieldScores& scores, const Colours& colours)
{
    Table table{.columns = {{.title = tx("Estimator"), .isText = true}}};
    for (const Metric metric : analyses::fieldMetrics)
        table.columns.push_back({.title = metricTitle(metric), .group = tx("Typical worst")});
    table.columns.insert(table.columns.end(),
                         {{.title = tx("Invalid")}, {.title = tx("Latency")}, {.title = tx("Cost")}});
    for (std::size_t e = 0; e < scores.estimators.size(); ++e) {
        const analyses::FieldEstimator& estimator = scores.estimators[e];
        std::vector<Cell> row{{.text = qs(estimator.label), .ink = charts::Ink::series(colours.at(e))}};
        for (const Metric metric : analyses::fieldMetrics)
            row.push_back({formatNumber(standingOf(scores, e, metric).typicalWorst)});
        row.insert(row.end(), {{.text = percentText(standingOf(scores, e, Metric::Tve).invalidShare)},
                               {.text = formatQuantity(estimator.latencyS, "s")},
                               {.text = formatQuantity(estimator.costS, "s", 2)}});
        table.rows.push_back(std::move(row));
    }
    return table;
}

/// The families and the events, which have more to say than their worst error.
Table detailsTable(const FieldResult& result)
{
    const QString group = metricTitle(result.metric);
    Table table{.columns = {{.title = tx("Signal"), .isText = true},
                            {.title = tx("Estimator"), .isText = true},
                            {.title = tx("median"), .group = group},
                            {.title = "p95", .group = group},
                            {.title = tx("worst"), .group = group},
                            {.title = tx("Worst seed")},
                            {.title = tx("Invalid")},
                            {.title = tx("Valid, TVE over 1 %")}}};
    for (const FieldCase& each : result.scores->cases) {
        for (std::size_t e = 0; e < each.scores.size() && (each.isEvent() || !each.isPreset()); ++e) {
            const CaseScore& score = each.scores[e];
            const Spread* spread = score.error(result.metric);
            const Spread* drawn = each.isPreset() ? nullptr : spread;
            table.rows.push_back(
                {{translated(each.label)},
                 {qs(result.scores->estimators[e].label)},
                 {errorText(drawn, &Spread::median)},
                 {errorText(drawn, &Spread::p95)},
                 {errorText(spread)},
                 {drawn != nullptr ? QString::number(each.draws[drawn->worstDraw].seed.value()) : formatNumber({})},
                 {QString::number(score.reports.invalid)},
                 {QString::number(score.reports.overOnePct)}});
        }
    }
    return table;
}

Facts setUpFacts(const analyses::FieldSettings& settings)
{
    const analyses::FieldSystem& system = settings.system;
    Facts facts{{{tx("System"), tx("%1 Hz, %2, sampled at %3 Hz", system.nominalHz,
                                   system.phases == 1 ? msg("1 phase") : msg("3 phases"), system.sampleRateHz)},
                 {tx("Reports"), tx("%1 a second, from %2 to %3 s", system.reportRate, analyses::fieldSpan.fromS,
                                    analyses::fieldSpan.toS)}}};
    if (settings.draws > 0)
        facts.rows.emplace_back(tx("Draws"), tx("%1 of each family from seed %2, with noise at %3 dB", settings.draws,
                                                settings.seed, system.snrDb));
    return facts;
}

} // namespace

QString fieldAnswer(const FieldResult& result)
{
    const FieldScores& scores = *result.scores;
    const metrics::MetricName& name = metrics::nameOf(result.metric);
    const std::vector<std::size_t> ranked = rankedOn(scores, result.metric);
    if (ranked.empty())
        return tx("No estimator can be ranked by %1: that takes a value on every signal, and at most %2 % of reports "
                  "invalid.",
                  name.label, 100 * analyses::mostInvalidShare);
    const auto errorOf = [&](std::size_t e) {
        return formatQuantity(standingOf(scores, e, result.metric).typicalWorst, qs(name.unit));
    };
    const analyses::FieldEstimator& best = scores.estimators[ranked.front()];
    const QString price = tx("Its latency is %1, an estimate takes %2, and %3 of its reports are invalid.",
                             formatQuantity(best.latencyS, "s"), formatQuantity(best.costS, "s", 2),
                             percentText(standingOf(scores, ranked.front(), result.metric).invalidShare));
    QStringList sentences{
        ranked.size() == 1 ? tx("%1 has a typical worst %2 of %3.", best.label, name.label, errorOf(ranked[0]))
                           : tx("%1 leads with a typical worst %2 of %3.", best.label, name.label, errorOf(ranked[0])),
        price};
    if (ranked.size() > 1)
        sentences << tx("Next is %1, with %2.", scores.estimators[ranked[1]].label, errorOf(ranked[1]));
    std::vector<Message> unranked;
    for (std::size_t e = 0; e < scores.estimators.size(); ++e) {
        if (std::ranges::count(ranked, e) == 0)
            unranked.push_back(Message::verbatim(scores.estimators[e].label));
    }
    if (!unranked.empty())
        sentences << tx("Not ranked, for want of valid reports: %1.", Message::joined(unranked, ", "));
    return sentences.join(u' ');
}

Table fieldMatrix(const FieldResult& result)
{
    Table table{.columns = {{.title = metricTitle(result.metric), .isText = true}}, .rows = {overallRow(result)}};
    for (const analyses::FieldEstimator& estimator : result.scores->estimators)
        table.columns.push_back({.title = qs(estimator.label)});
    for (const FieldCase& each : result.scores->cases)
        table.rows.push_back(caseRow(each, result.metric));
    return table;
}

QString fieldKey(const FieldResult& result)
{
    const double least = analyses::leastCountedError(result.metric);
    return tx(
        "Each cell is the worst error of the valid reports, with the invalid ones in brackets. The typical worst is "
        "a column's geometric mean, in which an error counts as at least %1.",
        formatMetric(result.metric, least));
}

std::vector<charts::PlotPtr> fieldPlots(const FieldResult& result, const Colours& colours)
{
    using analyses::FieldEstimator;
    return {tradeOff(result, colours, {.title = tx("Latency"), .unit = "ms"}, &FieldEstimator::latencyS, 1e3),
            tradeOff(result, colours, {.title = tx("Cost"), .unit = "µs", .logarithmic = true}, &FieldEstimator::costS,
                     1e6)};
}

std::vector<Message> fieldWarnings(const FieldScores& scores)
{
    std::vector<Message> warnings = scores.warnings;
    for (const analyses::FieldEstimator& estimator : scores.estimators) {
        if (!estimator.problem.empty())
            warnings.push_back(estimator.problem);
    }
    return warnings;
}

Report fieldReport(const FieldResult& result, const Colours& colours)
{
    const FieldScores& scores = *result.scores;
    Report report{.title = tx("Field signals"),
                  .subtitle = translated(metrics::nameOf(result.metric).label),
                  .leadsWithVerdict = true,
                  .json = [result] { return jsonOf(result); },
                  .csv = [result](const io::Sink& sink) { writeCsv(*result.scores, sink); }};
    report.add(Paragraph{fieldAnswer(result)});
    report.add(standingsTable(scores, colours));
    report.add(Heading{tx("Charts")});
    report.add(Figures{.plots = fieldPlots(result, colours), .tall = true});
    report.add(Heading{tx("Worst errors")});
    report.add(fieldMatrix(result));
    report.add(Paragraph{fieldKey(result), Tone::Faint});
    report.add(Heading{tx("Events and draws")});
    report.add(detailsTable(result));
    addSetUp(report, setUpFacts(scores.settings));
    addWarnings(report, fieldWarnings(scores));
    addRepeatSection(report, nullptr, scores.settings.estimators, commandFor(result));
    return report;
}

} // namespace pb::ui::report
