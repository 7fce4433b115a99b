#include "core/analyses/papers/twls.h"

namespace pb::analyses::papers {
namespace twls {
namespace {

using metrics::Metric;
using signal::Scenario;

/// Signals A to G of table 1.
std::vector<Scenario> tableSignals()
{
    const signal::Noise noise{.snrDb = 50};
    std::vector<Scenario> s{unitTone(48, rateHz, 45), unitTone(48, rateHz, 45), unitTone(48, rateHz, 45),
                            unitTone(52, rateHz, 45), unitTone(49, rateHz),     unitTone(49, rateHz),
                            unitTone(51, rateHz)};
    s[0].noise = s[3].noise = s[6].noise = noise;
    s[1].harmonics = s[3].harmonics = s[5].harmonics = {{.order = 3, .magnitudePct = 10}};
    s[2].harmonics = {{.order = 3, .magnitudePct = 10}, {.order = 5, .magnitudePct = 10}};
    s[4].am = s[5].am = {.depth = 10, .frequencyHz = 5};
    s[6].pm = {.depth = 0.1, .frequencyHz = 5};
    return s;
}

/// For each signal and each of `specs`, the worst TVE of each seed; of one run if the signal has no noise.
using Runs = std::vector<std::vector<std::vector<double>>>;

Runs runsOf(const std::vector<Scenario>& scenarios, const std::vector<std::string>& specs, bool onlyNoisy,
            engine::Progress& progress)
{
    Runs runs;
    for (const Scenario& scenario : scenarios)
        runs.emplace_back(specs.size(), std::vector<double>(scenario.noise ? seeds : (onlyNoisy ? 0 : 1)));
    parallelFor(scenarios.size() * seeds, progress, [&](std::size_t i) {
        if (i % seeds >= runs[i / seeds].front().size())
            return;
        const Comparison run = atEverySample(withSeed(scenarios[i / seeds], static_cast<int>(i)), specs, progress);
        for (std::size_t k = 0; k < specs.size(); ++k)
            runs[i / seeds][k][i % seeds] = worstOf(run.traces[k], Metric::Tve);
    });
    return runs;
}

/// A tone of unit peak has half of unit power, so noise set 50 dB below unit power is 47 dB below the tone.
std::vector<Scenario> withStrongerNoise(std::vector<Scenario> scenarios)
{
    for (Scenario& scenario : scenarios) {
        if (scenario.noise)
            scenario.noise->snrDb -= 10 * std::log10(2.0);
    }
    return scenarios;
}

Cell cellOf(double published, const std::vector<double>& runs, const std::vector<double>& stronger, double share)
{
    if (runs.size() == 1)
        return about(published, runs[0], share * published, misprintOf(published, 4, runs[0], share * runs[0]));
    return among(published, runs, 0,
                 among(published, stronger, 0).agreement == Agreement::Differs
                     ? Message()
                     : msg("It lies within the spread if the noise is 3 dB stronger than the paper says, as when set "
                           "against unit power."));
}

void addTables(Reproduction& result, const io::JsonNode& published, engine::Progress& progress)
{
    struct Layout {
        const char* key;
        Message title;
        std::vector<std::string> settings;
    };
    const std::vector<Layout> layouts{
        {.key = "table2",
         .title = msg("Table 2: worst TVE in % by taper, over two cycles"),
         .settings = {"cycles=2,window=rectangular", "cycles=2,window=hann", "cycles=2,window=hamming"}},
        {.key = "table3",
         .title = msg("Table 3: worst TVE in % by window length"),
         .settings = {"cycles=1", "cycles=1.25", "cycles=1.5", "cycles=1.75", "cycles=2"}},
        {.key = "table4",
         .title = msg("Table 4: worst TVE in % by order"),
         .settings = {"order=2", "order=3", "order=4"}}};
    std::vector<std::string> specs;
    for (const Layout& layout : layouts) {
        for (const std::string& settings : layout.settings)
            specs.push_back(tracked + (':' + settings));
    }

    const std::vector<Scenario> scenarios = tableSignals();
    const Runs runs = runsOf(scenarios, specs, false, progress);
    const Runs stronger = runsOf(withStrongerNoise(scenarios), specs, true, progress);
    std::size_t noisyCells = 0;
    std::size_t fitStronger = 0;

    std::size_t firstSpec = 0;
    for (const Layout& layout : layouts) {
        Grid grid{.title = layout.title,
                  .note =
                      msg("Signals A, D and G carry noise and are held against the range of %1 seeds. The others agree "
                          "within 2 %, or 7 % for E.",
                          seeds),
                  .rowTitle = msg("Signal")};
        for (const std::string& settings : layout.settings)
            grid.columns.push_back(Message::verbatim(settings.substr(settings.rfind(',') + 1)));
        for (std::size_t s = 0; s < scenarios.size(); ++s) {
            const char name = "ABCDEFG"[s];
            std::vector<Cell> cells;
            for (const double value : numbersOf(published[layout.key].items()[s])) {
                const std::size_t k = firstSpec + cells.size();
                cells.push_back(cellOf(value, runs[s][k], stronger[s][k], name == 'E' ? 0.07 : 0.02));
                if (scenarios[s].noise) {
                    ++noisyCells;
                    fitStronger += among(value, stronger[s][k], 0).agreement != Agreement::Differs ? 1 : 0;
                }
            }
            grid.rows.emplace_back(Message::verbatim({&name, 1}), std::move(cells));
        }
        firstSpec += layout.settings.size();
        result.grids.push_back(std::move(grid));
    }
    result.chosenReadings = {msg("With noise 3 dB stronger than stated, %1 of the %2 noisy cells lie within the "
                                 "spread. The count is with the noise as stated.",
                                 fitStronger, noisyCells)};
}

} // namespace
} // namespace twls

void reproduceTwls(Reproduction& result, const io::JsonNode& published, engine::Progress& progress)
{
    twls::addTables(result, published, progress);
    twls::addFiguresAndClaims(result, published["claims"], progress);
}

} // namespace pb::analyses::papers
