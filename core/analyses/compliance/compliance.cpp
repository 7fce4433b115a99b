#include "core/analyses/compliance/compliance.h"

#include "core/analyses/compliance/device/run.h"
#include "core/analyses/compliance/test_keys.h"
#include "core/input_error.h"
#include "core/text.h"

#include <algorithm>

namespace pb::analyses {
namespace {

using standards::Test;

/// The first and last of a run of values, or all of a few.
std::string listOf(std::vector<double> values)
{
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values.size() == 1 ? toText(values.front()) : toText(values.front()) + "–" + toText(values.back());
}

} // namespace

void ComplianceSettings::validate() const
{
    if (!profile)
        throw InputError(msg("%1 is not set.", "profile"));
    const std::vector<Test> offered = testsIn(profile->requirements(performanceClass, nominalHz, reportRate));
    for (const Test test : tests)
        requireTestAmong(offered, nameOf(test).key, profile->title(performanceClass));
    static_cast<void>(baseScenario(*this));
}

bool TestResult::passes() const
{
    return std::ranges::all_of(checks, &Check::passes);
}

bool EstimatorVerdict::passes() const
{
    return problem.empty() && !partial && std::ranges::all_of(tests, &TestResult::passes);
}

bool TestResult::fails() const
{
    return std::ranges::any_of(checks, &Check::fails);
}

bool EstimatorVerdict::fails() const
{
    return !problem.empty() || std::ranges::any_of(tests, &TestResult::fails);
}

bool EstimatorVerdict::isUndecided() const
{
    return !fails() && std::ranges::any_of(tests, [](const TestResult& test) {
        return std::ranges::any_of(test.checks, &Check::undecided);
    });
}

std::vector<Message> EstimatorVerdict::notReported() const
{
    const auto lacks = [&](metrics::Metric error) {
        return std::ranges::any_of(tests, [&](const TestResult& test) {
            return std::ranges::any_of(test.checks, [&](const Check& check) {
                return check.absent && errorBehind(check.limit.metric).value_or(check.limit.metric) == error;
            });
        });
    };
    std::vector<Message> notes;
    if (lacks(metrics::Metric::Fe))
        notes.push_back(msg("%1 leaves out the frequency, so FE is not tested.", label));
    if (lacks(metrics::Metric::Rfe))
        notes.push_back(msg("%1 leaves out ROCOF, so RFE is not tested.", label));
    return notes;
}

bool Compliance::allPass() const
{
    return std::ranges::all_of(verdicts, &EstimatorVerdict::passes);
}

Message Compliance::notTestedIn(std::size_t requirement) const
{
    const standards::TestPlan& plan = plans[requirement];
    const Message& test = nameOf(requirements[requirement].test).label;
    std::vector<Message> notes = device ? device->shortfalls[requirement] : std::vector<Message>();
    if (!plan.untestable.empty())
        notes.push_back(msg("%1, %2 %3: not tested. %4", test, plan.xTitle,
                            trimmed(listOf(plan.untestable) + ' ' + plan.xUnit), plan.whyUntestable));
    else if (plan.points.empty())
        notes.push_back(msg("%1: not tested. %2", test, plan.whyUntestable));
    return notes.empty() ? Message() : Message::joined(std::move(notes), " ");
}

std::vector<Message> Compliance::notTested() const
{
    std::vector<Message> notes;
    for (std::size_t r = 0; r < plans.size(); ++r) {
        if (Message note = notTestedIn(r); !note.empty())
            notes.push_back(std::move(note));
    }
    if (!leftOut.empty())
        notes.push_back(
            msg("Only these tests were run: %1. Not tested: %2.", namesOf(testsIn(requirements)), namesOf(leftOut)));
    return notes;
}

signal::Scenario baseScenario(const ComplianceSettings& settings)
{
    signal::Scenario base{.nominalHz = settings.nominalHz,
                          .sampleRateHz = settings.sampleRateHz,
                          .phases = settings.phases,
                          .noise = settings.noise};
    signal::validate(base);
    return base;
}

bool isWanted(const ComplianceSettings& settings, Test test)
{
    return settings.tests.empty() || std::ranges::count(settings.tests, test) > 0;
}

std::vector<Test> testsIn(const std::vector<standards::Requirement>& requirements)
{
    std::vector<Test> tests;
    for (const standards::Requirement& requirement : requirements) {
        if (tests.empty() || tests.back() != requirement.test)
            tests.push_back(requirement.test);
    }
    return tests;
}

Message namesOf(const std::vector<Test>& tests)
{
    std::vector<Message> names;
    std::ranges::transform(tests, std::back_inserter(names), [](Test test) { return nameOf(test).label; });
    return Message::joined(std::move(names), ", ");
}

} // namespace pb::analyses
