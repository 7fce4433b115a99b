#include "ui/report/comparison_report.h"

#include "core/analyses/comparison/export.h"
#include "core/text.h"
#include "ui/charts/format.h"
#include "ui/report/comparison_plots.h"
#include "ui/report/recording_report.h"
#include "ui/report/scoreboard.h"

#include <algorithm>

namespace pb::ui::report {
namespace {

using analyses::Comparison;
using analyses::Score;
using metrics::Metric;

/// Names whoever has the least of something, ties included.
void addLeast(Report& report, const Comparison& comparison, const QString& what, const QString& unit,
              const std::function<std::optional<double>(std::size_t)>& valueOf)
{
    double least = HUGE_VAL;
    for (std::size_t i = 0; i < comparison.traces.size(); ++i)
        least = std::min(least, valueOf(i).value_or(HUGE_VAL));
    QStringList names;
    for (std::size_t i = 0; i < comparison.traces.size(); ++i) {
        if (valueOf(i) && *valueOf(i) <= std::max(least * 1.001, analyses::roundingError))
            names << qs(comparison.traces[i].label);
    }
    if (!names.isEmpty())
        report.addBullet(tx("%1: %2 (%3).", what, names.join(", "),
                            least < analyses::roundingError && unit != u"s" ? tx("exact to rounding")
                                                                            : formatQuantity(least, unit)));
}

/// Only the ends and gaps of a recording excuse an estimator, and nothing excuses a device.
bool hasUnexpectedGaps(const Comparison& comparison, const std::vector<Score>& scores, std::size_t trace)
{
    return scores[trace].invalid > 0 && (!comparison.source.recording() || !comparison.traces[trace].spec);
}

void addBest(Report& report, const Comparison& comparison, const std::vector<Score>& scores)
{
    const bool several = comparison.traces.size() > 1;
    for (const Metric metric : {Metric::Tve, Metric::Fe, Metric::Rfe}) {
        const metrics::MetricName& name = metrics::nameOf(metric);
        addLeast(report, comparison, several ? tx("Lowest worst %1", name.label) : tx("Worst %1", name.label),
                 qs(name.unit), [&](std::size_t i) {
                     const std::optional<metrics::Summary> summary = scores[i].error(metric);
                     return summary && !(several && hasUnexpectedGaps(comparison, scores, i))
                                ? std::optional(summary->worst)
                                : std::nullopt;
                 });
    }
    if (!comparison.hasTruth()) {
        addLeast(report, comparison, several ? tx("Lowest TPE, by its 95th percentile") : tx("TPE, 95th percentile"),
                 "%", [&](std::size_t i) { return scores[i].tpeP95Pct; });
    }
    if (several)
        addLeast(report, comparison, tx("Shortest latency"), "s",
                 [&](std::size_t i) { return comparison.traces[i].latencyS; });
}

void addGrade(Report& report, const analyses::Trace& trace, const Score& score)
{
    const std::string& label = trace.label;
    if (const std::optional<metrics::Summary> tpe = score.error(Metric::Tpe)) {
        report.addBullet(tx("%1: over %2 frames, TPE is %3 on average, %4 at the 95th percentile and %5 at worst.",
                            label, tpe->count, formatQuantity(tpe->mean, "%"), formatQuantity(score.tpeP95Pct, "%"),
                            formatQuantity(tpe->worst, "%")),
                         Tone::Best);
    }
    if (score.invalid > 0)
        report.addBullet(tx("Invalid reports of %1: %2.", label, describeFailures(score)), Tone::Caution);
    for (const Message& note : trace.findings.notes)
        report.addBullet(translated(note), Tone::Caution);
}

void addStanding(Report& report, const Comparison& comparison, const std::vector<Score>& scores)
{
    QStringList within;
    QStringList over;
    for (std::size_t i = 0; i < scores.size(); ++i) {
        const analyses::Trace& trace = comparison.traces[i];
        const std::optional<analyses::Margin>& margin = scores[i].margin;
        const bool unexpectedGaps = hasUnexpectedGaps(comparison, scores, i);
        if (!trace.problem.empty())
            report.addBullet(translated(trace.problem), Tone::Bad);
        else if (unexpectedGaps && comparison.hasTruth())
            report.addBullet(tx("%1 has no estimate for %2 of %3 reports, so it is not counted as within the limits or "
                                "as having the lowest error.",
                                trace.label, scores[i].invalid, scores[i].frames),
                             Tone::Bad);
        else if (unexpectedGaps || scores[i].invalid == scores[i].frames)
            report.addBullet(
                tx("%1 has no estimate for %2 of %3 reports.", trace.label, scores[i].invalid, scores[i].frames),
                Tone::Bad);
        if (margin && margin->shareOfLimit > 1)
            over << tx("%1 (%2 at %3 of the limit)", trace.label, metrics::nameOf(margin->metric).label,
                       formatShare(margin->shareOfLimit));
        else if (margin && !unexpectedGaps)
            within << qs(trace.label);
    }
    const standards::AppliedLimits& applied = comparison.limits.front();
    const Message limits = applied.outside.empty()
                               ? applied.profile->title(applied.performanceClass)
                               : msg("%1, as a guide", applied.profile->title(applied.performanceClass));
    if (!within.isEmpty())
        report.addBullet(tx("Within the limits of %1: %2.", limits, within.join(", ")), Tone::Good);
    if (!over.isEmpty())
        report.addBullet(tx("Over the limits of %1: %2.", limits, over.join(", ")), Tone::Bad);
    if (!comparison.hasTruth())
        report.addBullet(noTruthNote());
    else if (!applied.hasMargin)
        report.addBullet(tx("Steps are judged by response time, not by the worst error."));
}

void addSetUp(Report& report, const Comparison& comparison, engine::TimeSpan range)
{
    Facts facts = sourceFacts(comparison.source);
    facts.rows.emplace_back(tx("Reports"), tx("%1 a second, from %2 s to %3 s", comparison.settings.reportRate,
                                              pb::toText(range.fromS, 7), pb::toText(range.toS, 7)));
    for (const standards::AppliedLimits& applied : comparison.limits) {
        if (comparison.hasTruth())
            facts.rows.emplace_back(qs(applied.profile->name), translated(applied.explanation()));
    }
    report.add(Heading{tx("Set-up")});
    report.add(facts);
}

void addScores(Report& report, const Comparison& comparison, const std::vector<Score>& scores, const Colours& colours)
{
    report.add(Heading{tx("Scoreboard")});
    report.add(
        scoreboard(comparison, scores, colours, comparison.hasTruth() ? ScoreColumns::Errors : ScoreColumns::All));
    if (comparison.hasTruth())
        report.add(scoreboard(comparison, scores, colours, ScoreColumns::Standing));
    report.add(Paragraph{
        tx("Errors are taken over each estimator's valid reports. Latency is its look-ahead beyond the report instant; "
           "cost is its processor time for one estimate on the computer that made this report."),
        Tone::Faint});
    bool onlyAtEdges = false;
    for (std::size_t i = 0; i < scores.size(); ++i) {
        if (scores[i].failures.size() == 1 && scores[i].failures.contains(estimators::Failure::OutsideRecord))
            onlyAtEdges = true;
        else if (scores[i].invalid > 0)
            report.addBullet(tx("Invalid reports of %1: %2.", comparison.traces[i].label, describeFailures(scores[i])),
                             Tone::Faint);
    }
    if (onlyAtEdges)
        report.add(Paragraph{tx("Where no other reason is given, a report is invalid because its window crosses a gap "
                                "or an end of the record."),
                             Tone::Faint});
}

/// Five cycles around the worst TPE, where the waveform is worth a look.
charts::Range closeUpOf(const Comparison& comparison, charts::Range range)
{
    double worstPct = 0;
    double worstS = range.from;
    for (const analyses::Trace& trace : comparison.traces) {
        const auto [first, end] = trace.timeline->indices({range.from, range.to});
        for (std::size_t i = first; i < end; ++i) {
            if (trace.frames[i].tpePct > worstPct) {
                worstPct = *trace.frames[i].tpePct;
                worstS = trace.timeline->timesS[i];
            }
        }
    }
    const double lengthS = std::min(5 / comparison.source.nominalHz(), range.length());
    const double fromS = std::max(range.from, std::min(worstS - lengthS / 2, range.to - lengthS));
    return {fromS, fromS + lengthS};
}

void addCharts(Report& report, const Comparison& comparison, PlotOptions options)
{
    const bool hasErrors = comparison.hasTruth() || comparison.traces.size() > 1;
    Figures figures;
    const auto add = [&](Quantity quantity, Mode mode) {
        figures.plots.push_back(comparisonPlot(comparison, quantity, mode, options));
    };
    report.add(Heading{tx("Charts")});
    add(Quantity::Total, comparison.hasTruth() ? Mode::Error : Mode::DynamicTpe);
    add(Quantity::Waveform, Mode::Value);
    report.add(Figures{std::exchange(figures.plots, {}), 1});

    add(Quantity::Total, Mode::Tpe);
    if (hasErrors)
        add(Quantity::Total, comparison.hasTruth() ? Mode::DynamicTpe : Mode::Error);
    for (const Quantity quantity : {Quantity::Amplitude, Quantity::Phase, Quantity::Frequency, Quantity::Rocof}) {
        add(quantity, Mode::Value);
        if (hasErrors)
            add(quantity, Mode::Error);
    }
    const charts::Range whole = std::exchange(options.range, closeUpOf(comparison, options.range));
    add(Quantity::Waveform, Mode::Value);
    add(Quantity::Waveform, Mode::Error);
    report.add(figures);
    if (const charts::PlotPtr digital =
            comparison.source.recording() ? digitalPlot(*comparison.source.recording()) : nullptr;
        digital && !digital->curves.empty()) {
        constexpr std::size_t mostLanes = 24;
        charts::Plot shown = *digital;
        shown.x.range = whole;
        if (shown.curves.size() > mostLanes)
            shown.title = tx("The first %1 of %2 digital channels to change", mostLanes, shown.curves.size());
        shown.curves.resize(std::min(shown.curves.size(), mostLanes));
        report.add(Figures{{std::make_shared<const charts::Plot>(shown)}, 1, shown.curves.size() > mostLanes / 2});
    }
    report.add(
        Paragraph{tx("A logarithmic axis shows the size of an error; what is smaller than the axis lies on its lower "
                     "edge. An implied line follows from the standard's other limits. The two short charts are a "
                     "close-up of the worst TPE; the difference signal is the samples less each reported sinusoid."),
                  Tone::Faint});
}

} // namespace

Report comparisonReport(const std::shared_ptr<const Comparison>& comparison, engine::TimeSpan range,
                        const Colours& colours, std::size_t reference)
{
    Report report{
        .title = comparison->source.phasors().empty() ? tx("Estimator comparison") : tx("Device grading"),
        .subtitle = translated(comparison->source.title()),
        .json = [=] { return comparisonJson(*comparison, range, true); },
        .csv = [=](const io::Sink& sink) { writeFramesCsv(*comparison, range, analyses::FrameColumns::All, sink); },
        .briefJson = [=] { return comparisonJson(*comparison, range, false); },
        .briefCsv = [=](const io::Sink& sink) { writeScoresCsv(*comparison, range, sink); }};
    const std::vector<Score> scores = scoresOf(*comparison, range);
    report.add(Heading{tx("Conclusion")});
    for (std::size_t i = 0; i < scores.size(); ++i) {
        if (comparison->traces[i].device)
            addGrade(report, comparison->traces[i], scores[i]);
    }
    addBest(report, *comparison, scores);
    addStanding(report, *comparison, scores);
    addSetUp(report, *comparison, range);
    addScores(report, *comparison, scores, colours);
    addWarnings(report, comparison->warnings);
    addCharts(
        report, *comparison,
        {.colours = colours, .range = {range.fromS, std::max(range.toS, range.fromS + 1e-6)}, .reference = reference});
    addRepeatSection(report, &comparison->source, comparison->settings.estimators, commandFor(*comparison, range));
    return report;
}

} // namespace pb::ui::report
