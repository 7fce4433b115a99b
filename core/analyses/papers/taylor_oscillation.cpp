#include "core/analyses/oscillation/oscillation.h"
#include "core/analyses/papers/experiments.h"
#include "core/estimators/registry.h"

#include <algorithm>

namespace pb::analyses::papers {
namespace {

using metrics::Metric;

constexpr double patentRateHz = 3750;
constexpr std::array plottedMetrics{Metric::Tve, Metric::Fe, Metric::Rfe};

signal::Scenario swingAt(double frequencyHz)
{
    signal::Scenario scenario = unitTone(50, patentRateHz, dsp::toDegrees(0.3));
    scenario.am = {.depth = 10, .frequencyHz = frequencyHz};
    scenario.pm = {.depth = 0.1, .frequencyHz = frequencyHz};
    return scenario;
}

/// Worst TVE, FE and RFE of the patent's model and its two baselines, for each value of x.
std::vector<Figure> worstErrors(const Message& xTitle, const std::vector<double>& x,
                                const std::function<signal::Scenario(double)>& scenarioAt, engine::Progress& progress)
{
    // Every sixth sample still meets the carrier at 25 different phases.
    ComparisonSettings settings{.reportRate = 625, .measuresTpe = false, .measuresCost = false};
    std::vector<Figure::Series> series;
    for (const char* model : {"joint", "am", "pm"}) {
        settings.estimators.push_back(estimators::parseSpec("taylor-oscillation").with("model", model));
        series.push_back({.name = Message::verbatim(std::string("model=") + model), .x = x, .y = x});
    }
    std::vector<Figure> figures;
    figures.reserve(plottedMetrics.size());
    for (const Metric metric : plottedMetrics)
        figures.push_back({.title = msg("Worst %1", metrics::nameOf(metric).label),
                           .unit = std::string(metrics::nameOf(metric).unit),
                           .xTitle = xTitle,
                           .xUnit = "Hz",
                           .logarithmic = true,
                           .series = series});

    parallelFor(x.size(), progress, [&](std::size_t i) {
        const engine::Source source(scenarioAt(x[i]));
        const Comparison run = runComparison(source, settings, source.span(), progress);
        for (std::size_t m = 0; m < figures.size(); ++m) {
            for (std::size_t t = 0; t < run.traces.size(); ++t)
                figures[m].series[t].y[i] = worstOf(run.traces[t], plottedMetrics[m]);
        }
    });
    return figures;
}

void addStatic(Reproduction& result, Grid& claims, const io::JsonNode& published, engine::Progress& progress)
{
    const std::vector<Figure> figures = worstErrors(
        msg("Frequency"), {45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55},
        [](double f) { return unitTone(f, patentRateHz); }, progress);
    const std::vector<double> limits = numbersOf(published["static_limits"]);
    for (std::size_t m = 0; m < figures.size(); ++m) {
        const metrics::MetricName& name = metrics::nameOf(plottedMetrics[m]);
        const std::vector<double>& errors = figures[m].series[0].y;
        addClaim(claims, msg("45 to 55 Hz meets IEEE C37.118.1-2011: %1 (%2)", name.label, name.unit),
                 atMost(limits[m], std::ranges::max(errors),
                        errors[errors.size() / 2] < 1e-3 * limits[m]
                            ? msg("The error vanishes at 50 Hz: it is that of a cubic about the nominal frequency "
                                  "following a phasor that turns.")
                            : Message()));
    }
    result.figureSets.push_back(
        {.title = msg("Figure 2"),
         .note = msg("A steady tone off nominal. The patent does not define its two baselines; these "
                     "are the bench's reading of them."),
         .figures = figures});
}

void addModulated(Reproduction& result, Grid& claims, const io::JsonNode& published, engine::Progress& progress)
{
    const std::vector<Figure> figures = worstErrors(msg("Oscillation frequency"), {1, 2, 3, 4, 5}, swingAt, progress);
    addClaim(claims, msg("Amplitude and phase oscillating at 1 to 5 Hz: TVE (%)"),
             atMost(published["modulated_tve_pct"].number(), std::ranges::max(figures[0].series[0].y)));
    for (std::size_t m = 0; m < figures.size(); ++m) {
        const auto worst = [&](std::size_t model) { return std::ranges::max(figures[m].series[model].y); };
        addClaim(claims, msg("Its worst %1 there over the better baseline's", metrics::nameOf(plottedMetrics[m]).label),
                 atMost(published["over_best_baseline"].number(), worst(0) / std::min(worst(1), worst(2))));
    }
    result.figureSets.push_back({.title = msg("Figure 3"),
                                 .note = msg("Amplitude and phase oscillate together, by 10 % and 0.1 rad."),
                                 .figures = figures});
}

void addOscillationFrequency(Reproduction& result, Grid& claims, const io::JsonNode& published,
                             engine::Progress& progress)
{
    constexpr double trueHz = 2;
    signal::Scenario scenario = swingAt(trueHz);
    scenario.durationS = 2;
    const engine::Source source(scenario);
    const OscillationAnalysis analysis = analyseOscillation(source, source.span(), 750, progress);
    const auto errorPct = [](double frequencyHz) { return 100 * std::abs(frequencyHz / trueHz - 1); };

    Figure::Series asPublished{msg("As published")};
    double worstPct = 0;
    for (std::size_t i = 0; analysis.timesS[i] <= 1 / trueHz; ++i) {
        const std::optional<double> frequencyHz = analysis.publishedFrequencyHz[i];
        asPublished.x.push_back(analysis.timesS[i]);
        asPublished.y.push_back(frequencyHz ? errorPct(*frequencyHz) : std::nan(""));
        worstPct = std::max(worstPct, errorPct(frequencyHz.value_or(trueHz)));
    }
    const double claimedPct = published["oscillation_frequency_pct"].number();
    const double soundPct = errorPct(analysis.sound.frequencyHz.value());
    addClaim(claims, msg("Oscillation frequency at 2 Hz, by the published formula: worst error (%)"),
             atMost(claimedPct, worstPct,
                    soundPct <= claimedPct ? msg("The formula is at fault and not the fit, whose coefficients meet the "
                                                 "claim by the sound formula.")
                                           : Message()));
    addClaim(claims, msg("The same by the sound formula, over two seconds"),
             illustrating(atMost(claimedPct, soundPct)));
    const Figure::Series sound{.name = msg("Sound formula"), .x = {0, 1 / trueHz}, .y = {soundPct, soundPct}};
    result.figureSets.push_back({.title = msg("Figure 4"),
                                 .note = msg("One period of a 2 Hz oscillation."),
                                 .figures = {{.title = msg("Error of the oscillation frequency"),
                                              .unit = "%",
                                              .xTitle = msg("Time"),
                                              .xUnit = "s",
                                              .logarithmic = true,
                                              .series = {asPublished, sound}}}});
}

} // namespace

void reproduceTaylorOscillation(Reproduction& result, const io::JsonNode& published, engine::Progress& progress)
{
    Grid claims{.title = msg("Claims in the text"),
                .note = msg("The patent has no tables. Sampling is at 3750 Hz, without noise."),
                .digits = 3};
    addStatic(result, claims, published["claims"], progress);
    addModulated(result, claims, published["claims"], progress);
    addOscillationFrequency(result, claims, published["claims"], progress);
    result.grids.push_back(std::move(claims));
}

} // namespace pb::analyses::papers
