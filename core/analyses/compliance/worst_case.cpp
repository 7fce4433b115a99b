#include "core/analyses/compliance/worst_case.h"

#include <algorithm>

namespace pb::analyses {

using standards::Test;

std::vector<Test> testsOf(const Compliance& compliance)
{
    return testsIn(compliance.requirements);
}

std::optional<LocatedCheck> decisiveCheck(const Compliance& compliance, std::size_t estimator, Test test)
{
    const auto rank = [](const Check& check) { return std::pair(!check.passes(), check.shareOfLimit()); };
    std::optional<LocatedCheck> decisive;
    for (std::size_t r = 0; r < compliance.requirements.size(); ++r) {
        for (const Check& check : compliance.verdicts[estimator].tests[r].checks) {
            if (compliance.requirements[r].test == test && !check.absent &&
                (!decisive || rank(check) > rank(*decisive->check)))
                decisive = {r, &check};
        }
    }
    return decisive;
}

} // namespace pb::analyses
