#include "ui/report/compliance_report.h"

#include "core/analyses/compliance/device/run.h"
#include "core/analyses/compliance/export.h"
#include "core/analyses/compliance/junit.h"
#include "ui/charts/format.h"
#include "ui/report/compliance_changes.h"
#include "ui/report/compliance_device.h"
#include "ui/report/compliance_plots.h"
#include "ui/report/compliance_tables.h"

#include <algorithm>

namespace pb::ui::report {
namespace {

using analyses::Check;
using analyses::Compliance;
using analyses::LocatedCheck;
using standards::Test;

void addCredits(Report& report, const analyses::Credits& credits)
{
    const Facts facts = statedOnly({.rows = {{tx("Author"), credits.author},
                                             {tx("Device"), credits.deviceName},
                                             {tx("Firmware"), credits.firmware}}});
    if (!facts.rows.empty())
        report.add(facts);
}

void addConclusion(Report& report, const Compliance& compliance)
{
    for (std::size_t e = 0; e < compliance.verdicts.size(); ++e) {
        const analyses::EstimatorVerdict& verdict = compliance.verdicts[e];
        QStringList failed;
        QStringList undecided;
        std::optional<std::pair<Test, const Check*>> tightest;
        for (const Test test : testsOf(compliance)) {
            const std::optional<LocatedCheck> decisive = decisiveCheck(compliance, e, test);
            if (decisive && (decisive->check->fails() || decisive->check->undecided))
                (decisive->check->undecided ? undecided : failed)
                    << tx("%1 (%2, %3)", nameOf(test).label, metrics::nameOf(decisive->check->limit.metric).label,
                          standingOf(*decisive->check));
            else if (decisive && (!tightest || decisive->check->shareOfLimit() > tightest->second->shareOfLimit()))
                tightest = {test, decisive->check};
        }
        const Cell cell = verdictCell(compliance, verdict);
        QString detail = verdict.problem.empty() ? failed.join("; ") + u'.' : translated(verdict.problem);
        if (verdict.isUndecided())
            detail = undecided.join("; ") + u'.';
        else if (!verdict.fails() && !tightest && compliance.device)
            detail.clear();
        else if (!verdict.fails() && tightest)
            detail = tx("Its tightest check is %1 in “%2”, at %3 of the limit.",
                        metrics::nameOf(tightest->second->limit.metric).label, nameOf(tightest->first).label,
                        standingOf(*tightest->second));
        report.addBullet(tx("%1: %2. %3", verdict.label, cell.text.mid(2), detail), cell.tone);
        for (const Message& note : verdict.conventions)
            report.addBullet(translated(note), Tone::Caution);
    }
    for (const Message& warning : compliance.device ? compliance.device->warnings : std::vector<Message>())
        report.addBullet(translated(warning), Tone::Caution);
}

Facts setUpOf(const Compliance& compliance)
{
    const analyses::ComplianceSettings& s = compliance.settings;
    std::size_t points = 0;
    for (const standards::TestPlan& plan : compliance.plans)
        points += plan.points.size();
    Facts facts =
        compliance.device
            ? deviceSetUp(compliance)
            : Facts{{{tx("Standard"), translated(s.profile->title(s.performanceClass))},
                     {tx("Reports"), tx("%1 a second, on %2 test signals", s.reportRate, points)},
                     {tx("Sampling"), samplingText(s.sampleRateHz, s.nominalHz, s.phases)},
                     {tx("Noise"), s.noise ? tx("noise %1 dB, seed %2", s.noise->snrDb, s.noise->seed) : tx("none")},
                     {tx("Readings"), tx("Step crossings are interpolated. Latency is only the algorithm's share: its "
                                         "look-ahead beyond the report instant.")}}};
    if (!s.profile->note.empty())
        facts.rows.insert(facts.rows.begin() + 1, {tx("Note"), translated(msg(s.profile->note.c_str()))});
    return facts;
}

/// Of each failed test, or if none fails of the tightest.
Figures tellingCharts(const Compliance& compliance, std::size_t estimator, int colour)
{
    std::vector<std::pair<Test, const Check*>> candidates;
    for (const Test test : testsOf(compliance)) {
        if (const std::optional<LocatedCheck> decisive = decisiveCheck(compliance, estimator, test);
            decisive && test != Test::Latency)
            candidates.emplace_back(test, decisive->check);
    }
    std::ranges::stable_sort(candidates, std::greater(), [](const auto& each) {
        return each.second->fails() ? HUGE_VAL : each.second->shareOfLimit();
    });
    Figures figures;
    for (const auto& [test, check] : candidates) {
        if (!check->fails() && figures.plots.size() >= 2 && figures.plots.size() % 2 == 0)
            break;
        charts::Plot plot = *plotForCheck(compliance, estimator, test, check->limit.metric, colour);
        plot.title = tx("%1: %2", nameOf(test).label, plot.title);
        figures.plots.push_back(std::make_shared<const charts::Plot>(std::move(plot)));
    }
    return figures;
}

} // namespace

Report complianceReport(const std::shared_ptr<const Compliance>& compliance, const Colours& colours)
{
    const analyses::ComplianceSettings& settings = compliance->settings;
    Report report{.title = tx("Compliance"),
                  .subtitle = translated(titleOf(*compliance)),
                  .json = [=] { return jsonOf(*compliance); },
                  .csv = [=](const io::Sink& sink) { writeCsv(*compliance, sink); },
                  .junit = [=] { return junitOf(*compliance); }};
    addCredits(report, compliance->credits);
    report.add(Heading{tx("Conclusion")});
    addConclusion(report, *compliance);
    report.add(Paragraph{translated(complianceDisclaimer(*compliance)), Tone::Best});
    report.add(Heading{tx("Share of the limit used")});
    report.add(complianceMatrix(*compliance, colours));
    for (const Message& note : footnotesOf(*compliance))
        report.add(Paragraph{"* " + translated(note), Tone::Caution});
    addChanges(report, *compliance);
    addSetUp(report, setUpOf(*compliance));
    addRepeatSection(report, nullptr, settings.estimators, commandFor(*compliance),
                     compliance->device ? compliance->device->reads : std::vector<io::FileRead>());

    for (std::size_t e = 0; e < compliance->verdicts.size(); ++e) {
        const analyses::EstimatorVerdict& verdict = compliance->verdicts[e];
        if (!verdict.problem.empty())
            continue;
        report.add(Heading{.text = tx("%1: %2", verdict.label, verdictCell(*compliance, verdict).text.mid(2)),
                           .startsPart = true});
        report.add(checkTable(*compliance, e, testsOf(*compliance)));
        report.add(tellingCharts(*compliance, e, colours[e]));
    }
    return report;
}

} // namespace pb::ui::report
