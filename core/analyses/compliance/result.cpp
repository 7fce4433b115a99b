#include "core/analyses/compliance/result.h"

#include "core/analyses/compliance/device/run.h"

#include <algorithm>

namespace pb::analyses {

Result resultOf(const std::shared_ptr<const Compliance>& compliance, bool requiresComplete)
{
    Result result{.value = compliance, .warnings = compliance->notTested()};
    for (const EstimatorVerdict& verdict : compliance->verdicts)
        std::ranges::copy(verdict.notReported(), std::back_inserter(result.warnings));
    const bool complete = result.warnings.empty();
    if (!complete)
        result.warnings.push_back(msg("The verdict is incomplete."));
    const bool undecided = std::ranges::any_of(compliance->verdicts, &EstimatorVerdict::isUndecided);
    if (undecided)
        result.warnings.push_back(
            msg("The verdict is undecided: some result lies within the stated uncertainty of its limit."));
    if (compliance->device)
        result.warnings.insert(result.warnings.begin(), compliance->device->warnings.begin(),
                               compliance->device->warnings.end());
    if (const standards::Profile& profile = *compliance->settings.profile; profile.provisional)
        result.warnings.push_back(
            msg("%1 is provisional: its limits have not been checked against the standard's text.", profile.id));
    for (const EstimatorVerdict& verdict : compliance->verdicts) {
        std::ranges::copy(verdict.conventions, std::back_inserter(result.warnings));
        if (!verdict.problem.empty())
            result.problems.push_back(verdict.problem);
    }
    if (compliance->baseline)
        std::ranges::copy(compliance->baseline->notes, std::back_inserter(result.warnings));
    if (std::ranges::any_of(compliance->verdicts, &EstimatorVerdict::fails) ||
        (requiresComplete && (!complete || undecided)))
        result.standing = Result::Standing::Fails;
    return result;
}

} // namespace pb::analyses
