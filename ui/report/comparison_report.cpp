#include "ui/report/comparison_report.h"

#include "core/analyses/comparison/export.h"
#include "ui/charts/format.h"
#include "ui/report/comparison_plots.h"
#include "ui/report/comparison_verdicts.h"
#include "ui/report/recording_report.h"
#include "ui/report/scoreboard.h"

#include <algorithm>

namespace pb::ui::report {
namespace {

using analyses::Comparison;
using analyses::Score;

Facts factsOf(const Comparison& comparison, engine::TimeSpan range)
{
    Facts facts = sourceFacts(comparison.source);
    facts.rows.emplace_back(tx("Reports"), reportsText(comparison.settings.reportRate, range));
    for (const standards::AppliedLimits& applied : comparison.limits) {
        if (comparison.hasTruth())
            facts.rows.emplace_back(qs(applied.profile->name), translated(applied.explanation()));
    }
    return facts;
}

void addScores(Report& report, const Comparison& comparison, const std::vector<Score>& scores,
               const analyses::Ranking& ranking, const Colours& colours)
{
    report.add(Heading{tx("Scoreboard")});
    report.add(scoreboard(comparison, scores, ranking, colours,
                          comparison.hasTruth() ? ScoreColumns::Errors : ScoreColumns::All));
    if (comparison.hasTruth())
        report.add(scoreboard(comparison, scores, ranking, colours, ScoreColumns::Standing));
    report.add(Paragraph{tx("Errors are taken over each estimator's valid reports. Bold marks the best on the reports "
                            "that all share. Latency is its look-ahead beyond the report instant; "
                            "cost is its processor time for one estimate on the computer that made this report."),
                         Tone::Faint});
    bool onlyAtEdges = false;
    for (std::size_t i = 0; i < scores.size(); ++i) {
        if (scores[i].failures.size() == 1 && scores[i].failures.contains(estimators::Failure::OutsideRecord))
            onlyAtEdges = true;
        else if (scores[i].invalid > 0)
            report.addBullet(tx("Invalid reports of %1: %2.", comparison.traces[i].label, describeFailures(scores[i])),
                             Tone::Faint);
    }
    if (onlyAtEdges)
        report.add(Paragraph{tx("Where no other reason is given, a report is invalid because its window crosses a gap "
                                "or an end of the record."),
                             Tone::Faint});
}

/// Five cycles around the worst TPE, where the waveform is worth a look.
charts::Range closeUpOf(const Comparison& comparison, charts::Range range)
{
    double worstPct = 0;
    double worstS = range.from;
    for (const analyses::Trace& trace : comparison.traces) {
        const auto [first, end] = trace.timeline->indices({range.from, range.to});
        for (std::size_t i = first; i < end; ++i) {
            if (trace.frames[i].tpePct > worstPct) {
                worstPct = *trace.frames[i].tpePct;
                worstS = trace.timeline->timesS[i];
            }
        }
    }
    const double lengthS = std::min(5 / comparison.source.nominalHz(), range.length());
    const double fromS = std::max(range.from, std::min(worstS - lengthS / 2, range.to - lengthS));
    return {fromS, fromS + lengthS};
}

void addCharts(Report& report, const Comparison& comparison, PlotOptions options)
{
    const bool hasErrors = comparison.hasTruth() || comparison.traces.size() > 1;
    Figures figures;
    const auto add = [&](Quantity quantity, Mode mode) {
        figures.plots.push_back(comparisonPlot(comparison, quantity, mode, options));
    };
    report.add(Heading{tx("Charts")});
    add(Quantity::Total, comparison.hasTruth() ? Mode::Error : Mode::DynamicTpe);
    add(Quantity::Waveform, Mode::Value);
    report.add(Figures{.plots = std::exchange(figures.plots, {}), .perRow = 1});

    add(Quantity::Total, Mode::Tpe);
    if (hasErrors)
        add(Quantity::Total, comparison.hasTruth() ? Mode::DynamicTpe : Mode::Error);
    for (const Quantity quantity : {Quantity::Amplitude, Quantity::Phase, Quantity::Frequency, Quantity::Rocof}) {
        add(quantity, Mode::Value);
        if (hasErrors)
            add(quantity, Mode::Error);
    }
    const charts::Range whole = std::exchange(options.range, closeUpOf(comparison, options.range));
    add(Quantity::Waveform, Mode::Value);
    add(Quantity::Waveform, Mode::Error);
    report.add(figures);
    if (const charts::PlotPtr digital =
            comparison.source.recording() ? digitalPlot(*comparison.source.recording()) : nullptr;
        digital && !digital->curves.empty()) {
        constexpr std::size_t mostLanes = 24;
        charts::Plot shown = *digital;
        shown.x.range = whole;
        if (shown.curves.size() > mostLanes)
            shown.title = tx("The first %1 of %2 digital channels to change", mostLanes, shown.curves.size());
        shown.curves.resize(std::min(shown.curves.size(), mostLanes));
        report.add(Figures{.plots = {std::make_shared<const charts::Plot>(shown)},
                           .perRow = 1,
                           .tall = shown.curves.size() > mostLanes / 2});
    }
    if (std::ranges::any_of(figures.plots.front()->curves,
                            [](const charts::Curve& curve) { return !curve.doubtful.empty(); }))
        report.add(Paragraph{tx("A ring marks a report that is valid, but that its estimator doubts."), Tone::Faint});
    report.add(
        Paragraph{tx("A logarithmic axis shows the size of an error; what is smaller than the axis lies on its lower "
                     "edge, under a triangle. An implied line follows from the standard's other limits. The two short "
                     "charts are a "
                     "close-up of the worst TPE; the difference signal is the samples less each reported sinusoid."),
                  Tone::Faint});
}

} // namespace

Report comparisonReport(const std::shared_ptr<const Comparison>& comparison, engine::TimeSpan range,
                        const Colours& colours, std::size_t reference, analyses::LimitLines limitLines)
{
    Report report{
        .title = comparison->source.phasors().empty() ? tx("Estimator comparison") : tx("Device grading"),
        .subtitle = translated(comparison->source.title()),
        .json = [=] { return comparisonJson(*comparison, range, true); },
        .csv = [=](const io::Sink& sink) { writeFramesCsv(*comparison, range, analyses::FrameColumns::All, sink); },
        .briefJson = [=] { return comparisonJson(*comparison, range, false); },
        .briefCsv = [=](const io::Sink& sink) { writeScoresCsv(*comparison, range, sink); }};
    const std::vector<Score> scores = scoresOf(*comparison, range);
    report.leadsWithVerdict = !comparison->source.phasors().empty();
    if (report.leadsWithVerdict)
        report.add(deviceVerdict(*comparison, scores));
    report.add(Heading{tx("Conclusion")});
    const analyses::Ranking ranking = rankingOf(*comparison, range);
    addVerdicts(report, *comparison, scores, ranking);
    addSetUp(report, factsOf(*comparison, range));
    addScores(report, *comparison, scores, ranking, colours);
    addWarnings(report, comparison->warnings);
    addCharts(report, *comparison,
              {.colours = colours,
               .range = {range.fromS, std::max(range.toS, range.fromS + 1e-6)},
               .reference = reference,
               .limitLines = limitLines});
    addRepeatSection(report, &comparison->source, comparison->settings.estimators, commandFor(*comparison, range));
    return report;
}

} // namespace pb::ui::report
