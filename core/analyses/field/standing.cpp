#include "core/analyses/field/standing.h"

#include <algorithm>

namespace pb::analyses {

FieldStanding standingOf(const FieldScores& scores, std::size_t estimator, metrics::Metric metric)
{
    const auto cases = static_cast<double>(scores.cases.size());
    FieldStanding standing;
    bool isWhole = scores.estimators[estimator].problem.empty();
    double sumOfLogs = 0;
    for (const FieldCase& each : scores.cases) {
        const CaseScore& score = each.scores[estimator];
        if (score.reports.invalid > 0)
            standing.invalidShare +=
                static_cast<double>(score.reports.invalid) / static_cast<double>(score.reports.judged) / cases;
        if (const Spread* spread = score.error(metric))
            sumOfLogs += std::log(std::max(spread->worst, leastCountedError(metric)));
        else
            isWhole = false;
    }
    if (isWhole)
        standing.typicalWorst = std::exp(sumOfLogs / cases);
    return standing;
}

std::vector<std::size_t> rankedOn(const FieldScores& scores, metrics::Metric metric)
{
    std::vector<FieldStanding> standings;
    std::vector<std::size_t> ranked;
    for (std::size_t e = 0; e < scores.estimators.size(); ++e) {
        standings.push_back(standingOf(scores, e, metric));
        if (standings.back().typicalWorst && standings.back().invalidShare <= mostInvalidShare)
            ranked.push_back(e);
    }
    std::ranges::stable_sort(ranked, {}, [&](std::size_t e) { return standings[e].typicalWorst; });
    return ranked;
}

} // namespace pb::analyses
