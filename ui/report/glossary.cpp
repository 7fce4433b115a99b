#include "ui/report/glossary.h"

#include "core/metrics/errors.h"
#include "ui/charts/format.h"

namespace pb::ui::report {
namespace {

struct Term {
    Message word;
    Message meaning;
};

/// These qualify a metric, and mean something else or nothing without one.
const std::vector<Term>& statistics()
{
    static const std::vector<Term> terms{{msg("worst"), msg("Worst: the largest size, whatever its sign.")},
                                         {msg("RMS"), msg("RMS: the root of the mean square.")},
                                         {msg("mean"), msg("Mean: the average over the valid reports.")},
                                         {msg("median"), msg("Median: half of the values are smaller.")},
                                         {msg("p95"), msg("The 95th percentile: one value in twenty is larger.")},
                                         {msg("least"), msg("The least over the points of the sweep.")},
                                         {msg("most"), msg("The most over the points of the sweep.")},
                                         {msg("at"), msg("The point of the sweep where that is.")}};
    return terms;
}

const std::vector<Term>& quantityTerms()
{
    static const std::vector<Term> terms{
        {msg("Typical worst"), msg("The geometric mean, over the signals, of the worst error on each.")},
        {msg("Invalid"), msg("Reports for which no estimate could be made.")},
        {msg("Cost"), msg("Processor time for one estimate on this computer, with warm caches. For your own program, "
                          "the time waited for it.")},
        {msg("Worst seed"), msg("The seed of the random signal with the worst error, to draw it again.")},
        {msg("Valid, TVE over 1 %"), msg("Reports that were given as valid although their TVE is over 1 %.")},
        {msg("Worst"), msg("The largest size of the metric at any point of the test.")},
        {msg("Limit"), msg("The most that the standard allows.")},
        {msg("Used"), msg("The worst value over its limit. Above 100 % is a failure.")},
        {msg("over the limit"), msg("Points at which this figure is over the limit on the worst error, including any "
                                    "outside the standard's test.")},
        {msg("with invalid reports"), msg("Points at which some report has no estimate.")},
        {msg("Frequency"), msg("Cycles a second of the oscillation.")},
        {msg("Fundamental"), msg("The RMS value and the frequency of the component at the system's frequency.")},
        {msg("Order"), msg("A harmonic's multiple of the fundamental frequency. Its size is RMS, or a percentage of "
                           "the fundamental's.")},
        {msg("Harmonic subgroup"), msg("The RMS of a harmonic and its two neighbouring bins, as in IEC 61000-4-7.")},
        {msg("Interharmonic subgroup above it"),
         msg("The RMS of the bins between this harmonic's subgroup and the next one's, as in IEC 61000-4-7.")},
        {msg("Missing"), msg("Frames that the device's rate calls for and the file lacks, and the gaps they leave.")},
        {msg("Frozen"), msg("Frames in which every value repeats exactly.")},
        {msg("Clock"), msg("Frames that the device flagged for lost synchronisation, or for a fault of its clock.")}};
    return terms;
}

bool names(const QString& heading, const Message& word)
{
    const QString term = translated(word);
    // A unit or a number may follow it, as in "Order 3".
    const QChar next = heading.size() > term.size() + 1 ? heading[term.size() + 1] : QChar();
    return heading == term || (heading.startsWith(term + u' ') && (next == u'(' || next.isDigit()));
}

QString meaningIn(const std::vector<Term>& terms, const QString& heading)
{
    const auto term = std::ranges::find_if(terms, [&](const Term& each) { return names(heading, each.word); });
    return term != terms.end() ? translated(term->meaning) : QString();
}

/// A sweep puts its statistic before the metric, as in "Worst TVE (%)". Of "TPE" and "Dynamic TPE" the longer wins.
QString metricIn(const QString& heading)
{
    QString meaning;
    qsizetype longest = 0;
    for (const metrics::MetricName& name : metrics::metricNames()) {
        const QString label = translated(name.label);
        if (label.size() > longest && (heading == label || heading.endsWith(withUnit(label, qs(name.unit))))) {
            longest = label.size();
            meaning = translated(name.help);
        }
    }
    return meaning;
}

} // namespace

QString explain(const Table::Column& column)
{
    QStringList lines{column.help};
    if (column.help.isEmpty()) {
        lines = {metricIn(column.group), metricIn(column.title), meaningIn(quantityTerms(), column.group),
                 meaningIn(quantityTerms(), column.title)};
    }
    if (!column.group.isEmpty() && (!column.help.isEmpty() || !metricIn(column.group).isEmpty()))
        lines << meaningIn(statistics(), column.title);
    lines.removeAll(QString());
    return lines.join(u'\n');
}

} // namespace pb::ui::report
