#include "core/analyses/field/field.h"

#include "core/io/scenario_file.h"
#include "core/metrics/statistics.h"

#include <algorithm>

namespace pb::analyses {
namespace {

/// One estimator on one signal.
struct Run {
    SignalScore score;
    FieldEstimator estimator;
};

std::vector<FieldCase> casesOf(const FieldSettings& settings)
{
    const FieldSystem& system = settings.system;
    const signal::Scenario blank{
        .nominalHz = system.nominalHz, .sampleRateHz = system.sampleRateHz, .phases = system.phases};
    std::vector<FieldCase> cases;
    for (const io::Preset& preset : io::presets()) {
        if (preset.isField)
            cases.push_back({.id = preset.id,
                             .label = msg(preset.scenario.name.c_str()),
                             .draws = {{.scenario = io::onSystemOf(preset.scenario, blank)}}});
    }
    for (const FamilyName& name : familyNames()) {
        if (settings.draws == 0 || settings.family.value_or(name.family) != name.family)
            continue;
        FieldCase added{.id = std::string(name.id), .label = msg("Random: %1", name.label)};
        for (std::int64_t i = 0; i < settings.draws; ++i) {
            const auto seed = static_cast<int>((settings.seed + i) % (std::int64_t{INT32_MAX} + 1));
            added.draws.push_back({.scenario = drawScenario(name.family, seed, system), .seed = seed});
        }
        cases.push_back(std::move(added));
    }
    return cases;
}

/// A modulation and a mirrored pair of tones are the same signal. It belongs to the phasor below half the reporting
/// rate and is interference above, so on the wrong side of that a good estimator would be scored as a bad one.
bool truthSuitsRate(const signal::Scenario& s, int reportRate)
{
    const auto isSlowPair = [&](const auto& tones) {
        return tones.size() == 2 &&
               std::abs(tones[0].frequencyHz + tones[1].frequencyHz - 2 * (s.nominalHz + s.offsetHz)) < 1e-5 &&
               std::abs(tones[0].frequencyHz - tones[1].frequencyHz) <= reportRate;
    };
    return !isSlowPair(s.interharmonics) && !isSlowPair(s.growingTones) &&
           (!s.am || 2 * s.am->frequencyHz < reportRate);
}

void suitToRate(FieldScores& result)
{
    const int rate = result.settings.system.reportRate;
    const auto suits = [rate](const FieldCase& each) {
        return std::ranges::all_of(each.draws,
                                   [rate](const FieldCase::Draw& draw) { return truthSuitsRate(draw.scenario, rate); });
    };
    std::vector<Message> leftOut;
    for (const FieldCase& each : result.cases) {
        if (!suits(each))
            leftOut.push_back(each.label);
    }
    std::erase_if(result.cases, std::not_fn(suits));
    if (!leftOut.empty())
        result.warnings.push_back(
            msg("Left out at %1 reports a second, where their swing lies on the other side of half "
                "the rate than their truth assumes: %2.",
                rate, Message::joined(leftOut, ", ")));
    for (const metrics::Metric metric : metrics::windowedMetrics) {
        if (std::abs(std::remainder(metrics::rocofWindowS(metric).value() * rate, 1.0)) > 1e-6)
            result.warnings.push_back(
                msg("There is no %1 at %2 reports a second: its window is no whole number of them.",
                    metrics::nameOf(metric).label, rate));
    }
}

std::vector<Run> runOn(const FieldCase::Draw& draw, const FieldSettings& settings, engine::Progress& progress)
{
    const Comparison comparison = runComparison(engine::Source(draw.scenario),
                                                {.estimators = settings.estimators,
                                                 .reportRate = settings.system.reportRate,
                                                 .measuresTpe = false,
                                                 .measuresCost = !draw.seed},
                                                fieldSpan, progress);
    std::vector<Run> runs;
    for (const Trace& trace : comparison.traces) {
        runs.push_back({.score = judgeFieldSignal(trace, draw.scenario),
                        .estimator = {.label = trace.label, .problem = trace.problem, .latencyS = trace.latencyS}});
        if (!draw.seed && trace.timedEstimates > 0)
            runs.back().estimator.costS = trace.spentS / static_cast<double>(trace.timedEstimates);
    }
    return runs;
}

CaseScore overDraws(std::span<const std::vector<Run>> draws, std::size_t estimator)
{
    CaseScore result;
    std::map<metrics::Metric, std::vector<double>> sizes;
    for (std::size_t i = 0; i < draws.size(); ++i) {
        const SignalScore& score = draws[i][estimator].score;
        result.reports.judged += score.reports.judged;
        result.reports.invalid += score.reports.invalid;
        result.reports.overOnePct += score.reports.overOnePct;
        for (const auto& [metric, worst] : score.worst) {
            sizes[metric].push_back(worst.size);
            if (Spread& spread = result.errors[metric]; worst.size >= spread.worst)
                spread = {.worst = worst.size, .worstDraw = i, .worstTimeS = worst.timeS};
        }
    }
    for (auto& [metric, spread] : result.errors) {
        spread.median = metrics::quantile(sizes[metric], 0.5);
        spread.p95 = metrics::quantile(sizes[metric], 0.95);
        spread.draws = sizes[metric].size();
    }
    return result;
}

FieldEstimator overSignals(std::span<const std::vector<Run>> signalRuns, std::size_t estimator)
{
    FieldEstimator result{.label = signalRuns.front()[estimator].estimator.label};
    metrics::Accumulator costs;
    for (const std::vector<Run>& runs : signalRuns) {
        const FieldEstimator& each = runs[estimator].estimator;
        if (result.problem.empty())
            result.problem = each.problem;
        result.latencyS = std::max(result.latencyS, each.latencyS);
        if (each.costS)
            costs.add(*each.costS);
    }
    if (const std::optional<metrics::Summary> summary = costs.summary())
        result.costS = summary->mean;
    return result;
}

} // namespace

const Spread* CaseScore::error(metrics::Metric metric) const
{
    const auto found = errors.find(metric);
    return found == errors.end() ? nullptr : &found->second;
}

FieldScores runField(const FieldSettings& settings, engine::Progress& progress)
{
    settings.system.validate();
    FieldScores result{.settings = settings, .cases = casesOf(settings)};
    suitToRate(result);
    std::vector<const FieldCase::Draw*> draws;
    for (const FieldCase& each : result.cases) {
        for (const FieldCase::Draw& draw : each.draws) {
            signal::validate(draw.scenario);
            draws.push_back(&draw);
        }
    }

    std::vector<std::vector<Run>> runs(draws.size());
    parallelFor(runs.size(), progress, [&](std::size_t i) { runs[i] = runOn(*draws[i], settings, progress); });

    for (std::size_t e = 0; e < settings.estimators.size(); ++e) {
        result.estimators.push_back(overSignals(runs, e));
        std::size_t first = 0;
        for (FieldCase& each : result.cases) {
            each.scores.push_back(overDraws(std::span(runs).subspan(first, each.draws.size()), e));
            first += each.draws.size();
        }
    }
    return result;
}

} // namespace pb::analyses
