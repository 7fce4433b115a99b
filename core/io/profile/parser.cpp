#include "core/io/text/json.h"
#include "core/standards/profile.h"
#include "core/text.h"

#include <algorithm>

namespace pb::standards {
namespace {

using io::JsonNode;
using metrics::Metric;

constexpr auto formatName = "phasorbench-profile";
constexpr int formatVersion = 1;
constexpr int highestRate = 1000;

/// A number, a table by reporting rate, or a multiple of something that the case fixes, held within bounds.
double quantityOf(const JsonNode& node, const Profile::Case& forCase)
{
    if (!node.isObject())
        return node.number();
    node.allowOnly({"value", "by_rate", "times", "min", "max", "source", "status"});
    const std::optional<JsonNode> table = node.find("by_rate");
    if (table && node.find("value"))
        throw node.error(msg("give either value or by_rate, not both."));
    double value = (table ? (*table)[QString::number(forCase.reportRate)] : node["value"]).number();

    if (const std::optional<JsonNode> times = node.find("times")) {
        const double rate = forCase.reportRate;
        const double nominal = forCase.nominalHz;
        const std::array factors{rate, nominal, 1 / rate, 1 / nominal, 1 / std::min(rate, nominal)};
        value *= factors.at(
            times->oneOf({"rate", "nominal", "report-period", "cycle", "longer-of-report-period-and-cycle"}));
    }
    if (const std::optional<JsonNode> lowest = node.find("min"))
        value = std::max(value, lowest->number());
    if (const std::optional<JsonNode> highest = node.find("max"))
        value = std::min(value, highest->number());
    return value;
}

double quantityWithin(const JsonNode& node, const Profile::Case& forCase, double lowest, double highest)
{
    const double value = quantityOf(node, forCase);
    if (!(value >= lowest && value <= highest))
        throw node.error(msg("expected %1, found %2.", msg("a number from %1 to %2", lowest, highest), value));
    return value;
}

std::vector<Limit> readLimits(const JsonNode& node, const std::vector<Metric>& allowed, const JsonNode& row,
                              const Profile::Case& forCase)
{
    QStringList keys;
    std::vector<Limit> limits;
    for (const Metric metric : allowed) {
        keys << io::toJson(metrics::nameOf(metric).key).toString();
        const std::optional<JsonNode> entry = node.find(keys.back());
        if (!entry)
            continue;
        const auto ownOrRows = [&](const char* key) {
            return entry->isObject() && entry->find(key) ? (*entry)[key] : row[key];
        };
        limits.push_back({metric, quantityWithin(*entry, forCase, 1e-12, 1e6), ownOrRows("source").text(),
                          static_cast<Status>(ownOrRows("status").oneOf(statusNames()))});
    }
    node.allowOnly(keys);
    if (limits.empty())
        throw node.error(msg("give at least one limit, or remove the row."));
    return limits;
}

std::vector<const TestName*> testsOf(const JsonNode& row)
{
    std::vector<std::string> keys;
    for (const TestName& name : testNames())
        keys.push_back(name.key);
    std::vector<const TestName*> tests;
    for (const JsonNode& item : row["tests"].items())
        tests.push_back(&testNames()[item.oneOf(keys)]);
    if (tests.empty())
        throw row["tests"].error(msg("name at least one test."));
    return tests;
}

void checkConsistency(const Requirement& requirement, const JsonNode& row)
{
    const Conditions& c = requirement.conditions;
    if (c.lowestHz > c.highestHz || c.lowestPct > c.highestPct)
        throw row["conditions"].error(msg("the lowest value is above the highest."));
    if (requirement.test == Test::Ramp && c.excludeS >= c.spanHz / c.rateHzPerS)
        throw row["conditions"]["exclude_s"].error(msg("this leaves nothing of the ramp to judge."));
    for (const Limit& limit : requirement.limits) {
        const std::optional<Metric> error = errorBehind(limit.metric);
        if (error && findLimit(requirement.thresholds, *error) == nullptr)
            throw row["thresholds"].error(msg("the key %1 is missing.", inQuotes(metrics::nameOf(*error).key)));
    }
}

void readRow(const JsonNode& row, const Profile::Case& forCase, std::vector<Requirement>& requirements)
{
    QStringList conditionKeys;
    for (const TestName* name : testsOf(row)) {
        Requirement requirement{.test = name->test, .label = row.find("label") ? row["label"].text() : ""};
        for (const ConditionName& condition : name->conditions) {
            conditionKeys << QString::fromStdString(condition.key);
            requirement.conditions.*condition.member =
                quantityWithin(row["conditions"][conditionKeys.back()], forCase, condition.lowest, condition.highest);
        }
        requirement.limits = readLimits(row["limits"], name->metrics, row, forCase);
        if (isStep(name->test))
            requirement.thresholds =
                readLimits(row["thresholds"], {Metric::Tve, Metric::Fe, Metric::Rfe}, row, forCase);
        else if (row.find("thresholds"))
            throw row["thresholds"].error(msg("only a step test has thresholds."));
        checkConsistency(requirement, row);
        requirements.push_back(std::move(requirement));
    }
    conditionKeys.removeDuplicates();
    if (const std::optional<JsonNode> conditions = row.find("conditions"))
        conditions->allowOnly(conditionKeys);
}

bool rowCovers(const JsonNode& row, const Profile::Case& forCase)
{
    row.allowOnly({"tests", "label", "class", "conditions", "thresholds", "limits", "source", "status"});
    const std::optional<JsonNode> only = row.find("class");
    return !only || only->oneOf({"P", "M"}) == static_cast<std::size_t>(forCase.performanceClass);
}

std::vector<Profile::Case> casesOf(const JsonNode& rates)
{
    std::vector<Profile::Case> cases;
    rates.allowOnly({"50", "60"});
    for (const QString& nominal : rates.keys()) {
        for (const JsonNode& rate : rates[nominal].items()) {
            for (const PerformanceClass each : {PerformanceClass::P, PerformanceClass::M})
                cases.push_back(
                    {.performanceClass = each, .nominalHz = nominal.toInt(), .reportRate = rate.whole(1, highestRate)});
        }
    }
    if (cases.empty())
        throw rates.error(msg("list at least one reporting rate."));
    return cases;
}

} // namespace

Profile parseProfile(const QByteArray& text, const QString& path)
{
    const JsonNode root = JsonNode::parse(text, path);
    root.requireFormat(formatName, formatVersion);
    root.allowOnly({"format", "version", "id", "name", "short_name", "aliases", "note", "rates", "rows"});

    Profile profile{.reference = path,
                    .text = text,
                    .id = root["id"].text(),
                    .name = root["name"].text(),
                    .shortName = root["short_name"].text()};
    if (const std::optional<JsonNode> aliases = root.find("aliases")) {
        for (const JsonNode& alias : aliases->items())
            profile.aliases.push_back(alias.text());
    }
    if (const std::optional<JsonNode> note = root.find("note"))
        profile.note = note->text();

    const std::vector<JsonNode> rows = root["rows"].items();
    profile.hasClasses = std::ranges::any_of(rows, [](const JsonNode& row) { return row.find("class").has_value(); });
    for (const Profile::Case& each : casesOf(root["rates"])) {
        std::vector<Requirement> requirements;
        for (const JsonNode& row : rows) {
            if (rowCovers(row, each))
                readRow(row, each, requirements);
        }
        if (requirements.empty())
            throw root["rows"].error(
                msg("no row applies to class %1, so it could not fail.", nameOf(each.performanceClass)));
        std::ranges::stable_sort(requirements, {}, &Requirement::test);
        for (const Requirement& requirement : requirements) {
            for (const std::vector<Limit>* limits : {&requirement.limits, &requirement.thresholds})
                profile.provisional =
                    profile.provisional || std::ranges::count(*limits, Status::Provisional, &Limit::status) > 0;
        }
        profile.cases[each] = std::move(requirements);
    }
    return profile;
}

} // namespace pb::standards
