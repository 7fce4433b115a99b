#include "ui/report/compliance_tables.h"

#include "core/analyses/comparison/score.h"
#include "core/analyses/compliance/device/run.h"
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

/// Of a check, or of an estimator. The mark is always two characters.
Cell markedCell(const auto& judged, bool isUndecided, const QString& text)
{
    if (isUndecided)
        return {"? " + text, Tone::Caution};
    if (judged.fails())
        return {"✗ " + text, Tone::Bad};
    return judged.passes() ? Cell{"✓ " + text, Tone::Good} : Cell{"– " + text, Tone::Caution};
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

} // namespace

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

std::vector<Message> footnotesOf(const Compliance& compliance)
{
    std::vector<Message> notes = compliance.notTested();
    for (const analyses::EstimatorVerdict& verdict : compliance.verdicts)
        std::ranges::copy(verdict.notReported(), std::back_inserter(notes));
    return notes;
}

Table complianceMatrix(const Compliance& compliance, const Colours& colours)
{
    Table table{.columns = {{.title = compliance.device ? tx("Device") : tx("Estimator"), .isText = true},
                            {.title = tx("Verdict"), .isText = true}}};
    for (const Test test : testsOf(compliance))
        table.columns.push_back(
            {.title = shortTitle(test),
             .help = tx("%1: the largest share of any of its limits that is used.", nameOf(test).label)});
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
    Table table{.columns = {{.title = tx("Test"), .isText = true},
                            {.title = tx("Metric"), .isText = true},
                            {.title = tx("Worst")},
                            {.title = tx("Limit")},
                            {.title = tx("Used")}}};
    const bool hasUncertainty = compliance.device && compliance.device->request.uncertainty != analyses::Uncertainty();
    if (hasUncertainty)
        table.columns.push_back(
            {.title = tx("Uncertainty"), .help = tx("The test system's, and how many times that the limit is.")});
    if (hasBaseline)
        table.columns.insert(table.columns.end(), {{.title = tx("Baseline")}, {.title = tx("Change"), .isText = true}});
    table.columns.insert(table.columns.end(),
                         {{.title = tx("Where"), .isText = true}, {.title = tx("Limit's status"), .isText = true}});
    for (const Test test : tests) {
        for (const LocatedCheck& located : checksIn(compliance, estimator, test)) {
            const Check& check = *located.check;
            const metrics::MetricName& name = metrics::nameOf(check.limit.metric);
            const ChangeCells cells = changeCells(check);
            std::vector<Cell> row{{rowTitle(compliance.requirements[located.requirement])},
                                  {.text = translated(name.label), .toolTip = translated(name.help)},
                                  cells.now,
                                  {formatQuantity(check.limit.value, qs(name.unit))},
                                  markedCell(check, check.undecided, standingOf(check))};
            if (hasUncertainty)
                row.push_back(uncertaintyCell(check));
            if (hasBaseline)
                row.insert(row.end(), {cells.before, cells.change});
            const bool isRounding = check.worst && *check.worst < analyses::roundingError;
            row.push_back({.text = isRounding && check.passes() ? "" : whereOf(compliance, located),
                           .toolTip = translated(
                               signal::summarise(compliance.plans[located.requirement].points[check.point].scenario))});
            row.push_back(
                {.text = statusText(check.limit.status), .tone = Tone::Faint, .toolTip = qs(check.limit.source)});
            table.rows.push_back(std::move(row));
        }
    }
    return table;
}

} // namespace pb::ui::report
