#include "ui/report/record/report.h"

#include "core/analyses/record/export.h"
#include "core/text.h"
#include "ui/report/record/locus.h"
#include "ui/report/record/plots.h"
#include "ui/report/record/tables.h"

namespace pb::ui::report {
namespace {

Facts factsOf(const record::Trends& trends, const record::View& view)
{
    const record::Record& record = *trends.record;
    const record::Circuit& circuit = record.circuit();
    Facts facts = sourceFacts(record.source());
    // Those speak of the one channel that the other pages estimate.
    std::erase_if(facts.rows,
                  [](const auto& row) { return row.first == tx("Channel") || row.first == tx("Sampling"); });
    facts.rows.insert(
        facts.rows.end(),
        {{tx("Voltages"), qs(join(circuit.voltage.names(), ", "))},
         {tx("Currents"), qs(join(circuit.current.names(), ", "))},
         {tx("Values"), sideName(record)},
         {tx("Loop"), circuit.blank().arePaired() ? loopName(circuit, view) : QString()},
         {tx("Cursors"), "A " + formatTime(view.cursors.fromS) + " s, B " + formatTime(view.cursors.toS) + " s"},
         {tx("Trends"), tx("%1 points a second, of estimators built for %2 reports a second",
                           trends.settings.reportRate * trends.settings.pointsPerReport, trends.settings.reportRate)}});
    return statedOnly(facts);
}

/// Over the times in view, with the cursors drawn in.
Figures figuresOf(std::vector<charts::PlotPtr> plots, const record::View& view, int perRow)
{
    for (charts::PlotPtr& each : plots) {
        charts::Plot plot = *each;
        plot.x.range = {view.shown.fromS, view.shown.toS};
        plot.marks = {{.x = view.cursors.fromS, .label = "A"}, {.x = view.cursors.toS, .label = "B"}};
        each = std::make_shared<const charts::Plot>(std::move(plot));
    }
    return {.plots = std::move(plots), .perRow = perRow};
}

void addEstimates(Report& report, const record::Trends& trends, const record::View& view, const Colours& colours)
{
    report.add(Heading{tx("Estimators")});
    report.add(estimateTable(trends, view, view.cursors.toS, colours));
    if (const Loci loci = lociOf(trends, view, colours); !loci.paths.empty()) {
        // That of a tall figure across a page.
        constexpr QSizeF area(2.2, 1);
        report.add(
            Figures{.plots = {planePlot(loci, withEqualScales(closeUpOf(loci), area))}, .perRow = 1, .tall = true});
    }
    using enum record::Quantity;
    std::vector<charts::PlotPtr> plots;
    const auto phase = view.quantity <= PhaseC ? view.quantity : record::Quantity(trends.record->opening().phase);
    for (const record::Quantity quantity : {phase, Positive, Negative, Zero, Power, Impedance}) {
        record::View own = view;
        own.quantity = quantity;
        std::ranges::copy_if(trendPlots(trends, own, colours), std::back_inserter(plots),
                             [](const charts::PlotPtr& plot) { return !plot->curves.empty(); });
    }
    report.add(figuresOf(plots, view, 2));
}

} // namespace

std::vector<Message> remarksOn(const record::Trends& trends)
{
    std::vector<Message> remarks;
    for (const record::Trend& trend : trends.trends) {
        if (!trend.problem.empty())
            remarks.push_back(trend.problem);
    }
    const auto& recording = trends.record->source().recording();
    const auto isOfFile = [&](const Message& each) {
        return recording && std::ranges::count(recording->warnings, each) > 0;
    };
    std::ranges::remove_copy_if(trends.warnings, std::back_inserter(remarks), isOfFile);
    std::ranges::copy(trends.record->circuit().guesses, std::back_inserter(remarks));
    std::ranges::copy_if(trends.warnings, std::back_inserter(remarks), isOfFile);
    return remarks;
}

Report recordReport(const record::RecordResult& result, const Colours& colours)
{
    const record::Trends& trends = *result.trends;
    const record::Record& record = *trends.record;
    const record::View& view = result.view;
    Report report{.title = tx("Record"),
                  .subtitle = translated(record.source().title()),
                  .json = [result] { return jsonOf(result); },
                  .csv = [result](const io::Sink& sink) { writeCsv(result, sink); }};
    report.add(Paragraph{headlineOf(record, view), Tone::Best});
    report.add(factsOf(trends, view));
    addWarnings(report, remarksOn(trends));

    // Voltages and currents share their colours, so each takes a legend of its own.
    for (const charts::PlotPtr& plot : waveformPlots(record))
        report.add(figuresOf({plot}, view, 1));
    if (const charts::PlotPtr lanes = lanePlot(record, view)) {
        Figures figures = figuresOf({lanes}, view, 1);
        figures.tall = view.digitals.size() > 10;
        report.add(figures);
    }
    report.add(Heading{tx("Events")});
    report.add(eventTable(record, record.events(view.digitals)));
    report.add(Heading{tx("At the cursors")});
    const Table readings = readingTable(record, view);
    report.add(Paragraph{readings.columns.back().help, Tone::Faint});
    report.add(readings);
    if (!trends.trends.empty())
        addEstimates(report, trends, view, colours);
    addRepeatSection(report, &record.source(), trends.settings.estimators, commandFor(result));
    return report;
}

} // namespace pb::ui::report
