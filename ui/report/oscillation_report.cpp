#include "ui/report/oscillation_report.h"

#include "core/analyses/oscillation/export.h"
#include "ui/charts/format.h"
#include "ui/report/common.h"
#include "ui/report/fitted_series.h"

namespace pb::ui::report {
namespace {

using analyses::OscillationAnalysis;
using charts::Ink;
using charts::makePoints;
using charts::Plot;

const Ink publishedInk = Ink::variant(3);
const Ink soundInk = Ink::variant(2);

std::vector<double> withGaps(const std::vector<std::optional<double>>& values)
{
    std::vector<double> y;
    for (const std::optional<double> value : values)
        y.push_back(value.value_or(charts::gap));
    return y;
}

std::vector<double> degreesLessChord(const OscillationAnalysis& analysis, const std::vector<double>& angleRad,
                                     std::size_t first)
{
    std::vector<double> angle = lessChord(analysis.angleRad, angleRad, first);
    std::ranges::transform(angle, angle.begin(), dsp::toDegrees);
    return angle;
}

} // namespace

std::vector<charts::PlotPtr> oscillationPlots(const OscillationAnalysis& analysis)
{
    const std::vector<double>& times = analysis.timesS;
    const charts::Axis time{.title = tx("Time"), .unit = "s", .range = charts::Range{times.front(), times.back()}};
    Plot amplitude{.title = tx("Amplitude, RMS"),
                   .x = time,
                   .y = {.unit = qs(analysis.unit), .leastLength = 1e-3 * analysis.magnitude.front()},
                   .curves = {{tx("Measured"), measuredInk, makePoints(times, analysis.magnitude)}}};
    Plot angle{
        .title = tx("Angle less its mean drift"),
        .x = time,
        .y = {.unit = "°", .leastLength = 0.05},
        .curves = {{tx("Measured"), measuredInk, makePoints(times, degreesLessChord(analysis, analysis.angleRad, 0))}}};
    if (analysis.found()) {
        const std::span<const double> part = std::span(times).subspan(analysis.first, analysis.count);
        const std::vector fittedTimes(part.begin(), part.end());
        amplitude.curves.push_back({tx("Damped fit"), fitInk, makePoints(fittedTimes, analysis.fittedMagnitude)});
        angle.curves.push_back(
            {tx("Damped fit"), fitInk,
             makePoints(fittedTimes, degreesLessChord(analysis, analysis.fittedAngleRad, analysis.first))});
    }

    const QString undefined = tx("The patent's formula is undefined at every report.");
    Plot frequency{
        .title = tx("Oscillation frequency"),
        .x = time,
        .y = {.unit = "Hz", .logarithmic = true},
        .curves = {{tx("As published"), publishedInk, makePoints(times, withGaps(analysis.publishedFrequencyHz))}},
        .emptyText = undefined};
    Plot phase{.title = tx("Initial phase φ₀"),
               .x = time,
               .y = {.unit = "°", .leastLength = 1},
               .curves = {{tx("As published"), publishedInk, makePoints(times, withGaps(analysis.publishedPhaseDeg))}},
               .emptyText = undefined};
    const auto addConstant = [&](Plot& plot, const QString& name, Ink ink, std::optional<double> value) {
        if (value)
            plot.curves.push_back(
                {name, ink, makePoints({analysis.analysed().fromS, analysis.analysed().toS}, {*value, *value})});
    };
    addConstant(frequency, tx("Sound formula"), soundInk, analysis.sound.frequencyHz);
    addConstant(frequency, tx("Damped fit"), fitInk, analysis.fit.frequencyHz);
    addConstant(phase, tx("Damped fit"), fitInk, analysis.fit.signalPhaseDeg);

    std::vector<charts::PlotPtr> plots;
    for (Plot* plot : {&amplitude, &angle, &frequency, &phase})
        plots.push_back(std::make_shared<const Plot>(std::move(*plot)));
    return plots;
}

Table oscillationTable(const OscillationAnalysis& analysis)
{
    const QString depth = tx("Depth");
    const QString initial = tx("Initial phase (°)");
    Table table{
        .columns = {
            {.title = tx("Method"), .isText = true},
            {.title = "Hz", .group = tx("Frequency")},
            {.title = withUnit(tx("amplitude"), "%"),
             .group = depth,
             .help = tx("Peak swing at the start of the range.")},
            {.title = withUnit(tx("angle"), "rad"),
             .group = depth,
             .help = tx("Peak swing at the start of the range. The patent's model makes it equal to the amplitude's.")},
            {.title = tx("signal, φ₀"),
             .group = initial,
             .help =
                 tx("The synchrophasor's angle without the oscillation. The patent's is only defined to within 180°.")},
            {.title = tx("amplitude"),
             .group = initial,
             .help = tx("Cosine phase of the amplitude's swing at the start of the range.")},
            {.title = tx("angle"),
             .group = initial,
             .help = tx("Cosine phase of the angle's swing at the start of the range.")},
            {.title = withUnit(tx("ratio"), "%"),
             .group = tx("Damping"),
             .help = tx("Negative if the oscillation grows.")}}};
    const auto addRow = [&](const QString& name, Ink ink, const QString& help, const analyses::OscillationEstimate& e) {
        const bool isTheAnswer = analysis.found() && &e == &analysis.fit;
        const Tone tone = isTheAnswer ? Tone::Best : Tone::Faint;
        const auto fixed = [&](std::optional<double> value, double scale) {
            return Cell{formatFixed(value ? std::optional(scale * *value) : std::nullopt, 2), tone};
        };
        table.rows.push_back(
            {{.text = name, .tone = isTheAnswer ? Tone::Best : Tone::Plain, .toolTip = help, .ink = ink},
             {formatNumber(e.frequencyHz, 5), tone},
             {formatNumber(e.amplitudeDepthPct, 4), tone},
             {formatNumber(e.angleDepthRad, 4), tone},
             fixed(e.signalPhaseDeg, 1),
             fixed(e.amplitudePhaseDeg, 1),
             fixed(e.anglePhaseDeg, 1),
             fixed(e.dampingRatio, 100)});
    };
    addRow(tx("Damped fit"), fitInk,
           tx("One damped sinusoid fitted to amplitude and angle together. Trust this one on a recording."),
           analysis.fit);
    addRow(tx("Sound formula"), soundInk,
           tx("From third derivatives summed over the range. Noise and harmonics make it read high."), analysis.sound);
    addRow(tx("As published"), publishedInk,
           tx("The median of the patent's formulas over the reports. Its frequency is undefined at %1 % of them.",
              std::round(100 * analysis.undefinedShare())),
           analysis.published);
    return table;
}

Report oscillationReport(const std::shared_ptr<const OscillationAnalysis>& analysis)
{
    Report report{.title = tx("Oscillation"),
                  .subtitle = translated(analysis->source.title()),
                  .json = [=] { return jsonOf(*analysis); },
                  .csv = [=](const io::Sink& sink) { writeCsv(*analysis, sink); }};
    const Table table = oscillationTable(*analysis);
    report.add(Heading{tx("Conclusion")});
    report.add(Paragraph{translated(analysis->verdict), Tone::Best});
    report.add(table);
    for (const std::vector<Cell>& row : table.rows)
        report.addBullet(tx("%1: %2", row.front().text, row.front().toolTip), Tone::Faint);

    Facts facts = sourceFacts(analysis->source);
    facts.rows.emplace_back(tx("Reports"), reportsText(analysis->reportRate, analysis->analysed()));
    addSetUp(report, facts);
    addWarnings(report, analysis->warnings);
    report.add(Heading{tx("Charts")});
    report.add(Figures{oscillationPlots(*analysis)});
    addRepeatSection(report, &analysis->source, {}, commandFor(*analysis));
    return report;
}

} // namespace pb::ui::report
