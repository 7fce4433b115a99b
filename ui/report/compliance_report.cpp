#include "ui/report/compliance_report.h"

#include "core/analyses/comparison/score.h"
#include "core/analyses/compliance/device/run.h"
#include "core/analyses/compliance/export.h"
#include "core/analyses/compliance/junit.h"
#include "core/signal/scenario_schema.h"
#include "ui/charts/format.h"
#include "ui/report/compliance_changes.h"
#include "ui/report/compliance_device.h"

#include <algorithm>

namespace pb::ui::report {
namespace {

using analyses::Check;
using analyses::Compliance;
using analyses::LocatedCheck;
using standards::Test;

QString shortTitle(Test test)
{
    const std::array titles{tx("Range"), tx("Magn."), tx("Angle"), tx("Harm."),      tx("Out-of-band"), tx("AM"),
                            tx("PM"),    tx("AM+PM"), tx("Ramp"),  tx("Magn. step"), tx("Phase step"),  tx("Latency")};
    return titles.at(static_cast<std::size_t>(test));
}

QString standingOf(const Check& check)
{
    if (check.absent)
        return tx("absent");
    if (!check.isMeasured())
        return tx("not played");
    if (check.invalid > 0 || !check.worst)
        return tx("invalid");
    return check.unsettled ? tx("unsettled") : formatShare(check.shareOfLimit());
}

/// Of a check, or of an estimator. The mark is always two characters.
Cell markedCell(const auto& judged, bool isUndecided, const QString& text)
{
    if (isUndecided)
        return {"? " + text, Tone::Caution};
    if (judged.fails())
        return {"✗ " + text, Tone::Bad};
    return judged.passes() ? Cell{"✓ " + text, Tone::Good} : Cell{"– " + text, Tone::Caution};
}

Cell verdictCell(const Compliance& compliance, const analyses::EstimatorVerdict& verdict)
{
    QStringList qualifiers;
    const bool hasWord = verdict.passes() || verdict.fails() || verdict.isUndecided();
    const QString word = verdict.passes() ? tx("PASS") : (verdict.fails() ? tx("FAIL") : tx("UNDECIDED"));
    if (hasWord && (!compliance.notTested().empty() || !verdict.notReported().empty()))
        qualifiers << tx("incomplete");
    if (compliance.settings.profile->provisional)
        qualifiers << tx("provisional");
    Cell cell =
        markedCell(verdict, verdict.isUndecided(), withUnit(hasWord ? word : tx("INCOMPLETE"), qualifiers.join(", ")));
    cell.toolTip = translated(verdict.problem);
    return cell;
}

bool hasGaps(const Compliance& compliance, std::size_t estimator, Test test)
{
    return std::ranges::any_of(checksIn(compliance, estimator, test), [](const LocatedCheck& each) {
        return each.check->absent || each.check->unplayed > 0 || each.check->unsynchronised > 0;
    });
}

Cell testCell(const Compliance& compliance, std::size_t estimator, Test test)
{
    const std::optional<LocatedCheck> decisive = decisiveCheck(compliance, estimator, test);
    if (!decisive)
        return {tx("not tested"), Tone::Caution};
    const Check& check = *decisive->check;
    const metrics::MetricName& name = metrics::nameOf(check.limit.metric);
    const bool isWhole =
        compliance.plans[decisive->requirement].untestable.empty() && !hasGaps(compliance, estimator, test);
    Cell cell = markedCell(check, check.undecided, standingOf(check) + (isWhole ? "" : "*"));
    if (const QString arrows = arrowsFor(tallyOf(compliance, estimator, test)); !arrows.isEmpty())
        cell.text += u' ' + arrows;
    cell.toolTip = tx("%1 reaches %2; its limit is %3.", name.label, formatQuantity(check.worst, qs(name.unit)),
                      formatQuantity(check.limit.value, qs(name.unit)));
    return cell;
}

QString whereOf(const Compliance& compliance, const LocatedCheck& located)
{
    const standards::TestPlan& plan = compliance.plans[located.requirement];
    const standards::TestPoint& point = plan.points[located.check->point];
    const Test test = compliance.requirements[located.requirement].test;
    if (!located.check->isMeasured())
        return {};
    QStringList parts;
    if (located.check->invalid > 0)
        parts << tx("invalid reports: %1", located.check->invalid);
    if (!isStep(test) && test != Test::Ramp && test != Test::Latency)
        parts << translated(plan.xTitle) + u' ' + QString::number(point.x) +
                     (plan.xUnit.empty() ? "" : u' ' + qs(plan.xUnit));
    if (!plan.series[point.series].empty())
        parts << translated(plan.series[point.series]);
    // A step's response is merged from many runs, and latency is the worst of many frames.
    if (compliance.device && (located.check->invalid > 0 || (!isStep(test) && test != Test::Latency)))
        parts << tx(
            "at %1 s of the record",
            QString::number(compliance.device->recordTimeS(located.requirement, *located.check).value_or(0), 'f', 2));
    return parts.join(", ");
}

QString statusText(standards::Status status)
{
    return std::array{tx("verified"), tx("single source"), tx("provisional"), tx("user's own")}.at(
        static_cast<std::size_t>(status));
}

void addCredits(Report& report, const analyses::Credits& credits)
{
    Facts facts{
        {{tx("Author"), credits.author}, {tx("Device"), credits.deviceName}, {tx("Firmware"), credits.firmware}}};
    std::erase_if(facts.rows, [](const auto& row) { return row.second.isEmpty(); });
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
            : Facts{
                  {{tx("Standard"), translated(s.profile->title(s.performanceClass))},
                   {tx("Reports"), tx("%1 a second, on %2 test signals", s.reportRate, points)},
                   {tx("Sampling"), tx("%1 on a %2 Hz system, %3", formatQuantity(s.sampleRateHz, "Hz", 7), s.nominalHz,
                                       s.phases == 1 ? msg("one phase") : msg("positive sequence of three phases"))},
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

std::vector<Message> footnotesOf(const Compliance& compliance)
{
    std::vector<Message> notes = compliance.notTested();
    for (const analyses::EstimatorVerdict& verdict : compliance.verdicts)
        std::ranges::copy(verdict.notReported(), std::back_inserter(notes));
    return notes;
}

Table complianceMatrix(const Compliance& compliance, const Colours& colours)
{
    Table table{{{.title = compliance.device ? tx("Device") : tx("Estimator"), .isText = true},
                 {.title = tx("Verdict"), .isText = true}}};
    for (const Test test : testsOf(compliance))
        table.columns.push_back(
            {shortTitle(test), {}, tx("%1: the largest share of any of its limits that is used.", nameOf(test).label)});
    if (compliance.baseline)
        table.columns.push_back(
            {.title = tx("Change"),
             .help =
                 tx("Checks against the baseline. In a cell, ↓ marks a check that is better, and ↑ one that is worse."),
             .isText = true});
    for (std::size_t e = 0; e < compliance.verdicts.size(); ++e) {
        const analyses::EstimatorVerdict& verdict = compliance.verdicts[e];
        table.rows.push_back(
            {{.text = qs(verdict.label), .ink = charts::Ink::series(colours[e])}, verdictCell(compliance, verdict)});
        for (const Test test : testsOf(compliance))
            table.rows.back().push_back(testCell(compliance, e, test));
        if (compliance.baseline)
            table.rows.back().push_back(tallyCell(compliance, e));
    }
    return table;
}

Table checkTable(const Compliance& compliance, std::size_t estimator, const std::vector<Test>& tests)
{
    const bool hasBaseline = compliance.verdicts[estimator].heldAgainst.has_value();
    Table table{{{.title = tx("Test"), .isText = true},
                 {.title = tx("Metric"), .isText = true},
                 {tx("Worst")},
                 {tx("Limit")},
                 {tx("Used")}}};
    const bool hasUncertainty = compliance.device && compliance.device->request.uncertainty != analyses::Uncertainty();
    if (hasUncertainty)
        table.columns.push_back(
            {.title = tx("Uncertainty"), .help = tx("The test system's, and how many times that the limit is.")});
    if (hasBaseline)
        table.columns.insert(table.columns.end(), {{tx("Baseline")}, {.title = tx("Change"), .isText = true}});
    table.columns.insert(table.columns.end(),
                         {{.title = tx("Where"), .isText = true}, {.title = tx("Limit's status"), .isText = true}});
    for (const Test test : tests) {
        for (const LocatedCheck& located : checksIn(compliance, estimator, test)) {
            const Check& check = *located.check;
            const metrics::MetricName& name = metrics::nameOf(check.limit.metric);
            const ChangeCells cells = changeCells(check);
            std::vector<Cell> row{{rowTitle(compliance.requirements[located.requirement])},
                                  {translated(name.label), Tone::Plain, translated(name.help)},
                                  cells.now,
                                  {formatQuantity(check.limit.value, qs(name.unit))},
                                  markedCell(check, check.undecided, standingOf(check))};
            if (hasUncertainty)
                row.push_back(uncertaintyCell(check));
            if (hasBaseline)
                row.insert(row.end(), {cells.before, cells.change});
            const bool isRounding = check.worst && *check.worst < analyses::roundingError;
            row.push_back(
                {isRounding && check.passes() ? "" : whereOf(compliance, located), Tone::Plain,
                 translated(signal::summarise(compliance.plans[located.requirement].points[check.point].scenario))});
            row.push_back({statusText(check.limit.status), Tone::Faint, qs(check.limit.source)});
            table.rows.push_back(std::move(row));
        }
    }
    return table;
}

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
    report.add(Heading{tx("Set-up")});
    report.add(setUpOf(*compliance));
    addRepeatSection(report, nullptr, settings.estimators, commandFor(*compliance),
                     compliance->device ? compliance->device->reads : std::vector<io::FileRead>());

    for (std::size_t e = 0; e < compliance->verdicts.size(); ++e) {
        const analyses::EstimatorVerdict& verdict = compliance->verdicts[e];
        if (!verdict.problem.empty())
            continue;
        report.add(Heading{tx("%1: %2", verdict.label, verdictCell(*compliance, verdict).text.mid(2)), true});
        report.add(checkTable(*compliance, e, testsOf(*compliance)));
        report.add(tellingCharts(*compliance, e, colours[e]));
    }
    return report;
}

} // namespace pb::ui::report
