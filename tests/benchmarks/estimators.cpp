#include "core/analyses/comparison/score.h"
#include "core/engine/windows.h"
#include "core/estimators/registry.h"
#include "core/estimators/sequential.h"
#include "core/signal/generator.h"
#include "tests/benchmarks/measure.h"

#include <map>

namespace pb::benchmark {
namespace {

constexpr int reportRate = 50;
constexpr int reports = 100;
constexpr int samplesPerReport = 128;

/// One estimator, ready to give two seconds of reports on one phase.
class Reports {
public:
    Reports(const std::string& id, const signal::Scenario& scenario)
        : m_estimator(estimators::parseSpec(id).make({.sampleRateHz = scenario.sampleRateHz,
                                                      .nominalHz = scenario.nominalHz,
                                                      .reportRate = reportRate,
                                                      .reportsOnSamples = true})),
          m_waveform(generateWaveform(signal::Generator(scenario), -3, 3))
    {
        const estimators::Reach reach = m_estimator->reach();
        for (int report = 0; report < reports; ++report)
            m_windows.push_back(windowsAt(report, {.before = reach.before + reach.history, .after = reach.after}));
    }

    /// For all the reports. The quickest methods are repeated, to outlast many ticks of the clock.
    [[nodiscard]] double seconds() const
    {
        constexpr double enoughS = 1e-3;
        const double firstS = processorSeconds([this] { run(); });
        if (firstS > enoughS)
            return firstS;
        constexpr int repeats = 10;
        return processorSeconds([this] {
                   for (int i = 0; i < repeats; ++i)
                       run();
               }) /
               repeats;
    }

private:
    /// Throws if an estimate is invalid, which would be no measure of the work.
    void run() const
    {
        if (const auto* sequential = dynamic_cast<const estimators::SequentialEstimator*>(m_estimator.get())) {
            runAlong(*sequential);
            return;
        }
        for (const engine::Windows& each : m_windows)
            static_cast<void>(std::get<estimators::Estimate>(m_estimator->estimate(each.phases())));
    }

    [[nodiscard]] engine::Windows windowsAt(int report, estimators::Reach reach) const
    {
        return engine::Windows::spanning(m_waveform.stretches.front(), signal::Instant::ofTick(report, reportRate),
                                         reach)
            .value();
    }

    /// As the engine does: one lead-in, and then past every report.
    void runAlong(const estimators::SequentialEstimator& estimator) const
    {
        const int leadIn = estimator.settling().leadIn;
        const engine::Windows all = windowsAt(0, {.before = leadIn, .after = reports * samplesPerReport});
        estimators::SequentialRun pass(estimator, {{.samples = all.phases().front().samples}});
        for (int report = 0; report < reports; ++report)
            static_cast<void>(std::get<estimators::Estimate>(pass.at(leadIn + report * samplesPerReport, 0)));
    }

    std::unique_ptr<estimators::Estimator> m_estimator;
    signal::Waveform m_waveform;
    std::vector<engine::Windows> m_windows;
};

void measure(const std::string& id, const std::string& signalName, const signal::Scenario& scenario, double target)
{
    const Reports work(id, scenario);
    report(id + signalName, timesAsLong([&] { return work.seconds(); }, floorSeconds, 41) / reports,
           "floors an estimate", target);
}

/// Whether the cost that users are shown is the one measured here.
void checkScoreboard(const std::string& id, const signal::Scenario& scenario)
{
    const Reports work(id, scenario);
    const auto shownSeconds = [&] {
        engine::Progress progress;
        const analyses::Comparison run = analyses::runComparison(
            engine::Source(scenario), {.estimators = {estimators::parseSpec(id)}}, {0, 2}, progress);
        return scoresOf(run, run.span).front().secondsPerEstimate.value() * reports;
    };
    const double ratio = timesAsLong([&] { return work.seconds(); }, shownSeconds, 7);
    report("  its cost on the scoreboard", std::max(ratio, 1 / ratio), "times as much or as little", 1.5);
}

/// On a clean tone, iterative methods stop early.
signal::Scenario gridLike()
{
    return {.offsetHz = 0.03,
            .harmonics = {{.order = 3, .magnitudePct = 3},
                          {.order = 5, .magnitudePct = 4},
                          {.order = 7, .magnitudePct = 2},
                          {.order = 11, .magnitudePct = 1}},
            .interharmonics = {{.frequencyHz = 83, .magnitudePct = 0.5}},
            .noise = signal::Noise{.snrDb = 55}};
}

void onTheGridLikeSignal()
{
    const std::map<std::string, double> targets{{"dft", 1.5},
                                                {"twls", 1.5},
                                                {"twls-tracked", 35},
                                                {"two-window-dft", 35},
                                                {"phase-difference", 25},
                                                {"i-ipdft", 9},
                                                {"taylor-oscillation", 3},
                                                {"ieee-p", 3},
                                                {"adaptive-taylor", 300}};
    for (const estimators::Spec& spec : estimators::builtInEstimators()) {
        const std::string& id = spec.method().id;
        measure(id, ", grid-like", gridLike(), targets.contains(id) ? targets.at(id) : 0);
        checkScoreboard(id, gridLike());
    }
    signal::Scenario interfered = gridLike();
    interfered.interharmonics.push_back({.frequencyHz = 21, .magnitudePct = 10});
    measure("i-ipdft", ", grid-like with a 10 % tone at 21 Hz", interfered, 40);
    measure("adaptive-taylor", ", grid-like with a 10 % tone at 21 Hz", interfered, 0);
}

void adaptiveTaylorOnPlainerSignals()
{
    const std::string id = "adaptive-taylor";
    measure(id, ", clean", {.offsetHz = 0.7}, 60);
    measure(id, ", at 60 dB", {.offsetHz = 0.7, .noise = signal::Noise{.snrDb = 60}}, 0);
    measure(id, ", with a 10 % tone at 21 Hz",
            {.offsetHz = 0.7, .interharmonics = {{.frequencyHz = 21, .magnitudePct = 10}}}, 400);
    measure(id, ", with two tones",
            {.offsetHz = 0.2,
             .interharmonics = {{.frequencyHz = 21.3, .magnitudePct = 10},
                                {.frequencyHz = 83.7, .magnitudePct = 10, .phaseDeg = 57}}},
            800);
}

} // namespace

void estimators()
{
    onTheGridLikeSignal();
    adaptiveTaylorOnPlainerSignals();
}

} // namespace pb::benchmark
