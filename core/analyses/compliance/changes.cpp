#include "core/analyses/compliance/changes.h"

#include "core/analyses/comparison/score.h"
#include "core/analyses/provenance.h"

#include <algorithm>

namespace pb::analyses {
namespace {

using Change = EarlierCheck::Change;
using Entry = Baseline::Entry;
using SetUp = Baseline::SetUp;

/// Of a value or its limit. Another compiler or processor moves a result by less.
constexpr double roundingShare = 1e-6;

Change changeBetween(const Entry& before, const Entry& now)
{
    const auto byRise = [](bool rose) { return rose ? Change::Worse : Change::Better; };
    // No value is worse than invalid reports, those than a response that never settles, and that than any number.
    const auto trouble = [](const EarlierCheck& check) {
        return std::tuple(!check.worst, check.invalid, check.unsettled);
    };
    if (trouble(before.outcome) != trouble(now.outcome))
        return byRise(trouble(now.outcome) > trouble(before.outcome));
    // An unsettled response has only a lower bound.
    if (!before.outcome.worst || !now.outcome.worst || now.outcome.unsettled)
        return Change::Same;
    const double rise = *now.outcome.worst - *before.outcome.worst;
    const bool crossesLimit = before.limit == now.limit && before.outcome.passed != now.outcome.passed;
    const double rounding = std::max(roundingError, roundingShare * std::max(now.limit, *now.outcome.worst));
    return std::abs(rise) > rounding || (crossesLimit && rise != 0) ? byRise(rise > 0) : Change::Same;
}

std::string wholeName(const std::string& label)
{
    return label;
}

/// Without its settings.
std::string methodName(const std::string& label)
{
    return label.substr(0, label.find(':'));
}

std::string anyName(const std::string& /*label*/)
{
    return {};
}

/// For each verdict an estimator of the baseline, or null.
std::vector<const Baseline::Estimator*> partnersOf(const std::vector<EstimatorVerdict>& verdicts,
                                                   const Baseline& baseline)
{
    std::vector<const Baseline::Estimator*> partners(verdicts.size());
    for (const auto keyOfLabel : {wholeName, methodName, anyName}) {
        std::map<std::string, std::pair<std::vector<std::size_t>, std::vector<const Baseline::Estimator*>>> single;
        for (std::size_t e = 0; e < verdicts.size(); ++e) {
            if (partners[e] == nullptr)
                single[keyOfLabel(verdicts[e].label)].first.push_back(e);
        }
        for (const Baseline::Estimator& estimator : baseline.estimators) {
            if (std::ranges::count(partners, &estimator) == 0)
                single[keyOfLabel(estimator.label)].second.push_back(&estimator);
        }
        for (const auto& [key, sides] : single) {
            if (sides.first.size() == 1 && sides.second.size() == 1)
                partners[sides.first.front()] = sides.second.front();
        }
    }
    return partners;
}

/// Checks that could not be compared, or only with a caveat.
struct Caveats {
    std::size_t unmeasured = 0;
    std::size_t otherLimit = 0;
    std::size_t otherPoints = 0;
};

/// Rows of a profile may share their test and label, so each entry is used once, in order.
void compareChecks(Compliance& compliance, std::size_t estimator, std::vector<Entry> entries, Caveats& caveats)
{
    std::vector<TestResult>& tests = compliance.verdicts[estimator].tests;
    for (std::size_t r = 0; r < tests.size(); ++r) {
        for (Check& check : tests[r].checks) {
            const Entry now = entryOf(compliance, r, check);
            const auto before = std::ranges::find(entries, std::tie(now.test, now.label, now.metric),
                                                  [](const Entry& e) { return std::tie(e.test, e.label, e.metric); });
            const bool wasMeasured = before != entries.end();
            caveats.unmeasured += wasMeasured != check.isDecided() ? 1 : 0;
            if (!wasMeasured || !check.isDecided())
                continue;
            check.earlier = before->outcome;
            check.earlier->change = changeBetween(*before, now);
            caveats.otherLimit += std::abs(before->limit - now.limit) > roundingShare * now.limit ? 1 : 0;
            caveats.otherPoints += before->points != now.points ? 1 : 0;
            entries.erase(before);
        }
    }
}

Message noiseOf(const SetUp& setUp)
{
    return setUp.noise ? msg("noise %1 dB, seed %2", setUp.noise->snrDb, setUp.noise->seed) : msg("no noise");
}

/// What differs, as "the baseline's, not this run's".
class Differences {
public:
    void note(const Message& before, const Message& now)
    {
        if (before != now)
            m_parts.push_back(msg("%1, not %2", before, now));
    }
    [[nodiscard]] bool any() const { return !m_parts.empty(); }
    [[nodiscard]] Message text() const { return Message::joined(m_parts, "; "); }

private:
    std::vector<Message> m_parts;
};

void noteCaveats(std::vector<Message>& notes, const Baseline& baseline, const SetUp& now, const Caveats& caveats)
{
    Differences differences;
    differences.note(msg("sampling at %1 Hz", baseline.setUp.sampleRateHz), msg("sampling at %1 Hz", now.sampleRateHz));
    differences.note(noiseOf(baseline.setUp), noiseOf(now));
    if (baseline.programVersion != programVersion() && !baseline.programVersion.empty())
        differences.note(asMessage("PhasorBench " + baseline.programVersion), asMessage(programVersion()));
    if (differences.any())
        notes.push_back(msg("The baseline was run with %1. A change may come from that.", differences.text()));
    if (caveats.otherPoints > 0)
        notes.push_back(
            msg("Checks that had another number of test signals in the baseline: %1.", caveats.otherPoints));
    if (caveats.otherLimit > 0)
        notes.push_back(msg("Checks that had another limit in the baseline: %1.", caveats.otherLimit));
    if (caveats.unmeasured > 0)
        notes.push_back(
            msg("Checks that only one of the two runs measured, and that are not compared: %1.", caveats.unmeasured));
}

} // namespace

Message whyNotComparable(const Baseline& baseline, const ComplianceSettings& settings)
{
    const SetUp& before = baseline.setUp;
    const SetUp now = SetUp::of(settings);
    const auto phasesOf = [](const SetUp& setUp) { return setUp.phases == 1 ? msg("1 phase") : msg("3 phases"); };
    Differences differences;
    differences.note(msg("standard %1", before.standard), msg("standard %1", now.standard));
    if (!before.performanceClass.empty() && !now.performanceClass.empty())
        differences.note(msg("class %1", before.performanceClass), msg("class %1", now.performanceClass));
    differences.note(msg("a %1 Hz system", before.nominalHz), msg("a %1 Hz system", now.nominalHz));
    differences.note(msg("a rate of %1", before.reportRate), msg("a rate of %1", now.reportRate));
    differences.note(phasesOf(before), phasesOf(now));
    return differences.any() ? msg("The baseline cannot be compared: it was run with %1.", differences.text())
                             : Message();
}

void holdAgainst(Compliance& compliance, const Baseline& baseline)
{
    std::vector<Message>& notes =
        compliance.baseline.emplace(BaselineUse{.path = baseline.path, .title = baseline.title()}).notes;
    if (Message why = whyNotComparable(baseline, compliance.settings); !why.empty()) {
        notes.push_back(std::move(why));
        return;
    }
    const std::vector<const Baseline::Estimator*> partners = partnersOf(compliance.verdicts, baseline);
    Caveats caveats;
    for (std::size_t e = 0; e < partners.size(); ++e) {
        EstimatorVerdict& verdict = compliance.verdicts[e];
        if (partners[e] == nullptr) {
            notes.push_back(msg("%1 is not in the baseline.", verdict.label));
            continue;
        }
        verdict.heldAgainst = partners[e]->label;
        compareChecks(compliance, e, partners[e]->checks, caveats);
    }
    noteCaveats(notes, baseline, SetUp::of(compliance.settings), caveats);
}

Tally tallyOf(const Compliance& compliance, std::size_t estimator, std::optional<standards::Test> test)
{
    std::map<Change, std::size_t> counts;
    for (std::size_t r = 0; r < compliance.requirements.size(); ++r) {
        for (const Check& check : compliance.verdicts[estimator].tests[r].checks) {
            if (check.earlier && (!test || test == compliance.requirements[r].test))
                ++counts[check.earlier->change];
        }
    }
    return {.better = counts[Change::Better], .worse = counts[Change::Worse], .same = counts[Change::Same]};
}

std::string keyOf(Change change)
{
    return std::array{"same", "better", "worse"}.at(static_cast<std::size_t>(change));
}

} // namespace pb::analyses
