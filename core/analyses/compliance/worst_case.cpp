#include "core/analyses/compliance/worst_case.h"

#include <algorithm>

namespace pb::analyses {

using standards::Test;

namespace {

auto gravityOf(const Check& check)
{
    return std::pair(!check.passes(), check.shareOfLimit());
}

} // namespace

std::vector<Test> testsOf(const Compliance& compliance)
{
    return testsIn(compliance.requirements);
}

std::vector<LocatedCheck> checksIn(const Compliance& compliance, std::size_t estimator, Test test)
{
    std::vector<LocatedCheck> checks;
    for (std::size_t r = 0; r < compliance.requirements.size(); ++r) {
        for (const Check& check : compliance.verdicts[estimator].tests[r].checks) {
            if (compliance.requirements[r].test == test)
                checks.push_back({r, &check});
        }
    }
    return checks;
}

std::optional<LocatedCheck> decisiveCheck(const Compliance& compliance, std::size_t estimator, Test test)
{
    std::optional<LocatedCheck> decisive;
    for (const LocatedCheck& each : checksIn(compliance, estimator, test)) {
        if (!each.check->absent && (!decisive || gravityOf(*each.check) > gravityOf(*decisive->check)))
            decisive = each;
    }
    return decisive;
}

} // namespace pb::analyses
