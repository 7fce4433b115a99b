#include "ui/report/modes_report.h"

#include "core/analyses/oscillation/export.h"
#include "ui/charts/format.h"
#include "ui/report/common.h"
#include "ui/report/fitted_series.h"

namespace pb::ui::report {
namespace {

using analyses::ModalAnalysis;
using charts::Ink;
using charts::makePoints;
using charts::Plot;

Ink inkOfMode(std::size_t mode)
{
    return Ink::series(std::array{3, 0, 6, 4, 7, 10, 12, 14}.at(mode));
}

QString nameOfMode(std::size_t mode)
{
    return tx("Mode %1", mode + 1);
}

QString dampingHelp()
{
    return tx("Negative if the mode grows. It holds for a ring-down or a forced oscillation; where ambient noise "
              "drives a mode, it reads too low.");
}

} // namespace

std::vector<charts::PlotPtr> modePlots(const ModalAnalysis& analysis)
{
    const std::vector<double>& times = analysis.timesS;
    const bool isAgainst = analysis.source.phasors().size() > 1;
    const bool drifts = analysis.quantity == analyses::PhasorQuantity::Angle && !isAgainst;
    const QString quantity =
        std::array{tx("Frequency"), tx("Magnitude"),
                   drifts ? tx("Angle less its mean drift") : tx("Angle")}[static_cast<std::size_t>(analysis.quantity)];
    const charts::Axis time{.title = tx("Time"), .unit = "s", .range = charts::Range{times.front(), times.back()}};
    Plot whole{
        .title = isAgainst ? tx("%1, less that of %2", quantity, nameOf(*analysis.source.phasors().back())) : quantity,
        .x = time,
        .y = {.unit = qs(analysis.unit), .leastLength = 1e-5 * std::abs(analysis.values.front())},
        .curves = {{tx("Measured"), measuredInk,
                    makePoints(times, drifts ? lessChord(analysis.values, analysis.values, 0) : analysis.values)}}};
    for (const charts::Range left :
         {charts::Range{times.front(), analysis.analysed().fromS}, {analysis.analysed().toS, times.back()}}) {
        if (left.length() > 0)
            whole.shades.push_back(left);
    }
    if (analysis.modes.empty())
        return {std::make_shared<const Plot>(std::move(whole))};

    const std::span<const double> part = std::span(times).subspan(analysis.first, analysis.count);
    whole.curves.push_back(
        {tx("Fit"), fitInk,
         makePoints({part.begin(), part.end()},
                    drifts ? lessChord(analysis.values, analysis.fitted, analysis.first) : analysis.fitted)});
    Plot apart{.title = tx("Each mode alone"), .x = time, .y = {.unit = qs(analysis.unit)}};
    for (std::size_t k = 0; k < analysis.modes.size(); ++k) {
        std::vector<double> values;
        for (const double timeS : part)
            values.push_back(analysis.modes[k].valueAt(timeS - part.front()));
        apart.curves.push_back(
            {nameOfMode(k), inkOfMode(k), makePoints({part.begin(), part.end()}, std::move(values))});
    }
    return {std::make_shared<const Plot>(std::move(whole)), std::make_shared<const Plot>(std::move(apart))};
}

charts::PlotPtr modeSpectrum(const ModalAnalysis& analysis)
{
    double topHz = 2.5;
    for (const analyses::OscillationMode& mode : analysis.modes)
        topHz = std::max(topHz, 1.5 * mode.frequencyHz);
    Plot plot{.title = tx("Spectrum, without the trend"),
              .x = {.title = tx("Frequency"),
                    .unit = "Hz",
                    .range = charts::Range{0, analysis.modes.empty() ? analysis.spectrumHz.back()
                                                                     : std::min(topHz, analysis.spectrumHz.back())}},
              .y = {.unit = qs(analysis.unit), .leastLength = 1e-8 * std::abs(analysis.values.front())},
              .curves = {{tx("Measured"), measuredInk, makePoints(analysis.spectrumHz, analysis.spectrum)}}};
    if (!analysis.modes.empty())
        plot.curves.push_back({tx("Fit"), fitInk, makePoints(analysis.spectrumHz, analysis.fittedSpectrum)});
    for (std::size_t k = 0; k < analysis.modes.size(); ++k)
        plot.marks.push_back({analysis.modes[k].frequencyHz, QString::number(k + 1)});
    return std::make_shared<const Plot>(std::move(plot));
}

Table modeTable(const ModalAnalysis& analysis)
{
    const QString errorHelp = tx("One standard error, from the noise beside the mode.");
    Table table{
        .columns = {{.title = tx("Mode"), .isText = true},
                    {.title = "Hz", .group = tx("Frequency")},
                    {.title = "±", .group = tx("Frequency"), .help = errorHelp},
                    {.title = "%", .group = tx("Damping"), .help = dampingHelp()},
                    {.title = "±", .group = tx("Damping"), .help = errorHelp},
                    {.title = tx("Amplitude"), .help = tx("Peak, at the start of what is analysed.")},
                    {.title = withUnit(tx("Phase"), "°"), .help = tx("Cosine phase at the start of what is analysed.")},
                    {.title = withUnit(tx("Energy"), "%"), .help = tx("Its share of all the modes' energy.")},
                    {.title = tx("Kind"), .isText = true}}};
    for (const analyses::OscillationMode& mode : analysis.modes) {
        const Cell kind = mode.isSustained()    ? Cell{tx("sustained"), Tone::Caution}
                          : mode.dampingPct < 0 ? Cell{tx("growing"), Tone::Bad}
                                                : Cell{tx("dying")};
        table.rows.push_back({{.text = nameOfMode(table.rows.size()), .ink = inkOfMode(table.rows.size())},
                              {formatNumber(mode.frequencyHz, 4)},
                              {formatNumber(mode.frequencyErrorHz, 1), Tone::Faint},
                              {formatFixed(mode.dampingPct, 2)},
                              {formatNumber(mode.dampingErrorPct, 1), Tone::Faint},
                              {formatQuantity(mode.amplitude, qs(analysis.unit))},
                              {formatFixed(mode.phaseDeg, 0)},
                              {formatFixed(100 * mode.energyShare, 1)},
                              kind});
    }
    return table;
}

Report modesReport(const std::shared_ptr<const ModalAnalysis>& analysis)
{
    Report report{.title = tx("Oscillation"),
                  .subtitle = translated(analysis->source.title()),
                  .json = [=] { return jsonOf(*analysis); },
                  .csv = [=](const io::Sink& sink) { writeCsv(*analysis, sink); }};
    report.add(Heading{tx("Conclusion")});
    report.add(Paragraph{translated(analysis->verdict), Tone::Best});
    if (!analysis->modes.empty()) {
        report.add(modeTable(*analysis));
        report.addBullet(tx("%1: %2", tx("Damping"), dampingHelp()), Tone::Faint);
    }
    Figures figures{.plots = modePlots(*analysis), .perRow = 1};
    Facts facts = sourceFacts(analysis->source);
    facts.rows.emplace_back(tx("Quantity"), figures.plots.front()->title);
    addSetUp(report, facts);
    addWarnings(report, analysis->warnings);
    report.add(Heading{tx("Charts")});
    figures.plots.push_back(modeSpectrum(*analysis));
    report.add(figures);
    addRepeatSection(report, &analysis->source, {}, commandFor(*analysis));
    return report;
}

} // namespace pb::ui::report
