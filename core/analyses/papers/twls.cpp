#include "core/analyses/papers/twls.h"

#include <algorithm>

namespace pb::analyses::papers {
namespace twls {
namespace {

using metrics::Metric;
using signal::Scenario;

/// Signals A to G of table 1.
std::vector<Scenario> tableSignals()
{
    const signal::Noise noise{50};
    std::vector<Scenario> s{unitTone(48, rateHz, 45), unitTone(48, rateHz, 45), unitTone(48, rateHz, 45),
                            unitTone(52, rateHz, 45), unitTone(49, rateHz),     unitTone(49, rateHz),
                            unitTone(51, rateHz)};
    s[0].noise = s[3].noise = s[6].noise = noise;
    s[1].harmonics = s[3].harmonics = s[5].harmonics = {{3, 10, 0}};
    s[2].harmonics = {{3, 10, 0}, {5, 10, 0}};
    s[4].am = s[5].am = {10, 5};
    s[6].pm = {0.1, 5};
    return s;
}

Message reasonForCell(char signalName, const std::string& settings, bool noisy)
{
    if (signalName == 'E' && settings == "order=2")
        return msg("A misprint: table 3 has 0.0066 for the same settings.");
    if (signalName == 'E')
        return msg("Higher orders follow this modulation far more closely than printed; the row's first cell is a "
                   "misprint too.");
    if (settings == "order=4" && signalName >= 'F')
        return msg("At order 4 the fit passes harmonics and noise almost unfiltered, as the paper's own rows A to D "
                   "show. The printed value cannot be right.");
    return noisy ? msg("The paper's noise seems 3 dB stronger than it says, as if measured against unit power and not "
                       "the signal's. The table after table 4 tries that.")
                 : Message();
}

void addTables(Reproduction& result, const io::JsonNode& published, engine::Progress& progress)
{
    struct Layout {
        const char* key;
        Message title;
        std::vector<std::string> settings;
    };
    const std::vector<Layout> layouts{
        {"table2",
         msg("Table 2: worst TVE in % by taper, over two cycles"),
         {"cycles=2,window=rectangular", "cycles=2,window=hann", "cycles=2,window=hamming"}},
        {"table3",
         msg("Table 3: worst TVE in % by window length"),
         {"cycles=1", "cycles=1.25", "cycles=1.5", "cycles=1.75", "cycles=2"}},
        {"table4", msg("Table 4: worst TVE in % by order"), {"order=2", "order=3", "order=4"}}};
    std::vector<std::string> specs;
    for (const Layout& layout : layouts) {
        for (const std::string& settings : layout.settings)
            specs.push_back(tracked + (':' + settings));
    }

    const std::vector<Scenario> scenarios = tableSignals();
    std::vector<std::vector<double>> worst(scenarios.size() * seeds);
    parallelFor(worst.size(), progress, [&](std::size_t i) {
        const Scenario& scenario = scenarios[i / seeds];
        if (!scenario.noise && i % seeds > 0)
            return;
        for (const Trace& trace : atEverySample(withSeed(scenario, static_cast<int>(i)), specs, progress).traces)
            worst[i].push_back(worstOf(trace, Metric::Tve));
    });

    std::size_t firstSpec = 0;
    for (const Layout& layout : layouts) {
        Grid grid{layout.title,
                  msg("Signals A, D and G carry noise and are held against the range of %1 seeds. The others agree "
                      "within 2 %, or 7 % for E.",
                      seeds),
                  msg("Signal")};
        for (const std::string& settings : layout.settings)
            grid.columns.push_back(Message::verbatim(settings.substr(settings.rfind(',') + 1)));
        for (std::size_t s = 0; s < scenarios.size(); ++s) {
            const char name = "ABCDEFG"[s];
            std::vector<Cell> cells;
            for (const double value : numbersOf(published[layout.key].items()[s])) {
                std::vector<double> runs;
                for (std::size_t i = s * seeds; i < (s + 1) * seeds && !worst[i].empty(); ++i)
                    runs.push_back(worst[i][firstSpec + cells.size()]);
                const Message reason = reasonForCell(name, layout.settings[cells.size()], runs.size() > 1);
                cells.push_back(runs.size() > 1 ? among(value, runs, 0, reason)
                                                : about(value, runs[0], (name == 'E' ? 0.07 : 0.02) * value, reason));
            }
            grid.rows.emplace_back(Message::verbatim({&name, 1}), std::move(cells));
        }
        firstSpec += layout.settings.size();
        result.grids.push_back(std::move(grid));
    }
}

/// A tone of unit peak has half of unit power, so noise set 50 dB below unit power is 47 dB below the tone.
void addStrongerNoise(Reproduction& result, const io::JsonNode& published, engine::Progress& progress)
{
    const std::vector<std::string> lengths{"cycles=1", "cycles=1.25", "cycles=1.5", "cycles=1.75", "cycles=2"};
    Grid grid{msg("Table 3's noisy rows, with the noise 50 dB below unit power"),
              msg("Held against the range of %1 seeds.", seeds), msg("Signal")};
    std::vector<std::string> specs;
    for (const std::string& length : lengths) {
        specs.push_back(tracked + (':' + length));
        grid.columns.push_back(Message::verbatim(length));
    }
    for (const std::size_t s : {0, 6}) {
        Scenario scenario = tableSignals()[s];
        scenario.noise->snrDb -= 10 * std::log10(2.0);
        std::vector<std::vector<double>> runs(specs.size(), std::vector<double>(seeds));
        parallelFor(seeds, progress, [&](std::size_t seed) {
            const Comparison run =
                atEverySample(withSeed(scenario, static_cast<int>(s * seeds + seed)), specs, progress);
            for (std::size_t k = 0; k < specs.size(); ++k)
                runs[k][seed] = worstOf(run.traces[k], Metric::Tve);
        });
        std::vector<Cell> cells;
        for (const double value : numbersOf(published["table3"].items()[s]))
            cells.push_back(
                among(value, runs[cells.size()], 0, msg("One run in ten falls outside the range of twenty others.")));
        grid.rows.emplace_back(Message::verbatim(s == 0 ? "A" : "G"), std::move(cells));
    }
    result.grids.push_back(std::move(grid));
}

} // namespace
} // namespace twls

void reproduceTwls(Reproduction& result, const io::JsonNode& published, engine::Progress& progress)
{
    twls::addTables(result, published, progress);
    twls::addStrongerNoise(result, published, progress);
    twls::addFiguresAndClaims(result, published["claims"], progress);
}

} // namespace pb::analyses::papers
