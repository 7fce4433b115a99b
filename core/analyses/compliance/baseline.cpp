#include "core/analyses/compliance/baseline.h"

#include "core/analyses/provenance.h"
#include "core/io/text/json.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace pb::analyses {
namespace {

using io::JsonNode;
using io::toJson;

std::string textAt(const JsonNode& object, const QString& key)
{
    const std::optional<JsonNode> node = object.find(key);
    return node ? node->text() : std::string();
}

std::size_t countAt(const JsonNode& object, const QString& key)
{
    return static_cast<std::size_t>(object[key].whole(0, INT32_MAX));
}

Baseline::SetUp setUpFrom(const JsonNode& root)
{
    Baseline::SetUp setUp{.standard = root["standard"].text(),
                          .performanceClass = textAt(root, "class"),
                          .nominalHz = root["nominal_hz"].number(),
                          .reportRate = root["report_rate"].whole(1, INT32_MAX),
                          .phases = root["phases"].whole(1, 3),
                          .sampleRateHz = root["sample_rate_hz"].number()};
    if (const std::optional<JsonNode> snr = root.find("snr_db"))
        setUp.noise = signal::Noise{.snrDb = snr->number(), .seed = root["seed"].whole(0, INT32_MAX)};
    return setUp;
}

Baseline::Estimator estimatorFrom(const JsonNode& result)
{
    Baseline::Estimator estimator{result["estimator"].text()};
    for (const JsonNode& check : result["checks"].items()) {
        enum class Verdict { Pass, Fail, Incomplete, Undecided };
        const auto verdict = static_cast<Verdict>(check["verdict"].oneOf({"pass", "fail", "incomplete", "undecided"}));
        if (verdict >= Verdict::Incomplete)
            continue;
        const std::optional<JsonNode> worst = check.find("worst");
        estimator.checks.push_back(
            {.test = check["test"].text(),
             .label = textAt(check, "label"),
             .metric = check["metric"].text(),
             .limit = check["limit"].number(),
             .points = countAt(check, "points"),
             .outcome = {.worst = worst ? std::optional(worst->number(0, HUGE_VAL)) : std::nullopt,
                         .unsettled = countAt(check, "unsettled") > 0,
                         .invalid = countAt(check, "invalid"),
                         .passed = verdict == Verdict::Pass}});
    }
    return estimator;
}

Baseline baselineFrom(const JsonNode& root, const QString& path)
{
    if (!isComplianceResult(root))
        throw root.error(msg("this is not a compliance result. A baseline is the JSON of an earlier run."));
    root.requireFormat(complianceFormat, resultHeader(complianceFormat).value("version").toInt());
    Baseline baseline{.path = path,
                      .programVersion = textAt(root, "program_version"),
                      .firmware = textAt(root, "firmware"),
                      .setUp = setUpFrom(root)};
    for (const JsonNode& result : root["results"].items())
        baseline.estimators.push_back(estimatorFrom(result));
    if (baseline.estimators.empty())
        throw root["results"].error(msg("it has no estimator."));
    return baseline;
}

QJsonObject jsonOf(const Baseline::Entry& entry)
{
    return {{"test", toJson(entry.test)},
            {"label", toJson(entry.label)},
            {"metric", toJson(entry.metric)},
            {"limit", entry.limit},
            {"points", static_cast<qint64>(entry.points)},
            {"worst", toJson(entry.outcome.worst)},
            {"unsettled", entry.outcome.unsettled ? 1 : 0},
            {"invalid", static_cast<qint64>(entry.outcome.invalid)},
            {"verdict", entry.outcome.passed ? "pass" : "fail"}};
}

} // namespace

Baseline::SetUp Baseline::SetUp::of(const ComplianceSettings& settings)
{
    return {.standard = settings.profile->id,
            .performanceClass = settings.profile->hasClasses ? nameOf(settings.performanceClass) : "",
            .nominalHz = settings.nominalHz,
            .reportRate = settings.reportRate,
            .phases = settings.phases,
            .sampleRateHz = settings.sampleRateHz,
            .noise = settings.noise};
}

Message Baseline::title() const
{
    const Message name = path.isEmpty() ? msg("a kept run") : asMessage(QFileInfo(path).fileName());
    return firmware.empty() ? name : msg("%1, firmware %2", name, firmware);
}

Baseline baselineOf(const Compliance& compliance)
{
    Baseline baseline{.programVersion = programVersion(),
                      .firmware = compliance.credits.firmware.toStdString(),
                      .setUp = Baseline::SetUp::of(compliance.settings)};
    for (const EstimatorVerdict& verdict : compliance.verdicts) {
        Baseline::Estimator& estimator = baseline.estimators.emplace_back(Baseline::Estimator{verdict.label});
        for (std::size_t r = 0; r < verdict.tests.size(); ++r) {
            for (const Check& check : verdict.tests[r].checks) {
                if (check.isDecided())
                    estimator.checks.push_back(entryOf(compliance, r, check));
            }
        }
    }
    return baseline;
}

Baseline::Entry entryOf(const Compliance& compliance, std::size_t requirement, const Check& check)
{
    // JSON has no infinity.
    const bool hasValue = check.worst && std::isfinite(*check.worst);
    return {.test = nameOf(compliance.requirements[requirement].test).key,
            .label = compliance.requirements[requirement].label,
            .metric = std::string(metrics::nameOf(check.limit.metric).key),
            .limit = check.limit.value,
            .points = compliance.plans[requirement].points.size(),
            .outcome = {.worst = hasValue ? check.worst : std::nullopt,
                        .unsettled = check.unsettled,
                        .invalid = check.invalid,
                        .passed = check.passes()}};
}

Baseline readBaseline(const QString& path)
{
    return baselineFrom(JsonNode::load(path), path);
}

bool isComplianceResult(const JsonNode& root)
{
    return root.object().value("format") == complianceFormat;
}

void writeSetUp(const Baseline::SetUp& setUp, QJsonObject& root)
{
    root["standard"] = toJson(setUp.standard);
    root["class"] = setUp.performanceClass.empty() ? QJsonValue() : toJson(setUp.performanceClass);
    root["nominal_hz"] = setUp.nominalHz;
    root["report_rate"] = setUp.reportRate;
    root["sample_rate_hz"] = setUp.sampleRateHz;
    root["phases"] = setUp.phases;
    root["snr_db"] = setUp.noise ? setUp.noise->snrDb : QJsonValue();
    root["seed"] = setUp.noise ? setUp.noise->seed : QJsonValue();
}

QJsonObject keptJsonOf(const Baseline& baseline)
{
    QJsonArray results;
    for (const Baseline::Estimator& estimator : baseline.estimators) {
        QJsonArray checks;
        for (const Baseline::Entry& entry : estimator.checks)
            checks.append(jsonOf(entry));
        results.append(QJsonObject{{"estimator", toJson(estimator.label)}, {"checks", checks}});
    }
    QJsonObject root = resultHeader(complianceFormat);
    root["path"] = baseline.path;
    root["program_version"] = toJson(baseline.programVersion);
    root["firmware"] = toJson(baseline.firmware);
    writeSetUp(baseline.setUp, root);
    root["results"] = results;
    return root;
}

Baseline keptBaselineFrom(const QJsonObject& object)
{
    return baselineFrom(JsonNode::parse(QJsonDocument(object).toJson(QJsonDocument::Compact), "compliance.baseline"),
                        object.value("path").toString());
}

} // namespace pb::analyses
