#include "core/analyses/comparison/score.h"
#include "core/engine/windows.h"
#include "core/estimators/registry.h"
#include "core/signal/generator.h"
#include "tests/benchmarks/measure.h"

namespace pb::benchmark {
namespace {

void measure(const std::string& id, const std::string& signalName, const signal::Scenario& scenario, double target)
{
    const auto estimator = estimators::parseSpec(id).make({6400, 50, 50, true});
    const estimators::Reach reach = estimator->reach();
    const signal::Waveform waveform = generateWaveform(signal::Generator(scenario), -1, 3);
    std::vector<engine::Windows> windows;
    for (int report = 0; report < 100; ++report)
        windows.push_back(engine::Windows::spanning(waveform.stretches.front(), signal::Instant::ofTick(report, 50),
                                                    {reach.before + reach.history, reach.after})
                              .value());
    const double seconds = bestSeconds(
        [&] {
            for (const engine::Windows& each : windows)
                static_cast<void>(std::get<estimators::Estimate>(estimator->estimate(each.phases())));
        },
        40);
    report(id + signalName, seconds / static_cast<double>(windows.size()) / floorSeconds(), "floors an estimate",
           target);

    engine::Progress progress;
    const analyses::Comparison run = analyses::runComparison(
        engine::Source(scenario), {.estimators = {estimators::parseSpec(id)}}, {0, 2}, progress);
    const double ratio =
        scoresOf(run, run.span).front().secondsPerEstimate.value() * static_cast<double>(windows.size()) / seconds;
    report("  its cost on the scoreboard", std::max(ratio, 1 / ratio), "times as much or as little", 1.5);
}

} // namespace

void estimators()
{
    const signal::Scenario plain{.offsetHz = 0.7};
    for (const auto& [id, target] : {std::pair{"dft", 3},
                                     {"twls", 3},
                                     {"taylor-oscillation", 3},
                                     {"ieee-p", 3},
                                     {"ieee-m", 0},
                                     {"ipdft", 0},
                                     {"i-ipdft", 15},
                                     {"twls-tracked", 50},
                                     {"two-window-dft", 50},
                                     {"phase-difference", 50},
                                     {"boxcar", 0},
                                     {"tfm", 0},
                                     {"td-ipdft", 0},
                                     {"matrix-pencil", 0},
                                     {"cosine", 0},
                                     {"mimic-dft", 0},
                                     {"taylor-kalman", 0},
                                     {"zero-crossing", 0},
                                     {"adaptive-taylor", 60}})
        measure(id, "", plain, target);
    measure("adaptive-taylor", ", at 60 dB", {.offsetHz = 0.7, .noise = signal::Noise{60}}, 0);
    measure("adaptive-taylor", ", with two tones", {.offsetHz = 0.2, .interharmonics = {{21.3, 10, 0}, {83.7, 10, 57}}},
            800);
    for (const auto& [id, target] : {std::pair{"i-ipdft", 150}, {"adaptive-taylor", 400}})
        measure(id, ", with a 10 % tone at 21 Hz", {.offsetHz = 0.7, .interharmonics = {{21, 10, 0}}}, target);
}

} // namespace pb::benchmark
