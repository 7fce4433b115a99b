#include "ui/report/compliance_changes.h"

#include "core/analyses/comparison/score.h"
#include "ui/charts/format.h"
#include "ui/report/common.h"

namespace pb::ui::report {
namespace {

using analyses::Check;
using analyses::Compliance;
using Change = analyses::EarlierCheck::Change;

/// Of a check, now or in a baseline.
QString worstText(const auto& outcome, metrics::Metric metric, int digits)
{
    const bool isRounding = outcome.worst && *outcome.worst < analyses::roundingError;
    return (outcome.unsettled ? "> " : "") + formatMetric(metric, isRounding ? 0 : outcome.worst, digits);
}

Cell changeCell(const Check& check, const analyses::EarlierCheck& earlier)
{
    if (earlier.change == Change::Same)
        return {tx("same"), Tone::Faint};
    Cell cell = earlier.change == Change::Better ? Cell{tx("better"), Tone::Good} : Cell{tx("worse"), Tone::Bad};
    QStringList details{cell.text};
    if (earlier.passed != check.passes())
        details << (earlier.passed ? tx("now fails") : tx("now passes"));
    if (earlier.invalid != check.invalid)
        details << tx("invalid reports: %1", QString("%1 → %2").arg(earlier.invalid).arg(check.invalid));
    cell.text = details.join(", ");
    return cell;
}

void addRows(Table& table, const Compliance& compliance, const analyses::EstimatorVerdict& verdict, Change change)
{
    for (std::size_t r = 0; r < verdict.tests.size(); ++r) {
        for (const Check& check : verdict.tests[r].checks) {
            if (!check.earlier || check.earlier->change != change)
                continue;
            const metrics::MetricName& name = metrics::nameOf(check.limit.metric);
            const ChangeCells cells = changeCells(check);
            table.rows.push_back({{qs(verdict.label)},
                                  {rowTitle(compliance.requirements[r])},
                                  {translated(name.label)},
                                  cells.before,
                                  cells.now,
                                  {formatQuantity(check.limit.value, qs(name.unit))},
                                  cells.change});
        }
    }
}

} // namespace

Cell tallyCell(const Compliance& compliance, std::size_t estimator)
{
    const analyses::Tally tally = tallyOf(compliance, estimator);
    QStringList parts;
    if (tally.better > 0)
        parts << tx("%1 better", tally.better);
    if (tally.worse > 0)
        parts << tx("%1 worse", tally.worse);
    if (parts.isEmpty())
        return tally.same > 0 ? Cell{tx("no change"), Tone::Faint} : Cell{tx("not compared"), Tone::Caution};
    return {parts.join(", "), tally.worse > 0 ? Tone::Bad : Tone::Good};
}

QString arrowsFor(const analyses::Tally& tally)
{
    return QString(tally.better > 0 ? "↓" : "") + (tally.worse > 0 ? "↑" : "");
}

ChangeCells changeCells(const Check& check)
{
    constexpr int mostDigits = 8;
    const metrics::Metric metric = check.limit.metric;
    int digits = 3;
    if (!check.earlier)
        return {.now = {worstText(check, metric, digits)}, .change = {tx("not compared"), Tone::Faint}};
    const analyses::EarlierCheck& earlier = *check.earlier;
    while (earlier.change != Change::Same && earlier.invalid == check.invalid && digits < mostDigits &&
           worstText(check, metric, digits) == worstText(earlier, metric, digits))
        ++digits;
    return {.now = {worstText(check, metric, digits)},
            .before = {worstText(earlier, metric, digits)},
            .change = changeCell(check, earlier)};
}

QString rowTitle(const standards::Requirement& requirement)
{
    return withUnit(translated(nameOf(requirement.test).label), translated(msg(requirement.label.c_str())));
}

QString baselineLine(const Compliance& compliance)
{
    QStringList sentences{tx("Baseline: %1.", compliance.baseline.value().title)};
    for (const analyses::EstimatorVerdict& verdict : compliance.verdicts) {
        if (verdict.heldAgainst && verdict.heldAgainst != verdict.label)
            sentences << tx("%1 is held against %2.", verdict.label, *verdict.heldAgainst);
    }
    return sentences.join(u' ');
}

void addChanges(Report& report, const Compliance& compliance)
{
    if (!compliance.baseline)
        return;
    report.add(Heading{tx("Against the baseline")});
    report.add(Paragraph{baselineLine(compliance)});
    for (const Message& note : compliance.baseline->notes)
        report.add(Paragraph{translated(note), Tone::Caution});
    Table table{.columns = {{.title = tx("Estimator"), .isText = true},
                            {.title = tx("Test"), .isText = true},
                            {.title = tx("Metric"), .isText = true},
                            {.title = tx("Baseline")},
                            {.title = tx("Now")},
                            {.title = tx("Limit")},
                            {.title = tx("Change"), .isText = true}}};
    for (std::size_t e = 0; e < compliance.verdicts.size(); ++e) {
        const Cell tally = tallyCell(compliance, e);
        report.addBullet(tx("%1: %2", compliance.verdicts[e].label, tally.text), tally.tone);
        for (const Change change : {Change::Worse, Change::Better})
            addRows(table, compliance, compliance.verdicts[e], change);
    }
    if (!table.rows.empty())
        report.add(table);
}

} // namespace pb::ui::report
