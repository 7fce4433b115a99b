#include "core/analyses/papers/twls.h"

#include <algorithm>

namespace pb::analyses::papers::twls {
namespace {

using metrics::Metric;
using signal::Scenario;

/// Figures 1 and 2: a 10 % third harmonic of any phase, from 45 to 55 Hz.
void addHarmonicSweeps(Reproduction& result, Grid& claims, const io::JsonNode& published, engine::Progress& progress)
{
    constexpr std::size_t frequencies = 21;
    constexpr std::size_t phases = 12;
    FigureSet set{msg("Figures 1 and 2"), msg("Worst TVE over the phase of a 10 % third harmonic. The paper draws the "
                                              "whole surface; this is its ridge.")};
    for (const bool modulated : {false, true}) {
        Figure figure{.title = modulated ? msg("With 10 % AM at 5 Hz") : msg("Steady"),
                      .unit = "%",
                      .xTitle = msg("Frequency"),
                      .xUnit = "Hz",
                      .series = {{msg("Order %1", 2)}, {msg("Order %1", 3)}}};
        for (Figure::Series& series : figure.series) {
            series.x.resize(frequencies);
            series.y.resize(frequencies);
        }
        parallelFor(frequencies, progress, [&](std::size_t f) {
            Scenario scenario = unitTone(45 + 0.5 * static_cast<double>(f), rateHz, modulated ? 0 : 45);
            scenario.durationS = modulated ? 0.4 : 0.05;
            scenario.am = modulated ? std::optional(signal::Modulation{.depth = 10, .frequencyHz = 5}) : std::nullopt;
            for (std::size_t p = 0; p < phases; ++p) {
                scenario.harmonics = {
                    {.order = 3, .magnitudePct = 10, .phaseDeg = 360.0 * static_cast<double>(p) / phases}};
                const Comparison run = atEverySample(scenario, {tracked, "twls-tracked:order=3"}, progress);
                for (std::size_t k = 0; k < 2; ++k) {
                    figure.series[k].x[f] = 50 + scenario.offsetHz;
                    figure.series[k].y[f] = std::max(figure.series[k].y[f], worstOf(run.traces[k], Metric::Tve));
                }
            }
        });
        const int number = modulated ? 2 : 1;
        addClaim(claims, msg("Figure %1, order %2: worst TVE (%)", number, 2),
                 atMost(published[modulated ? "am_order2_tve_pct" : "steady_order2_tve_pct"].number(),
                        std::ranges::max(figure.series[0].y)));
        addClaim(claims, msg("Figure %1, order %2: worst TVE (%)", number, 3),
                 above(published["order3_tve_pct"].number(), std::ranges::max(figure.series[1].y)));
        set.figures.push_back(std::move(figure));
    }
    result.figureSets.push_back(std::move(set));
}

/// The error of one report, as the paper plots it.
using Measure = std::function<double(const Trace&, std::size_t)>;

double angleErrorDeg(const Trace& trace, std::size_t i)
{
    return trace.error(Metric::Angle, i).value();
}

double amplitudeError(const Trace& trace, std::size_t i)
{
    return dsp::sqrt2 * (std::abs(trace.frames[i].estimate()->phasor) - std::abs(trace.timeline->truth[i].phasor));
}

double angleRateError(const Trace& trace, std::size_t i)
{
    return dsp::twoPi * trace.error(Metric::Fe, i).value();
}

double amplitudeRateError(const Trace& trace, std::size_t i)
{
    return dsp::sqrt2 *
           (trace.frames[i].estimate()->magnitudeRatePerS.value() - trace.timeline->truth[i].magnitudeRatePerS);
}

/// One of the text's signals under every seed, through the improved method and the one that it is compared with.
class TextExperiment {
public:
    TextExperiment(Scenario scenario, const std::string& other, engine::Progress& progress) : m_runs(seeds)
    {
        scenario.durationS = 0.5;
        parallelFor(m_runs.size(), progress, [&](std::size_t i) {
            m_runs[i] = atEverySample(withSeed(scenario, static_cast<int>(i)), {tracked, other}, progress).traces;
        });
    }

    [[nodiscard]] std::vector<double> worst(std::size_t trace, const Measure& measure) const
    {
        std::vector<double> values;
        for (const std::vector<Trace>& run : m_runs) {
            double& value = values.emplace_back();
            for (std::size_t i = 0; i < run[trace].frames.size(); ++i)
                value = std::max(value, std::abs(measure(run[trace], i)));
        }
        return values;
    }

    /// A bound read off one run holds if the median run keeps it, and is within the spread if the best one does.
    [[nodiscard]] Cell bound(double published, const Measure& measure) const
    {
        Cell cell = among(published, worst(0, measure), 0);
        if (cell.computed <= published)
            cell = {published, Cell::Claim::Equal, cell.computed, cell.spread};
        cell.claim = Cell::Claim::AtMost;
        return cell;
    }

    [[nodiscard]] Figure figure(const Message& title, const std::string& unit, const Measure& measure,
                                std::size_t traces = 2) const
    {
        std::vector<Figure::Series> series;
        for (const Trace& trace : std::span(m_runs.front()).first(traces))
            series.push_back(seriesOf(Message::verbatim(trace.label), trace, HUGE_VAL,
                                      [&](std::size_t i) { return measure(trace, i); }));
        return overTime(title, unit, std::move(series));
    }

private:
    std::vector<std::vector<Trace>> m_runs;
};

void addOffsetExperiment(Reproduction& result, Grid& claims, const io::JsonNode& published, engine::Progress& progress)
{
    Scenario scenario = unitTone(50.5, rateHz, 45);
    scenario.harmonics = {{.order = 3, .magnitudePct = 5}};
    scenario.noise = {.snrDb = 50};
    const TextExperiment runs(scenario, "twls", progress);
    addClaim(claims, msg("Section 3.1: angle error (°)"),
             runs.bound(published["offset_angle_deg"].number(), angleErrorDeg));
    addClaim(claims, msg("Section 3.1: amplitude error"),
             runs.bound(published["offset_amplitude"].number(), amplitudeError));
    addClaim(claims, msg("Section 3.1: ripple of the phase rate (rad/s)"),
             runs.bound(published["offset_angle_rate"].number(), angleRateError));
    addClaim(claims, msg("Section 3.1: ripple of the amplitude rate (1/s)"),
             runs.bound(published["offset_amplitude_rate"].number(), amplitudeRateError));

    // The paper refers each method's phase to its own carrier, which is all that makes one curve flat and one slope.
    const auto offsetOfCarrierHz = [&](const Trace& trace) { return trace.label == tracked ? scenario.offsetHz : 0; };
    const Measure phase = [&](const Trace& trace, std::size_t i) {
        return dsp::toDegrees(std::arg(trace.frames[i].estimate()->phasor)) -
               360 * offsetOfCarrierHz(trace) * trace.timeline->timesS[i];
    };
    const Measure phaseRate = [&](const Trace& trace, std::size_t i) {
        return dsp::twoPi * (trace.frames[i].estimate()->frequencyHz - 50 - offsetOfCarrierHz(trace));
    };
    result.figureSets.push_back(
        {.title = msg("Figures 3 and 4"),
         .note = msg(
             "50.5 Hz with a 5 % third harmonic at 50 dB. Phase is drawn as in the paper, against each method's own "
             "carrier; as synchrophasors the two agree, and both slope."),
         .figures = {runs.figure(msg("Phase"), "°", phase), runs.figure(msg("Amplitude error"), "", amplitudeError),
                     runs.figure(msg("Phase rate"), "rad/s", phaseRate),
                     runs.figure(msg("Amplitude rate"), "1/s", amplitudeRateError)}});
}

void addModulationExperiment(Reproduction& result, Grid& claims, const io::JsonNode& published, bool amplitude,
                             engine::Progress& progress)
{
    Scenario scenario = unitTone(50, rateHz, amplitude ? 45 : 0);
    (amplitude ? scenario.am : scenario.pm) = signal::Modulation{.depth = amplitude ? 10 : 0.1, .frequencyHz = 5};
    scenario.harmonics = {{.order = 3, .magnitudePct = 5}};
    scenario.noise = {.snrDb = 60};
    const TextExperiment runs(scenario, "dft", progress);
    const Message kind = amplitude ? msg("AM") : msg("PM");
    addClaim(claims, msg("Section 3.2, %1: angle error (°)", kind),
             runs.bound(published["modulated_angle_deg"].number(), angleErrorDeg));
    addClaim(claims, msg("Section 3.2, %1: amplitude error", kind),
             runs.bound(published["modulated_amplitude"].number(), amplitudeError));
    addClaim(claims, msg("Section 3.2, %1: ripple of the other quantity's rate", kind),
             runs.bound(published["modulated_rate"].number(), amplitude ? angleRateError : amplitudeRateError));
    const double ofDft = published[amplitude ? "dft_am_angle_deg" : "dft_pm_amplitude"].number();
    addClaim(claims,
             amplitude ? msg("Section 3.2, AM: the DFT's angle error (°), roughly")
                       : msg("Section 3.2, PM: the DFT's amplitude error, roughly"),
             about(ofDft, runs.worst(1, amplitude ? angleErrorDeg : amplitudeError).front(), 0.2 * ofDft));

    const Measure phaseRate = [](const Trace& trace, std::size_t i) {
        return dsp::twoPi * (trace.frames[i].estimate()->frequencyHz - 50);
    };
    const Measure amplitudeRate = [](const Trace& trace, std::size_t i) {
        return dsp::sqrt2 * trace.frames[i].estimate()->magnitudeRatePerS.value();
    };
    result.figureSets.push_back(
        {.title = amplitude ? msg("Figures 5 and 6") : msg("Figures 7 and 8"),
         .note =
             msg("%1 at 5 Hz with a 5 % third harmonic at 60 dB. The paper prints that harmonic at the fundamental's "
                 "frequency.",
                 kind),
         .figures = {runs.figure(msg("Angle error"), "°", angleErrorDeg),
                     runs.figure(msg("Amplitude error"), "", amplitudeError),
                     runs.figure(msg("Phase rate"), "rad/s", phaseRate, 1),
                     runs.figure(msg("Amplitude rate"), "1/s", amplitudeRate, 1)}});
}

void addDip(Reproduction& result, Grid& claims, const io::JsonNode& published, engine::Progress& progress)
{
    Scenario scenario = unitTone(50, rateHz);
    scenario.durationS = 0.16;
    scenario.steps = {{.timeS = 0.064, .magnitudePct = -60, .angleDeg = -15}};
    scenario.noise = {.snrDb = 60};
    const Comparison run = atEverySample(scenario, {tracked}, progress);
    const Trace& trace = run.traces.front();
    std::vector<double> disturbedS;
    for (std::size_t i = 0; i < trace.frames.size(); ++i) {
        if (trace.error(Metric::Tve, i).value_or(HUGE_VAL) > 1)
            disturbedS.push_back(trace.timeline->timesS[i]);
    }
    addClaim(
        claims, msg("Section 3.3, simulated stand-in: time with TVE over 1 % at a dip (ms)"),
        illustrating(atMost(published["dip_response_ms"].number(), 1000 * (disturbedS.back() - disturbedS.front()))));

    const auto both = [&](const std::function<double(dsp::Complex)>& of) {
        std::vector series{seriesOf(Message::verbatim(tracked), trace, HUGE_VAL,
                                    [&](std::size_t i) { return of(trace.frames[i].estimate()->phasor); }),
                           seriesOf(msg("Truth"), trace, HUGE_VAL,
                                    [&](std::size_t i) { return of(trace.timeline->truth[i].phasor); })};
        series.back().isTruth = true;
        return series;
    };
    result.figureSets.push_back(
        {.title = msg("Figure 9, on a simulated stand-in"),
         .note =
             msg("The paper's 500 kV fault record is not public. This is a simulated dip to 40 % at the same instant."),
         .figures = {
             overTime(msg("Amplitude"), "", both([](dsp::Complex phasor) { return dsp::sqrt2 * std::abs(phasor); })),
             overTime(msg("Phase"), "°", both([](dsp::Complex phasor) { return dsp::toDegrees(std::arg(phasor)); }))}});
}

} // namespace

void addFiguresAndClaims(Reproduction& result, const io::JsonNode& published, engine::Progress& progress)
{
    Grid claims{
        .title = msg("Claims in the text"),
        .note = msg("With noise, the computed value is the median over %1 seeds of the worst error in half a second.",
                    seeds),
        .digits = 3};
    addHarmonicSweeps(result, claims, published, progress);
    addOffsetExperiment(result, claims, published, progress);
    for (const bool amplitude : {true, false})
        addModulationExperiment(result, claims, published, amplitude, progress);
    addDip(result, claims, published, progress);
    result.grids.push_back(std::move(claims));
}

} // namespace pb::analyses::papers::twls
