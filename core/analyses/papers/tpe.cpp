#include "core/analyses/comparison/score.h"
#include "core/analyses/papers/experiments.h"
#include "core/engine/windows.h"
#include "core/estimators/registry.h"
#include "core/text.h"

namespace pb::analyses::papers {
namespace {

constexpr double tpeRateHz = 4800;
constexpr metrics::TpeWindow asPublished = metrics::TpeWindow::Forward;

/// The worst TPE, over a fifth of a second, of the true phasor times `factor`.
double worstTpePct(const signal::Scenario& scenario, dsp::Complex factor, metrics::TpeWindow window = asPublished)
{
    const engine::Source source(scenario);
    const auto waveform = source.waveform({0, 0.2}, 0.05);
    const engine::Timeline timeline = reportTimeline(source, {0, 0.2}, 960);
    double worst = 0;
    for (std::size_t i = 0; i < timeline.size(); ++i)
        worst = std::max(worst, engine::tpeAt(*waveform, timeline.instants[i], factor * timeline.truth[i].phasor,
                                              timeline.truth[i].frequencyHz, window)
                                    .value());
    return worst;
}

void addAnalyticClaims(Grid& claims, const io::JsonNode& published)
{
    const double ratio = published["tpe_over_scaled_tve"].number();
    const dsp::Complex factor = std::polar(1.01, 0.01);
    const double measured =
        worstTpePct(unitTone(50, tpeRateHz), factor) / (100 * std::abs(factor - 1.0) / std::abs(factor));
    addClaim(claims, msg("Equation 18: TPE over (X/Xm)·TVE, with the factor √2/N"), about(ratio, measured, 1e-6));
    addClaim(claims, msg("The same with the printed factor 2/N"),
             about(ratio, measured * dsp::sqrt2, 1e-6,
                   msg("2/N gives a peak value, which equation 12 divides by an RMS one. The bench uses √2/N.")));

    const auto addDisturbance = [&](const Message& name, const std::function<void(signal::Scenario&)>& change) {
        signal::Scenario scenario = unitTone(50, tpeRateHz);
        change(scenario);
        const double forward = worstTpePct(scenario, 1);
        const double centred = worstTpePct(scenario, 1, metrics::TpeWindow::Centred);
        addClaim(claims, msg("TPE (%) of an exact report, %1", name),
                 about(published["disturbance_tpe_pct"].number(), forward, 0.05,
                       centred < forward / 2
                           ? msg("The published cycle starts at the report instant, so the signal's own "
                                 "movement counts as error. A centred cycle reads %1 %.",
                                 toText(centred, 3))
                           : Message()));
    };
    addDisturbance(msg("with a 5 % third harmonic"), [](auto& s) { s.harmonics = {{.order = 3, .magnitudePct = 5}}; });
    addDisturbance(msg("with noise at 60 dB"), [](auto& s) { s.noise = signal::Noise{.snrDb = 60}; });
    addDisturbance(msg("under 10 % AM at 5 Hz"),
                   [](auto& s) { s.am = signal::Modulation{.depth = 10, .frequencyHz = 5}; });
    addDisturbance(msg("under 0.1 rad PM at 5 Hz"),
                   [](auto& s) { s.pm = signal::Modulation{.depth = 0.1, .frequencyHz = 5}; });
}

Figure::Series differenceSignalOf(const Message& name, const Comparison& run, const Trace& trace)
{
    Figure::Series series{name};
    for (std::size_t i = 0; trace.timeline->timesS[i] < 0.1; i += 2) {
        const engine::Residual residual =
            engine::residualAt(*run.waveform, trace.timeline->instants[i], *trace.frames[i].estimate(), asPublished)
                .value();
        for (std::size_t n = 0; n < residual.values.size(); ++n) {
            series.x.push_back(residual.firstS + static_cast<double>(n) * residual.stepS);
            series.y.push_back(residual.values[n]);
        }
    }
    return series;
}

/// The stand-in for the paper's device is a DFT whose input has a gain and an angle error.
void addFieldStandIn(Reproduction& result, Grid& claims, const io::JsonNode& published, engine::Progress& progress)
{
    const engine::Source source(
        {.sampleRateHz = tpeRateHz,
         .durationS = 10,
         .magnitude = 57.7,
         .offsetHz = 0.01,
         .swing = signal::Swing{.depthHz = 0.02, .frequencyHz = 0.15},
         .harmonics = {{.order = 3, .magnitudePct = 0.15, .phaseDeg = 40}, {.order = 5, .magnitudePct = 0.1}},
         .noise = signal::Noise{.snrDb = 70}});
    Comparison run =
        runComparison(source,
                      {.estimators = {estimators::parseSpec("dft:cycles=4"), estimators::parseSpec("two-window-dft")},
                       .reportRate = 100,
                       .tpeWindow = asPublished},
                      source.span(), progress);
    Trace& device = run.traces.front();
    for (std::size_t i = 0; i < device.frames.size(); ++i) {
        auto& estimate = std::get<estimators::Estimate>(device.frames[i].outcome);
        estimate.phasor *= std::polar(1.002, dsp::toRadians(0.15));
        device.frames[i].tpePct =
            engine::tpeAt(*run.waveform, run.timeline->instants[i], estimate.phasor, estimate.frequencyHz, asPublished);
    }
    const std::vector<Score> scores = scoresOf(run, run.span);
    addClaim(
        claims, msg("Section 4, simulated stand-in: the device's mean TPE over that of recomputed phasors"),
        illustrating(above(published["device_over_recomputed"].number(),
                           scores[0].error(metrics::Metric::Tpe)->mean / scores[1].error(metrics::Metric::Tpe)->mean)));

    const std::array names{msg("Simulated device"), msg("Recomputed")};
    FigureSet set{
        .title = msg("Figures 4 to 8, on a simulated stand-in"),
        .note = msg("The paper's field data is not public. This is a simulated grid, ten seconds at 4800 Hz, and a "
                    "simulated device that reads 0.2 % high and 0.15° early."),
        .figures = {overTime(msg("Difference signal"), "V", {}), overTime(msg("TPE, forward"), "%", {}),
                    overTime(msg("Frequency"), "Hz", {})}};
    for (std::size_t t = 0; t < names.size(); ++t) {
        const Trace& trace = run.traces[t];
        set.figures[0].series.push_back(differenceSignalOf(names[t], run, trace));
        set.figures[1].series.push_back(
            seriesOf(names[t], trace, HUGE_VAL, [&](std::size_t i) { return trace.frames[i].tpePct.value(); }));
        set.figures[2].series.push_back(seriesOf(
            names[t], trace, HUGE_VAL, [&](std::size_t i) { return trace.frames[i].estimate()->frequencyHz; }));
    }
    result.figureSets.push_back(std::move(set));
}

} // namespace

void reproduceTpe(Reproduction& result, const io::JsonNode& published, engine::Progress& progress)
{
    Grid claims{msg("Claims in the text"), msg("The paper has no tables. Where it says that a disturbance does not "
                                               "affect TPE, that is taken as under 0.05 %.")};
    addAnalyticClaims(claims, published["claims"]);
    addFieldStandIn(result, claims, published["claims"], progress);
    result.grids.push_back(std::move(claims));
}

} // namespace pb::analyses::papers
