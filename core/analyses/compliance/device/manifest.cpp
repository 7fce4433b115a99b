#include "core/analyses/compliance/device/manifest.h"

#include "core/analyses/compliance/test_keys.h"
#include "core/analyses/provenance.h"
#include "core/io/file_names.h"
#include "core/io/formats.h"
#include "core/io/scenario_file.h"

#include <QDir>

#include <algorithm>

namespace pb::analyses {
namespace {

using io::JsonNode;
using io::toJson;

constexpr auto formatName = "phasorbench-plan";
constexpr int formatVersion = 1;
constexpr qint64 largestBytes = 10'000'000;
constexpr std::size_t mostRecords = 100;

standards::Test testFrom(const JsonNode& node)
{
    std::vector<std::string> keys;
    std::ranges::transform(standards::testNames(), std::back_inserter(keys), &standards::TestName::key);
    return standards::testNames()[node.oneOf(keys)].test;
}

/// A profile of the user's own travels with the plan, since its file may change while the plan is played.
QJsonValue profileJson(const standards::ProfilePtr& profile)
{
    if (std::ranges::count(standards::builtInProfiles(), profile) > 0)
        return toJson(profile->id);
    return QJsonObject{{"name", QFileInfo(profile->reference).fileName()},
                       {"copy", JsonNode::parse(profile->text, profile->reference).object()}};
}

standards::ProfilePtr profileFrom(const JsonNode& node)
{
    if (node.isObject())
        return standards::ownProfile(QByteArray::fromStdString(io::jsonText(node["copy"].object())),
                                     QString::fromStdString(node["name"].text()));
    std::vector<std::string> ids;
    for (const standards::ProfilePtr& profile : standards::builtInProfiles())
        ids.push_back(profile->id);
    return standards::builtInProfiles()[node.oneOf(ids)];
}

QJsonObject recordJson(const PlanRecord& record)
{
    QJsonArray marker;
    std::ranges::copy(record.markerPct, std::back_inserter(marker));
    QJsonArray points;
    for (const PlayedPoint& point : record.points)
        points.append(QJsonObject{{"test", toJson(nameOf(point.test).key)},
                                  {"label", toJson(point.label)},
                                  {"begin_s", point.beginS},
                                  {"start_s", point.startS},
                                  {"end_s", point.endS},
                                  {"scenario", io::scenarioToJson(point.scenario)}});
    return {{"file", record.file}, {"duration_s", record.durationS()}, {"marker_pct", marker}, {"points", points}};
}

PlayedPoint pointFrom(const JsonNode& node, int earliestS)
{
    PlayedPoint point{.test = testFrom(node["test"]),
                      .label = node["label"].text(),
                      .scenario = io::scenarioFromJson(node["scenario"]),
                      .beginS = node["begin_s"].whole(earliestS, longestRecordS)};
    point.startS = node["start_s"].whole(point.beginS, longestRecordS);
    point.endS = node["end_s"].whole(point.startS, longestRecordS);
    if (point.endS < point.startS + point.scenario.durationS)
        throw node["end_s"].error(msg("the point ends before its scenario does."));
    return point;
}

PlanRecord recordFrom(const JsonNode& node)
{
    PlanRecord record{.file = QString::fromStdString(node["file"].text())};
    for (const JsonNode& level : node["marker_pct"].items())
        record.markerPct.push_back(level.number(1, 100));
    for (const JsonNode& point : node["points"].items())
        record.points.push_back(
            pointFrom(point, record.points.empty() ? static_cast<int>(record.markerPct.size()) : record.durationS()));
    if (record.points.empty())
        throw node["points"].error(msg("the list is empty."));
    return record;
}

ComplianceSettings settingsFrom(const JsonNode& root)
{
    ComplianceSettings settings{.profile = profileFrom(root["standard"]),
                                .performanceClass =
                                    static_cast<standards::PerformanceClass>(root["class"].oneOf({"P", "M"})),
                                .nominalHz = root["nominal_hz"].number(10, 1000),
                                .reportRate = root["report_rate"].whole(1, 10'000),
                                .sampleRateHz = root["sample_rate_hz"].number(80, 100'000)};
    for (const JsonNode& test : root["tests"].items())
        settings.tests.push_back(testFrom(test));
    try {
        settings.validate();
    } catch (const InputError& error) {
        throw root.error(error.message());
    }
    return settings;
}

} // namespace

bool isPlanManifest(const JsonNode& root)
{
    return root.object().value("format") == formatName;
}

std::string manifestText(const DevicePlan& plan)
{
    const ComplianceSettings& settings = plan.settings;
    QJsonObject root = io::formatHeader(formatName, formatVersion);
    root["program_version"] = toJson(programVersion());
    root["standard"] = profileJson(settings.profile);
    root["class"] = toJson(nameOf(settings.performanceClass));
    root["nominal_hz"] = settings.nominalHz;
    root["report_rate"] = settings.reportRate;
    root["sample_rate_hz"] = settings.sampleRateHz;
    root["voltage_v"] = plan.voltageV;
    root["duration_s"] = plan.durationS();
    root["tests"] = toJson(keysOf(wantedTests(settings)));
    QJsonArray records;
    std::ranges::transform(plan.records, std::back_inserter(records), recordJson);
    root["records"] = records;
    std::string text = io::jsonText(root);
    if (std::ssize(text) > largestBytes)
        throw InputError(msg("The plan has %1 points, which is too many for one manifest. Write fewer tests at a time.",
                             plan.pointCount()));
    return text;
}

DevicePlan planFromJson(const JsonNode& root)
{
    if (!isPlanManifest(root))
        throw root.error(msg("this is not a plan. Give the %1 that was written with the records.", manifestName));
    root.requireFormat(formatName, formatVersion);
    const io::Domain& voltages = io::settingOf(&Playback::voltageV).domain;
    DevicePlan plan{.settings = settingsFrom(root), .voltageV = voltages.read(root["voltage_v"]).toDouble()};
    const std::vector<JsonNode> records = root["records"].items();
    if (records.empty())
        throw root["records"].error(msg("the list is empty."));
    if (records.size() > mostRecords)
        throw root["records"].error(msg("there are more than %1 items.", mostRecords));
    std::ranges::transform(records, std::back_inserter(plan.records), recordFrom);
    return plan;
}

DevicePlan readPlan(const QString& path)
{
    const QString file = io::infoOf(path).isDir() ? QDir(path).filePath(manifestName) : path;
    if (io::formatNamedBy(file) != nullptr)
        throw io::errorIn(file,
                          msg("this is not a plan. Give the %1 that was written with the records.", manifestName));
    const QByteArray bytes = io::readFile(file, largestBytes);
    DevicePlan plan = planFromJson(JsonNode::parse(bytes, file));
    plan.read = io::FileRead::of(file, bytes);
    for (const PlanRecord& record : plan.records)
        io::protect(io::filesOf(QFileInfo(file).dir().filePath(record.file)));
    return plan;
}

} // namespace pb::analyses
