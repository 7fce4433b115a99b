#include "ui/pages/live/live_frame.h"

#include "core/analyses/grading/grading.h"
#include "ui/report/scoreboard.h"

namespace pb::ui {
namespace {

/// The plot of a frame's samples as a later frame with the same samples shows it.
charts::PlotPtr samplesMovedOn(const charts::PlotPtr& plot, const report::PlotOptions& from,
                               const report::PlotOptions& to)
{
    if (from.zeroS == to.zeroS && from.range == to.range)
        return plot;
    charts::Plot moved = *plot;
    moved.x.range = to.range;
    for (charts::Curve& curve : moved.curves)
        curve.points = std::make_shared<const charts::Points>(curve.points->shifted(from.zeroS - to.zeroS));
    return std::make_shared<const charts::Plot>(std::move(moved));
}

} // namespace

engine::TimeSpan LiveFrame::scoredSpan() const
{
    const double zeroS = request.options.zeroS;
    return {std::max(request.scored.from + zeroS, 0.0), std::max(request.scored.to + zeroS, 0.0)};
}

LiveFrame makeLiveFrame(const LiveFrame::Request& request, const LiveFrame* earlier, engine::Progress& progress)
{
    const report::PlotOptions& options = request.options;
    engine::TimeSpan span = request.source.span();
    if (options.countsFromNow) {
        // A report beyond each side lets the curves run right to the edges.
        const double periodS = 1.0 / request.settings.reportRate;
        span = {std::max(options.zeroS + options.range.from - periodS, 0.0), options.zeroS + periodS};
    }
    LiveFrame frame{request};
    frame.comparison = std::make_shared<const analyses::Comparison>(analyses::runGrading(
        request.source, request.settings, span, progress, earlier != nullptr ? earlier->comparison.get() : nullptr));

    for (std::size_t i = 0; i < frame.plots.size(); ++i) {
        progress.throwIfCancelled();
        const bool isWaveform = report::quantities[i] == report::Quantity::Waveform;
        if (isWaveform && request.modes[i] == report::Mode::Value && earlier != nullptr &&
            earlier->request.modes[i] == request.modes[i] &&
            earlier->comparison->waveform == frame.comparison->waveform) {
            frame.plots[i] = samplesMovedOn(earlier->plots[i], earlier->request.options, options);
            continue;
        }
        report::PlotOptions own = options;
        own.range = isWaveform && request.modes[i] == report::Mode::Error ? request.visible : options.range;
        frame.plots[i] = comparisonPlot(*frame.comparison, report::quantities[i], request.modes[i], own);
    }
    frame.scoreboard = report::scoreboard(*frame.comparison, scoresOf(*frame.comparison, frame.scoredSpan()),
                                          rankingOf(*frame.comparison, frame.scoredSpan()), options.colours,
                                          report::ScoreColumns::All);
    return frame;
}

} // namespace pb::ui
