#include "core/analyses/sweep/export.h"

#include "core/analyses/comparison/export.h"
#include "core/analyses/sweep/choices.h"
#include "core/io/scenario_file.h"
#include "core/io/text/record_table.h"

namespace pb::analyses {
namespace {

using io::RecordTable;
using io::toJson;

std::string nameOf(Statistic statistic)
{
    return statistic == Statistic::Worst ? "worst" : "rms";
}

RecordTable pointsOf(const Sweep& sweep)
{
    const SweepSettings& settings = sweep.settings;
    std::vector<std::string> keys;
    for (const SweepAxis& axis : settings.axes)
        keys.push_back(axis.parameter.path);
    keys.insert(keys.end(), {"estimator", "metric", "statistic", "value", "lowest", "highest", "invalid", "limit",
                             "inside_test", "cramer_rao_rms"});
    return {keys, [&](const RecordTable::Take& take) {
                for (const SweepPoint& point : sweep.points) {
                    for (std::size_t i = 0; i < point.values.size(); ++i) {
                        const SweepValue& v = point.values[i];
                        const estimators::Spec& spec = settings.comparison.estimators[i];
                        std::vector<RecordTable::Value> row;
                        for (std::size_t axis = 0; axis < settings.axes.size(); ++axis) {
                            const std::vector<std::string>& choices = settings.axes[axis].parameter.choices;
                            row.push_back(choices.empty() ? RecordTable::Value(point.position[axis])
                                                          : choices[static_cast<std::size_t>(point.position[axis])]);
                        }
                        row.insert(row.end(), {spec.name().empty() ? spec.text() : spec.name(),
                                               std::string(metrics::nameOf(settings.metric).key),
                                               nameOf(settings.statistic), v.median, v.lowest, v.highest, v.invalid,
                                               point.limit, point.insideTest ? 1 : 0, v.bound});
                        take(row);
                    }
                }
            }};
}

} // namespace

void writeCsv(const Sweep& sweep, const io::Sink& sink)
{
    pointsOf(sweep).writeCsv(sink);
}

QJsonObject jsonOf(const Sweep& sweep)
{
    QJsonObject root = resultHeader("phasorbench-sweep");
    root["scenario"] = io::scenarioToJson(sweep.settings.scenario);
    root["report_rate"] = sweep.settings.comparison.reportRate;
    root["standard"] = toJson(sweep.settings.comparison.profile->id);
    root["provisional"] = sweep.settings.comparison.profile->provisional;
    root["seeds"] = sweep.settings.seeds;
    root["warnings"] = toJson(sweep.warnings);
    root["points"] = pointsOf(sweep).toJson();
    return root;
}

CommandLine commandFor(const Sweep& sweep)
{
    const SweepSettings& settings = sweep.settings;
    using C = SweepChoices;
    CommandLine command(C::description().command);
    command.addScenario(settings.scenario);
    for (const SweepAxis& axis : settings.axes)
        command.add(io::optionOf(&C::over), toJson(axis.text()));
    command.addFrom(C{.metric = settings.metric, .statistic = settings.statistic, .seeds = settings.seeds}, &C::metric,
                    &C::statistic, &C::seeds);
    return addSettings(command, settings.comparison);
}

} // namespace pb::analyses
