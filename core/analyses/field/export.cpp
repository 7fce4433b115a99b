#include "core/analyses/field/export.h"

#include "core/analyses/field/choices.h"
#include "core/analyses/field/standing.h"
#include "core/io/scenario_file.h"

namespace pb::analyses {
namespace {

using io::RecordTable;
using io::toJson;
using metrics::Metric;
using Number = std::optional<double>;

std::vector<RecordTable::Value> rowOf(const FieldScores& scores, const FieldCase& each, std::size_t estimator,
                                      Metric metric)
{
    const CaseScore& score = each.scores[estimator];
    std::vector<RecordTable::Value> row{std::string(each.isPreset() ? "preset" : "family"),
                                        each.id,
                                        scores.estimators[estimator].label,
                                        std::string(metrics::nameOf(metric).key),
                                        each.draws.size(),
                                        score.reports.judged,
                                        score.reports.invalid,
                                        score.reports.overOnePct};
    const Spread* spread = score.error(metric);
    row.emplace_back(spread != nullptr ? spread->draws : 0);
    if (spread != nullptr)
        row.insert(row.end(), {spread->median, spread->p95, spread->worst, Number(each.draws[spread->worstDraw].seed),
                               spread->worstTimeS});
    else
        row.resize(row.size() + 5);
    return row;
}

RecordTable recordsOf(const FieldScores& scores)
{
    return {.keys = {"kind", "signal", "estimator", "metric", "draws", "reports", "invalid", "over_1_pct",
                     "scored_draws", "median", "p95", "worst", "worst_seed", "worst_time_s"},
            .forEachRow = [&](const RecordTable::Take& take) {
                for (const FieldCase& each : scores.cases) {
                    for (std::size_t e = 0; e < scores.estimators.size(); ++e) {
                        for (const Metric metric : fieldMetrics)
                            take(rowOf(scores, each, e, metric));
                    }
                }
            }};
}

QJsonObject estimatorJson(const FieldResult& result, std::size_t estimator)
{
    const FieldScores& scores = *result.scores;
    const FieldEstimator& own = scores.estimators[estimator];
    QJsonObject typical;
    for (const Metric metric : fieldMetrics)
        typical[toJson(metrics::nameOf(metric).key).toString()] =
            toJson(standingOf(scores, estimator, metric).typicalWorst);
    QJsonObject worstDraws;
    for (const FieldCase& each : scores.cases) {
        if (const Spread* spread = each.scores[estimator].error(result.metric); spread != nullptr && !each.isPreset())
            worstDraws[QString::fromStdString(each.id)] = io::scenarioToJson(each.draws[spread->worstDraw].scenario);
    }
    return {{"estimator", toJson(own.label)},
            {"settings", toJson(scores.settings.estimators[estimator].fullText())},
            {"problem", own.problem.empty() ? QJsonValue() : toJson(own.problem)},
            {"latency_s", toJson(own.latencyS)},
            {"time_per_estimate_s", toJson(own.costS)},
            {"invalid_share", standingOf(scores, estimator, result.metric).invalidShare},
            {"typical_worst", typical},
            {"worst_draws", worstDraws}};
}

} // namespace

void writeCsv(const FieldScores& scores, const io::Sink& sink)
{
    recordsOf(scores).writeCsv(sink);
}

QJsonObject jsonOf(const FieldResult& result)
{
    const FieldScores& scores = *result.scores;
    const FieldSystem& system = scores.settings.system;
    QJsonObject root = resultHeader("phasorbench-field");
    root["nominal_hz"] = system.nominalHz;
    root["sample_rate_hz"] = system.sampleRateHz;
    root["phases"] = system.phases;
    root["report_rate"] = system.reportRate;
    root["snr_db"] = system.snrDb;
    root["draws"] = scores.settings.draws;
    root["seed"] = scores.settings.seed;
    root["metric"] = toJson(metrics::nameOf(result.metric).key);
    root["warnings"] = toJson(scores.warnings);
    QJsonArray estimators;
    for (std::size_t e = 0; e < scores.estimators.size(); ++e)
        estimators.append(estimatorJson(result, e));
    root["estimators"] = estimators;
    root["results"] = recordsOf(scores).toJson();
    return root;
}

CommandLine commandFor(const FieldResult& result)
{
    using C = FieldChoices;
    const FieldSettings& settings = result.scores->settings;
    C own{.draws = settings.draws,
          .seed = settings.seed,
          .snrDb = settings.system.snrDb,
          .phases = settings.system.phases,
          .metric = result.metric,
          .sampleRateHz = settings.system.sampleRateHz,
          .nominalHz = settings.system.nominalHz};
    if (settings.family)
        own.family = toJson(familyNames()[static_cast<std::size_t>(*settings.family)].id).toString();
    CommandLine command(C::description().command);
    command.addEstimators(settings.estimators)
        .addFrom(CommonChoices{.reportRate = settings.system.reportRate}, &CommonChoices::reportRate)
        .addFrom(own, &C::nominalHz, &C::sampleRateHz, &C::phases, &C::metric, &C::draws);
    return settings.draws > 0 ? command.addFrom(own, &C::family, &C::seed, &C::snrDb) : command;
}

} // namespace pb::analyses
