#include "ui/report/scoreboard.h"

#include "ui/charts/format.h"

#include <algorithm>

namespace pb::ui::report {
namespace {

using analyses::Score;
using metrics::Metric;

QString shortName(Metric metric)
{
    if (metric == Metric::Amplitude)
        return tx("Amplitude");
    return metric == Metric::Angle ? tx("Angle") : translated(metrics::nameOf(metric).label);
}

class ScoreboardBuilder {
public:
    ScoreboardBuilder(const analyses::Comparison& comparison, const std::vector<Score>& scores, const Colours& colours)
        : m_comparison(comparison), m_scores(scores)
    {
        m_table.rows.resize(scores.size());
        addColumn({.title = tx("Estimator"), .isText = true}, [&](std::size_t i) {
            const analyses::Trace& trace = comparison.traces[i];
            return Cell{qs(trace.label), trace.problem.empty() ? Tone::Plain : Tone::Bad,
                        trace.problem.empty() ? qs(trace.spec ? trace.spec->fullText() : trace.label)
                                              : translated(trace.problem),
                        charts::Ink::series(colours[i])};
        });
    }

    void addErrors()
    {
        if (m_comparison.hasTruth()) {
            for (const Metric metric : metrics::truthMetrics)
                addWorstAndRms(metric);
        }
        addWorstAndRms(Metric::Tpe);
        if (!m_comparison.hasTruth()) {
            addStatistic(Metric::Tpe, tx("mean"), false, [](const Score& s) { return s.error(Metric::Tpe)->mean; });
            addStatistic(Metric::Tpe, tx("p95"), false, [](const Score& s) { return *s.tpeP95Pct; });
        }
    }

    void addStanding()
    {
        if (m_comparison.hasTruth()) {
            const bool guide = !m_comparison.limits.front().outside.empty();
            addColumn({guide ? tx("(guide)") : tx("to the limit"), tx("Margin"),
                       tx("What is left of the tightest limit of the chosen standard, or how many times over it the "
                          "worst error is.")},
                      [&](std::size_t i) { return marginCell(m_scores[i]); });
        }
        addColumn({tx("Invalid"), {}, tx("Reports for which no estimate could be made.")}, [&](std::size_t i) {
            const Score& score = m_scores[i];
            return Cell{!m_comparison.source.recording() ? QString::number(score.invalid)
                                                         : tx("%1 of %2", score.invalid, score.frames),
                        score.invalid > 0 ? Tone::Caution : Tone::Plain, describeFailures(score)};
        });
        addColumn({tx("Latency"), {}, translated(metrics::nameOf(Metric::Latency).help)},
                  [&](std::size_t i) { return Cell{formatQuantity(m_comparison.traces[i].latencyS, "s")}; });
        addColumn({tx("Cost"),
                   {},
                   tx("Processor time for one estimate on this computer, with warm caches. For your own program, the "
                      "time waited for it.")},
                  [&](std::size_t i) { return Cell{formatQuantity(m_scores[i].secondsPerEstimate, "s", 2)}; });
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

    void addWorstAndRms(Metric metric)
    {
        addStatistic(metric, tx("worst"), true, [=](const Score& s) { return s.error(metric)->worst; });
        addStatistic(metric, tx("RMS"), false, [=](const Score& s) { return s.error(metric)->rms; });
    }

    void addStatistic(Metric metric, const QString& title, bool limited,
                      const std::function<double(const Score&)>& valueOf)
    {
        std::vector<double> values;
        for (const Score& score : m_scores)
            values.push_back(score.error(metric) ? valueOf(score) : HUGE_VAL);
        const standards::AppliedLimits& applied = m_comparison.limits.front();
        const standards::Limit* limit =
            limited && applied.hasMargin && !applied.judgedS ? findLimit(applied.limits, metric) : nullptr;
        const QString name = metric == Metric::Tpe ? tpeTitle(m_comparison.settings.tpeWindow) : shortName(metric);
        addColumn({title, withUnit(name, qs(metrics::nameOf(metric).unit)), translated(metrics::nameOf(metric).help)},
                  [&](std::size_t i) {
                      Cell cell{formatNumber(values[i], values[i] < 1e-3 ? 2 : 3)};
                      if (!std::isfinite(values[i]))
                          return cell;
                      if (limit != nullptr && values[i] > limit->value)
                          cell = {cell.text, Tone::Bad,
                                  tx("Over the limit of %1.",
                                     formatQuantity(limit->value, qs(metrics::nameOf(metric).unit)))};
                      else if (values.size() > 1 && values[i] == std::ranges::min(values) &&
                               values[i] > analyses::roundingError)
                          cell.tone = Tone::Best;
                      return cell;
                  });
    }

    [[nodiscard]] Cell marginCell(const Score& score) const
    {
        if (!score.margin) {
            const bool steps = !m_comparison.limits.front().hasMargin;
            return {formatNumber({}), Tone::Faint,
                    steps ? tx("Steps are judged by response time, not by the worst error.") : ""};
        }
        const double share = score.margin->shareOfLimit;
        const QString name = shortName(score.margin->metric);
        const QString toolTip = tx("The worst %1 is %2 of its limit.", name, formatShare(share));
        if (share > 1)
            return {tx("%1 %2× limit", name, formatNumber(share, share < 1.1 ? 4 : 2)), Tone::Bad, toolTip};
        if (score.invalid > 0 && !m_comparison.source.recording())
            return {tx("invalid"), Tone::Bad, toolTip};
        return {tx("%1 %2 % left", name, std::floor(100 * (1 - share))), Tone::Good, toolTip};
    }

    const analyses::Comparison& m_comparison;
    const std::vector<Score>& m_scores;
    Table m_table;
};

} // namespace

Table scoreboard(const analyses::Comparison& comparison, const std::vector<Score>& scores, const Colours& colours,
                 ScoreColumns which)
{
    ScoreboardBuilder builder(comparison, scores, colours);
    if (which != ScoreColumns::Standing)
        builder.addErrors();
    if (which != ScoreColumns::Errors)
        builder.addStanding();
    return builder.take();
}

QString describeFailures(const Score& score)
{
    QStringList parts;
    for (const auto& [failure, count] : score.failures)
        parts << tx("%1: %2", describe(failure), count);
    return parts.join("; ");
}

} // namespace pb::ui::report
