#include "core/analyses/field/judge.h"

#include <algorithm>

namespace pb::analyses {

SignalScore judgeFieldSignal(const Trace& trace, const signal::Scenario& scenario)
{
    const std::vector<double> edges = signal::edgesS(scenario);
    const auto isJudged = [&](double timeS) {
        return std::ranges::all_of(edges,
                                   [&](double edgeS) { return std::abs(timeS - edgeS) * scenario.nominalHz > 0.125; });
    };

    SignalScore score;
    for (std::size_t i = 0; i < trace.frames.size(); ++i) {
        const double timeS = trace.timeline->timesS[i];
        if (!isJudged(timeS))
            continue;
        ++score.reports.judged;
        score.reports.invalid += trace.frames[i].estimate() == nullptr ? 1 : 0;
        score.reports.overOnePct += trace.error(metrics::Metric::Tve, i).value_or(0) > 1 ? 1 : 0;
        for (const metrics::Metric metric : fieldMetrics) {
            const std::optional<double> error = trace.error(metric, i);
            if (!error || !isJudged(timeS - metrics::rocofWindowS(metric).value_or(0)))
                continue;
            if (SignalScore::Worst& worst = score.worst[metric]; std::abs(*error) >= worst.size)
                worst = {.size = std::abs(*error), .timeS = timeS};
        }
    }
    return score;
}

} // namespace pb::analyses
