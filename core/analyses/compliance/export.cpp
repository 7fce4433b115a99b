#include "core/analyses/compliance/export.h"

#include "core/analyses/compliance/changes.h"
#include "core/analyses/compliance/choices.h"
#include "core/analyses/compliance/device/export.h"
#include "core/analyses/compliance/test_keys.h"
#include "core/io/text/json.h"
#include "core/io/text/record_table.h"
#include "core/signal/scenario_schema.h"

namespace pb::analyses {
namespace {

using C = ComplianceChoices;

using io::RecordTable;
using io::toJson;

/// Of a check, or of an estimator.
std::string verdictWord(const auto& judged, bool isUndecided)
{
    if (isUndecided)
        return "undecided";
    if (judged.fails())
        return "fail";
    return judged.passes() ? "pass" : "incomplete";
}

QJsonValue textOrNull(const QString& text)
{
    return text.isEmpty() ? QJsonValue() : text;
}

std::vector<RecordTable::Value> rowOf(const Compliance& compliance, const std::string& estimator, std::size_t r,
                                      const Check& check)
{
    const standards::Requirement& requirement = compliance.requirements[r];
    const standards::TestPlan& plan = compliance.plans[r];
    std::vector<RecordTable::Value> row{estimator,
                                        nameOf(requirement.test).key,
                                        requirement.label,
                                        std::string(metrics::nameOf(check.limit.metric).key),
                                        check.worst,
                                        check.limit.value,
                                        verdictWord(check, check.undecided),
                                        check.invalid,
                                        check.unsettled ? 1 : 0,
                                        plan.points.size() - check.unplayed,
                                        plan.untestable.size() + check.unplayed,
                                        signal::summarise(plan.points[check.point].scenario).text(),
                                        check.timeS,
                                        standards::statusNames()[static_cast<std::size_t>(check.limit.status)],
                                        check.limit.source};
    if (const std::optional<EarlierCheck>& earlier = check.earlier)
        row.insert(row.end(), {earlier->worst, std::string(earlier->passed ? "pass" : "fail"), keyOf(earlier->change)});
    else if (compliance.baseline)
        row.resize(row.size() + 3);
    if (compliance.device) {
        const std::optional<double> ratio =
            check.uncertainty ? std::optional(check.limit.value / *check.uncertainty) : std::nullopt;
        row.insert(row.end(),
                   {compliance.device->recordTimeS(r, check), check.unsynchronised, check.uncertainty, ratio});
    }
    return row;
}

RecordTable checksOf(const Compliance& compliance, std::span<const EstimatorVerdict> verdicts)
{
    std::vector<std::string> keys{"estimator",  "test",         "label",        "metric",    "worst",
                                  "limit",      "verdict",      "invalid",      "unsettled", "points",
                                  "not_tested", "worst_signal", "worst_time_s", "status",    "source"};
    if (compliance.baseline)
        keys.insert(keys.end(), {"baseline_worst", "baseline_verdict", "change"});
    if (compliance.device)
        keys.insert(keys.end(), {"record_time_s", "unsynchronised", "uncertainty", "uncertainty_ratio"});
    return {keys, [&compliance, verdicts](const RecordTable::Take& take) {
                for (const EstimatorVerdict& verdict : verdicts) {
                    for (std::size_t r = 0; r < verdict.tests.size(); ++r) {
                        for (const Check& check : verdict.tests[r].checks)
                            take(rowOf(compliance, verdict.label, r, check));
                    }
                }
            }};
}

void addSimulation(CommandLine& command, const ComplianceSettings& settings)
{
    const CommonChoices common{settings.profile, settings.performanceClass, settings.reportRate};
    const C own{.sampleRateHz = settings.sampleRateHz, .phases = settings.phases, .nominalHz = settings.nominalHz};
    command.addEstimators(settings.estimators)
        .addFrom(common, &CommonChoices::profile, &CommonChoices::performanceClass)
        .addFrom(own, &C::nominalHz)
        .addFrom(common, &CommonChoices::reportRate)
        .addFrom(own, &C::sampleRateHz, &C::phases);
    if (settings.noise)
        command.addFrom(C{.snrDb = settings.noise->snrDb, .seed = settings.noise->seed}, &C::snrDb, &C::seed);
    for (const standards::Test test : settings.tests)
        command.add(io::optionOf(&C::tests), toJson(nameOf(test).key));
}

} // namespace

Message complianceDisclaimer(const Compliance& compliance)
{
    if (compliance.device)
        return deviceDisclaimer(*compliance.device);
    return msg("This judges an algorithm in simulation. It certifies no device: a real PMU adds its own transformers, "
               "converter, clock and communication.");
}

Message titleOf(const Compliance& compliance)
{
    const Message title = compliance.settings.profile->title(compliance.settings.performanceClass);
    return compliance.leftOut.empty() ? title : msg("%1 (only %2)", title, namesOf(testsIn(compliance.requirements)));
}

void writeCsv(const Compliance& compliance, const io::Sink& sink)
{
    checksOf(compliance, compliance.verdicts).writeCsv(sink);
}

QJsonObject jsonOf(const Compliance& compliance)
{
    const ComplianceSettings& settings = compliance.settings;
    QJsonArray results;
    for (const EstimatorVerdict& verdict : compliance.verdicts) {
        std::vector<Message> notTested = compliance.notTested();
        std::ranges::copy(verdict.notReported(), std::back_inserter(notTested));
        QJsonObject object{{"estimator", toJson(verdict.label)},
                           {"verdict", toJson(verdictWord(verdict, verdict.isUndecided()))},
                           {"complete", notTested.empty()},
                           {"not_tested", toJson(notTested)},
                           {"problem", verdict.problem.empty() ? QJsonValue() : toJson(verdict.problem)},
                           {"checks", checksOf(compliance, {&verdict, 1}).toJson()}};
        if (!verdict.conventions.empty())
            object["conventions"] = toJson(verdict.conventions);
        if (compliance.baseline)
            object["baseline_estimator"] = verdict.heldAgainst ? toJson(*verdict.heldAgainst) : QJsonValue();
        results.append(object);
    }
    QJsonObject root = resultHeader(complianceFormat);
    writeSetUp(Baseline::SetUp::of(settings), root);
    root["provisional"] = settings.profile->provisional;
    root["note"] = toJson(complianceDisclaimer(compliance));
    root["tests"] = toJson(keysOf(testsIn(compliance.requirements)));
    root["author"] = textOrNull(compliance.credits.author);
    root["device_name"] = textOrNull(compliance.credits.deviceName);
    root["firmware"] = textOrNull(compliance.credits.firmware);
    if (const std::optional<BaselineUse>& baseline = compliance.baseline)
        root["baseline"] = QJsonObject{{"path", textOrNull(baseline->path)}, {"notes", toJson(baseline->notes)}};
    if (compliance.device) {
        root["device"] = jsonOf(*compliance.device);
        root["warnings"] = toJson(compliance.device->warnings);
    }
    root["results"] = results;
    return root;
}

CommandLine commandFor(const Compliance& compliance)
{
    CommandLine command(C::description().command);
    if (compliance.device)
        addDeviceOptions(command, compliance.device->request);
    else
        addSimulation(command, compliance.settings);
    if (compliance.baseline && std::ranges::any_of(compliance.verdicts, [](const EstimatorVerdict& verdict) {
            return verdict.heldAgainst.has_value();
        }))
        command.add(io::optionOf(&C::baselineFile), textOrNull(compliance.baseline->path));
    return command.add(io::optionOf(&C::author), textOrNull(compliance.credits.author))
        .add(io::optionOf(&C::deviceName), textOrNull(compliance.credits.deviceName))
        .add(io::optionOf(&C::firmware), textOrNull(compliance.credits.firmware));
}

} // namespace pb::analyses
