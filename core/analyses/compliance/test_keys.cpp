#include "core/analyses/compliance/test_keys.h"

#include "core/input_error.h"
#include "core/text.h"

#include <algorithm>

namespace pb::analyses {

namespace {

using standards::Test;

std::vector<Test> testsThatAre(bool wanted, const ComplianceSettings& settings)
{
    std::vector<Test> tests =
        testsIn(settings.profile->requirements(settings.performanceClass, settings.nominalHz, settings.reportRate));
    std::erase_if(tests, [&](Test test) { return isWanted(settings, test) != wanted; });
    return tests;
}

} // namespace

std::vector<std::string> keysOf(const std::vector<Test>& tests)
{
    std::vector<std::string> keys;
    std::ranges::transform(tests, std::back_inserter(keys), [](Test test) { return nameOf(test).key; });
    return keys;
}

std::vector<Test> testsNamed(const QStringList& keys)
{
    std::vector<Test> tests;
    for (const standards::TestName& name : standards::testNames()) {
        if (keys.contains(QString::fromStdString(name.key), Qt::CaseInsensitive))
            tests.push_back(name.test);
    }
    return tests;
}

void requireTestAmong(const std::vector<Test>& tests, const std::string& key, const Message& owner)
{
    const std::vector<std::string> keys = keysOf(tests);
    if (std::ranges::count(keys, lowerAscii(key)) == 0)
        throw InputError(msg("%1 has no test %2. Its tests are %3.", owner, inQuotes(key), join(keys, ", ")));
}

std::vector<Test> wantedTests(const ComplianceSettings& settings)
{
    return testsThatAre(true, settings);
}

std::vector<Test> testsLeftOut(const ComplianceSettings& settings)
{
    return testsThatAre(false, settings);
}

} // namespace pb::analyses
