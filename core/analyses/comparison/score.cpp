#include "core/analyses/comparison/score.h"

#include <algorithm>

namespace pb::analyses {
namespace {

using metrics::Metric;

void addMargin(Score& score, const Comparison& comparison, const Trace& trace, std::size_t first, std::size_t end)
{
    const standards::AppliedLimits& applied = comparison.limits.front();
    if (!applied.hasMargin)
        return;
    std::optional<Margin>& margin = score.margin;
    for (std::size_t i = first; i < end; ++i) {
        if (applied.judgedS) {
            const double eventS =
                comparison.source.generator()->eventTimeS(signal::Instant().plus(trace.timeline->timesS[i]));
            if (eventS < applied.judgedS->first - 1e-9 || eventS > applied.judgedS->second + 1e-9)
                continue;
        }
        for (const standards::Limit& limit : applied.limits) {
            const std::optional<double> error = trace.error(limit.metric, i);
            if (error && (!margin || std::abs(*error) / limit.value > margin->shareOfLimit))
                margin = {limit.metric, std::abs(*error) / limit.value};
            if (!error && trace.error(Metric::Tve, i) && std::ranges::count(score.untested, limit.metric) == 0)
                score.untested.push_back(limit.metric);
        }
    }
}

/// A window counts if both its ends are within the range.
void addWindowedErrors(Score& score, const Trace& trace, engine::TimeSpan range)
{
    for (const Metric metric : metrics::windowedMetrics) {
        const auto [first, end] =
            trace.timeline->indices({range.fromS + metrics::rocofWindowS(metric).value(), range.toS});
        metrics::Accumulator errors;
        for (std::size_t i = first; i < end; ++i) {
            if (const std::optional<double> error = trace.error(metric, i))
                errors.add(*error);
        }
        if (const std::optional<metrics::Summary> summary = errors.summary())
            score.errors[metric] = *summary;
    }
}

Score scoreOf(const Comparison& comparison, const Trace& trace, engine::TimeSpan range)
{
    const auto [first, end] = trace.timeline->indices(range);
    Score score{.frames = end - first};
    addMargin(score, comparison, trace, first, end);
    for (std::size_t i = first; i < end; ++i) {
        if (const auto* failure = std::get_if<estimators::Failure>(&trace.frames[i].outcome)) {
            ++score.invalid;
            ++score.failures[*failure];
        }
    }
    for (const Metric metric : metrics::reportMetrics) {
        metrics::Accumulator errors;
        std::vector<double> tpes;
        for (std::size_t i = first; i < end; ++i) {
            if (const std::optional<double> error = trace.error(metric, i)) {
                errors.add(*error);
                if (isTpe(metric))
                    tpes.push_back(*error);
            }
        }
        if (const std::optional<metrics::Summary> summary = errors.summary())
            score.errors[metric] = *summary;
        if (!tpes.empty())
            (metric == Metric::Tpe ? score.tpeP95Pct : score.dynamicTpeP95Pct) =
                metrics::quantile(std::move(tpes), 0.95);
    }
    addWindowedErrors(score, trace, range);
    if (trace.timedEstimates > 0)
        score.secondsPerEstimate = trace.spentS / static_cast<double>(trace.timedEstimates);
    return score;
}

} // namespace

std::optional<metrics::Summary> Score::error(Metric metric) const
{
    const auto found = errors.find(metric);
    return found == errors.end() ? std::nullopt : std::optional(found->second);
}

std::vector<Score> scoresOf(const Comparison& comparison, engine::TimeSpan range)
{
    std::vector<Score> scores;
    for (const Trace& trace : comparison.traces)
        scores.push_back(scoreOf(comparison, trace, range));
    return scores;
}

} // namespace pb::analyses
