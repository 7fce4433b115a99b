#include "ui/report/comparison_verdicts.h"

#include "core/analyses/grading/verdict.h"
#include "ui/charts/format.h"
#include "ui/report/scoreboard.h"

#include <algorithm>

namespace pb::ui::report {
namespace {

using analyses::Comparison;
using analyses::Ranking;
using analyses::Score;
using metrics::Metric;

using ValueOf = std::function<std::optional<double>(std::size_t)>;

double leastOf(const QStringList& names, const ValueOf& valueOf)
{
    double least = HUGE_VAL;
    for (qsizetype i = 0; i < names.size(); ++i)
        least = std::min(least, valueOf(i).value_or(HUGE_VAL));
    return least;
}

QString thoseUpTo(double most, const QStringList& names, const ValueOf& valueOf)
{
    QStringList found;
    for (qsizetype i = 0; i < names.size(); ++i) {
        if (valueOf(i).value_or(HUGE_VAL) <= most)
            found << names[i];
    }
    return found.join(found.join(u' ').contains(", ") ? "; " : ", ");
}

/// Names whoever has the least of something, ties included.
void addLeast(Report& report, const QStringList& names, const QString& what, const QString& unit,
              const ValueOf& valueOf, double tie = 1.001)
{
    if (const double least = leastOf(names, valueOf); std::isfinite(least))
        report.addBullet(tx(
            "%1: %2 (%3).", what, thoseUpTo(std::max(least * tie, analyses::roundingError), names, valueOf),
            least < analyses::roundingError && unit != u"s" ? tx("exact to rounding") : formatQuantity(least, unit)));
}

void addBestByDynamicTpe(Report& report, const Ranking& ranking, const QStringList& names)
{
    std::size_t reports = 0;
    const ValueOf p95Of = [&](std::size_t i) {
        const std::optional<Ranking::Figures> figures = ranking.ofContender(i, Metric::DynamicTpe);
        reports = figures ? figures->summary.count : reports;
        return figures ? std::optional(figures->p95) : std::nullopt;
    };
    const double least = leastOf(names, p95Of);
    if (!ranking.floorPct || (names.size() > 1 && reports < analyses::fewestRankedReports)) {
        if (names.size() > 1)
            report.addBullet(tx("None is ranked: all share a dynamic TPE at only %1 reports, and it takes %2.", reports,
                                analyses::fewestRankedReports));
    } else if (names.size() == 1) {
        report.addBullet(tx("Dynamic TPE is %1 at the 95th percentile; its noise floor is %2.",
                            formatQuantity(least, "%"), formatQuantity(ranking.floorPct, "%")));
    } else if (least <= *ranking.floorPct) {
        report.addBullet(tx("No winner on the %1 reports that all share, jumps left out. At or below the dynamic TPE's "
                            "noise floor of %2: %3.",
                            reports, formatQuantity(ranking.floorPct, "%"),
                            thoseUpTo(*ranking.floorPct, names, p95Of)));
    } else {
        // It follows TVE only to about 5 %.
        addLeast(
            report, names,
            tx("Lowest dynamic TPE, by its 95th percentile on the %1 reports that all share, jumps left out", reports),
            "%", p95Of, 1.05);
    }
}

/// Only the ends, gaps and dead stretches of a recording excuse an estimator, and nothing excuses a device.
bool hasUnexpectedGaps(const Comparison& comparison, const Score& score, const Ranking& ranking, std::size_t trace)
{
    return ranking.entries[trace].declined > 0 ||
           (score.invalid > 0 && (!comparison.source.recording() || !comparison.traces[trace].spec));
}

void addBest(Report& report, const Comparison& comparison, const Ranking& ranking, const QStringList& names)
{
    const bool several = comparison.traces.size() > 1;
    for (const Metric metric : {Metric::Tve, Metric::Fe, Metric::Rfe}) {
        const metrics::MetricName& name = metrics::nameOf(metric);
        addLeast(report, names, several ? tx("Lowest worst %1", name.label) : tx("Worst %1", name.label), qs(name.unit),
                 [&](std::size_t i) {
                     const std::optional<Ranking::Figures> figures = ranking.ofContender(i, metric);
                     return figures ? std::optional(figures->summary.worst) : std::nullopt;
                 });
    }
    if (!comparison.hasTruth() && comparison.source.hasSamples())
        addBestByDynamicTpe(report, ranking, names);
    QStringList labels;
    for (const analyses::Trace& trace : comparison.traces)
        labels << qs(trace.label);
    if (several)
        addLeast(report, labels, tx("Shortest latency"), "s",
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
    if (const std::optional<metrics::Summary> dynamic = score.error(Metric::DynamicTpe)) {
        report.addBullet(tx("Its dynamic TPE is %1 on average, %2 at the 95th percentile and %3 at worst.",
                            formatQuantity(dynamic->mean, "%"), formatQuantity(score.dynamicTpeP95Pct, "%"),
                            formatQuantity(dynamic->worst, "%")));
    }
    if (score.invalid > 0)
        report.addBullet(tx("Invalid reports of %1: %2.", label, describeFailures(score)), Tone::Caution);
    for (const Message& note : trace.findings.notes)
        report.addBullet(translated(note), Tone::Caution);
}

void addStanding(Report& report, const Comparison& comparison, const std::vector<Score>& scores, const Ranking& ranking)
{
    QStringList within;
    QStringList incomplete;
    QStringList over;
    for (std::size_t i = 0; i < scores.size(); ++i) {
        const analyses::Trace& trace = comparison.traces[i];
        const std::optional<analyses::Margin>& margin = scores[i].margin;
        const bool unexpectedGaps = hasUnexpectedGaps(comparison, scores[i], ranking, i);
        if (!trace.problem.empty())
            report.addBullet(translated(trace.problem), Tone::Bad);
        else if (unexpectedGaps && comparison.hasTruth())
            report.addBullet(tx("%1 has no estimate for %2 of %3 reports, so it is not counted as within the limits.",
                                trace.label, scores[i].invalid, scores[i].frames),
                             Tone::Bad);
        else if (unexpectedGaps || scores[i].invalid == scores[i].frames)
            report.addBullet(
                tx("%1 has no estimate for %2 of %3 reports.", trace.label, scores[i].invalid, scores[i].frames),
                Tone::Bad);
        if (margin && margin->shareOfLimit > 1)
            over << tx("%1 (%2 at %3 of the limit)", trace.label, metrics::nameOf(margin->metric).label,
                       formatShare(margin->shareOfLimit));
        else if (margin && !scores[i].untested.empty())
            incomplete << tx("%1 (not tested: %2)", trace.label, namesOf(scores[i].untested));
        else if (margin && !unexpectedGaps)
            within << qs(trace.label);
    }
    const standards::AppliedLimits& applied = comparison.limits.front();
    const Message limits = applied.outside.empty()
                               ? applied.profile->title(applied.performanceClass)
                               : msg("%1, as a guide", applied.profile->title(applied.performanceClass));
    if (!within.isEmpty())
        report.addBullet(tx("Within the limits of %1: %2.", limits, within.join(", ")), Tone::Good);
    if (!incomplete.isEmpty())
        report.addBullet(tx("Incomplete under %1: %2.", limits, incomplete.join(", ")), Tone::Caution);
    if (!over.isEmpty())
        report.addBullet(tx("Over the limits of %1: %2.", limits, over.join(", ")), Tone::Bad);
    if (!comparison.hasTruth())
        report.addBullet(noTruthNote());
    else if (!applied.hasMargin)
        report.addBullet(tx("Steps are judged by response time, not by the worst error."));
}

} // namespace

Paragraph deviceVerdict(const Comparison& comparison, const std::vector<Score>& scores)
{
    const analyses::DeviceVerdict verdict = verdictOnDevice(comparison, scores);
    return {translated(verdict.text),
            std::array{Tone::Good, Tone::Caution, Tone::Bad}[static_cast<std::size_t>(verdict.standing)]};
}

void addVerdicts(Report& report, const Comparison& comparison, const std::vector<Score>& scores, const Ranking& ranking)
{
    QStringList names;
    for (std::size_t i = 0; i < scores.size(); ++i) {
        const analyses::Trace& trace = comparison.traces[i];
        const std::size_t declined = ranking.entries[i].declined;
        names << (declined > 0 ? tx("%1, which declined %2 of %3 reports", trace.label, declined, scores[i].frames)
                               : qs(trace.label));
        if (trace.device)
            addGrade(report, trace, scores[i]);
    }
    addBest(report, comparison, ranking, names);
    addStanding(report, comparison, scores, ranking);
}

} // namespace pb::ui::report
