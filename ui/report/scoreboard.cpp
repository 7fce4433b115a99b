#include "ui/report/scoreboard.h"

#include "ui/charts/format.h"

#include <algorithm>

namespace pb::ui::report {
namespace {

using analyses::Ranking;
using analyses::Score;
using metrics::Metric;

QString shortName(Metric metric)
{
    if (metric == Metric::Amplitude)
        return tx("Amplitude");
    return metric == Metric::Angle ? tx("Angle") : translated(metrics::nameOf(metric).label);
}

enum class Statistic { Worst, Rms, Mean, P95, SharedP95 };

struct ErrorColumn {
    Metric metric;
    Statistic statistic;
};

std::vector<ErrorColumn> errorColumns(bool hasTruth)
{
    using enum Statistic;
    if (!hasTruth) {
        return {{Metric::Tpe, Worst},
                {Metric::Tpe, Rms},
                {Metric::Tpe, Mean},
                {Metric::Tpe, P95},
                {Metric::DynamicTpe, Worst},
                {Metric::DynamicTpe, Rms},
                {Metric::DynamicTpe, SharedP95}};
    }
    std::vector<ErrorColumn> columns;
    for (const Metric metric : metrics::reportMetrics) {
        columns.push_back({metric, Worst});
        if (!isTpe(metric))
            columns.push_back({metric, Rms});
    }
    return columns;
}

Cell quantityCell(std::optional<double> seconds, int digits)
{
    return {.text = formatQuantity(seconds, "s", digits), .value = seconds};
}

class ScoreboardBuilder {
public:
    ScoreboardBuilder(const analyses::Comparison& comparison, const std::vector<Score>& scores, const Ranking& ranking,
                      const Colours& colours)
        : m_comparison(comparison), m_scores(scores), m_ranking(ranking)
    {
        m_table.rows.resize(m_scores.size());
        addColumn({.title = tx("Estimator"), .isText = true}, [&](std::size_t i) {
            const analyses::Trace& trace = comparison.traces[i];
            return Cell{.text = qs(trace.label),
                        .tone = trace.problem.empty() ? Tone::Plain : Tone::Bad,
                        .toolTip = trace.problem.empty() ? qs(trace.spec ? trace.spec->fullText() : trace.label)
                                                         : translated(trace.problem),
                        .ink = charts::Ink::series(colours[i])};
        });
    }

    void addErrors()
    {
        for (const auto& [metric, statistic] : errorColumns(m_comparison.hasTruth())) {
            switch (statistic) {
            case Statistic::Worst:
                addStatistic(metric, tx("worst"), &metrics::Summary::worst);
                break;
            case Statistic::Rms:
                addStatistic(metric, tx("RMS"), &metrics::Summary::rms);
                break;
            case Statistic::Mean:
                addStatistic(metric, tx("mean"), &metrics::Summary::mean);
                break;
            case Statistic::P95:
                addColumn(columnOf(metric, tx("p95")), [&](std::size_t i) { return errorCell(m_scores[i].tpeP95Pct); });
                break;
            case Statistic::SharedP95:
                addRank();
                break;
            }
        }
    }

    void addStanding()
    {
        if (m_comparison.hasTruth()) {
            const bool guide = !m_comparison.limits.front().outside.empty();
            addColumn(
                {.title = guide ? tx("(guide)") : tx("to the limit"),
                 .group = tx("Margin"),
                 .help = tx("What is left of the tightest limit of the chosen standard, or how many times over it the "
                            "worst error is.")},
                [&](std::size_t i) { return marginCell(m_scores[i], m_ranking.entries[i].declined > 0); });
        }
        addColumn(
            {.title = tx("Invalid"), .help = tx("Reports for which no estimate could be made.")}, [&](std::size_t i) {
                const Score& score = m_scores[i];
                return Cell{.text = !m_comparison.source.recording() ? QString::number(score.invalid)
                                                                     : tx("%1 of %2", score.invalid, score.frames),
                            .tone = score.invalid > 0 ? Tone::Caution : Tone::Plain,
                            .toolTip = describeFailures(score),
                            .value = static_cast<double>(score.invalid)};
            });
        addColumn({.title = tx("Latency"), .help = translated(metrics::nameOf(Metric::Latency).help)},
                  [&](std::size_t i) { return quantityCell(m_comparison.traces[i].latencyS, 3); });
        addColumn(
            {.title = tx("Cost"),
             .help = tx("Processor time for one estimate on this computer, with warm caches. For your own program, the "
                        "time waited for it.")},
            [&](std::size_t i) { return quantityCell(m_scores[i].secondsPerEstimate, 2); });
    }

    Table take() { return std::move(m_table); }

private:
    template <typename CellOf>
    void addColumn(Table::Column column, CellOf cellOf)
    {
        m_table.columns.push_back(std::move(column));
        for (std::size_t i = 0; i < m_scores.size(); ++i)
            m_table.rows[i].push_back(cellOf(i));
    }

    [[nodiscard]] Table::Column columnOf(Metric metric, const QString& title) const
    {
        const bool isNarrow = m_comparison.hasTruth();
        QString name = withUnit(shortName(metric), qs(metrics::nameOf(metric).unit));
        QString help = translated(metrics::nameOf(metric).help);
        if (isTpe(metric) && isNarrow) {
            return {.title = metric == Metric::Tpe
                                 ? (m_comparison.settings.tpeWindow == metrics::TpeWindow::Centred ? tx("centred")
                                                                                                   : tx("forward"))
                                 : tx("dynamic"),
                    .group = tx("Worst TPE (%)"),
                    .help = help};
        }
        if (metric == Metric::Tpe)
            name = withUnit(tpeTitle(m_comparison.settings.tpeWindow), "%");
        return {.title = title, .group = name, .help = help};
    }

    [[nodiscard]] static Cell errorCell(std::optional<double> value)
    {
        return {.text = formatNumber(value, value < 1e-3 ? 2 : 3), .value = value};
    }

    template <typename ValueOf>
    [[nodiscard]] bool isBest(std::size_t trace, Metric metric, ValueOf valueOf) const
    {
        const auto ranked = [&](std::size_t i) {
            const std::optional<Ranking::Figures> figures = m_ranking.ofContender(i, metric);
            return figures ? valueOf(*figures) : HUGE_VAL;
        };
        bool best = m_scores.size() > 1 && m_ranking.entries[trace].declined == 0 && std::isfinite(ranked(trace)) &&
                    ranked(trace) > analyses::roundingError;
        for (std::size_t i = 0; i < m_scores.size(); ++i)
            best = best && ranked(trace) <= ranked(i);
        return best;
    }

    void addStatistic(Metric metric, const QString& title, double metrics::Summary::*statistic)
    {
        const standards::AppliedLimits& applied = m_comparison.limits.front();
        const standards::Limit* limit = statistic == &metrics::Summary::worst && applied.hasMargin && !applied.judgedS
                                            ? findLimit(applied.limits, metric)
                                            : nullptr;
        addColumn(columnOf(metric, title), [&](std::size_t i) {
            const std::optional<metrics::Summary> summary = m_scores[i].error(metric);
            Cell cell = errorCell(summary ? std::optional(*summary.*statistic) : std::nullopt);
            if (summary && limit != nullptr && summary->worst > limit->value) {
                cell.tone = Tone::Bad;
                cell.toolTip = tx("Over the limit of %1.", formatMetric(metric, limit->value));
            } else if (!isTpe(metric) &&
                       isBest(i, metric, [=](const Ranking::Figures& f) { return f.summary.*statistic; })) {
                cell.tone = Tone::Best;
            }
            return cell;
        });
    }

    void addRank()
    {
        Table::Column column = columnOf(Metric::DynamicTpe, tx("p95, shared"));
        column.help = tx("The 95th percentile on the reports that all share, jumps left out, which ranks them. Its "
                         "noise floor is %1.",
                         formatQuantity(m_ranking.floorPct, "%"));
        addColumn(column, [&](std::size_t i) {
            const Ranking::Entry& entry = m_ranking.entries[i];
            if (!entry.figures.contains(Metric::DynamicTpe))
                return errorCell({});
            const double p95 = entry.figures.at(Metric::DynamicTpe).p95;
            Cell cell = errorCell(p95);
            if (entry.declined > 0)
                cell = {.text = u'(' + cell.text + u')',
                        .tone = Tone::Faint,
                        .toolTip = tx("It declined %1 reports.", entry.declined),
                        .value = p95};
            else if (p95 <= m_ranking.floorPct)
                cell.toolTip = tx("At or below the noise floor, where none is better than another.");
            else if (entry.figures.at(Metric::DynamicTpe).summary.count >= analyses::fewestRankedReports &&
                     isBest(i, Metric::DynamicTpe, [](const Ranking::Figures& f) { return f.p95; }))
                cell.tone = Tone::Best;
            return cell;
        });
    }

    [[nodiscard]] Cell marginCell(const Score& score, bool declined) const
    {
        if (!score.margin) {
            const bool steps = !m_comparison.limits.front().hasMargin;
            return {.text = formatNumber({}),
                    .tone = Tone::Faint,
                    .toolTip = steps ? tx("Steps are judged by response time, not by the worst error.") : ""};
        }
        const double share = score.margin->shareOfLimit;
        const QString name = shortName(score.margin->metric);
        const QString toolTip = tx("The worst %1 is %2 of its limit.", name, formatShare(share));
        if (share > 1)
            return {.text = tx("%1 %2× limit", name, formatNumber(share, share < 1.1 ? 4 : 2)),
                    .tone = Tone::Bad,
                    .toolTip = toolTip,
                    .value = share};
        if (declined || (score.invalid > 0 && !m_comparison.source.recording()))
            return {.text = tx("invalid"), .tone = Tone::Bad, .toolTip = toolTip};
        if (!score.untested.empty())
            return {.text = tx("incomplete"),
                    .tone = Tone::Caution,
                    .toolTip = toolTip + u' ' + tx("Not tested: %1.", namesOf(score.untested))};
        return {.text = tx("%1 %2 % left", name, std::floor(100 * (1 - share))),
                .tone = Tone::Good,
                .toolTip = toolTip,
                .value = share};
    }

    const analyses::Comparison& m_comparison;
    const std::vector<Score>& m_scores;
    const Ranking& m_ranking;
    Table m_table;
};

} // namespace

Table scoreboard(const analyses::Comparison& comparison, const std::vector<Score>& scores, const Ranking& ranking,
                 const Colours& colours, ScoreColumns which)
{
    ScoreboardBuilder builder(comparison, scores, ranking, colours);
    if (which != ScoreColumns::Standing)
        builder.addErrors();
    if (which != ScoreColumns::Errors)
        builder.addStanding();
    return builder.take();
}

QStringList scoreboardKeys(bool hasTruth)
{
    const QStringList statistics{"worst", "rms", "mean", "p95", "shared_p95"};
    QStringList keys{"estimator"};
    for (const auto& [metric, statistic] : errorColumns(hasTruth))
        keys << qs(metrics::nameOf(metric).key) + u'.' + statistics[static_cast<qsizetype>(statistic)];
    if (hasTruth)
        keys << "margin";
    return keys + QStringList{"invalid", "latency", "cost"};
}

QString namesOf(const std::vector<Metric>& list)
{
    QStringList names;
    std::ranges::transform(list, std::back_inserter(names), shortName);
    return names.join(", ");
}

QString describeFailures(const Score& score)
{
    QStringList parts;
    for (const auto& [failure, count] : score.failures)
        parts << tx("%1: %2", describe(failure), count);
    return parts.join("; ");
}

} // namespace pb::ui::report
