#include "core/analyses/comparison/dynamic_tpe.h"
#include "core/analyses/comparison/ranking.h"
#include "core/analyses/comparison/score.h"
#include "core/engine/phasor_set.h"
#include "core/estimators/registry.h"
#include "core/signal/noise.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;

namespace {

using analyses::Comparison;
using estimators::Failure;
using metrics::Metric;

Comparison run(const engine::Source& source, const std::vector<std::string>& specs,
               analyses::ComparisonSettings settings = {})
{
    std::ranges::transform(specs, std::back_inserter(settings.estimators),
                           [](const auto& spec) { return estimators::parseSpec(spec); });
    engine::Progress progress;
    return analyses::runComparison(source, settings, source.span(), progress);
}

/// One trace, whose reports are the truth times `factor`.
Comparison ofTheTruth(const signal::Scenario& scenario, int reportRate = 50, dsp::Complex factor = 1)
{
    Comparison c = run(engine::Source(scenario), {"dft"}, {.reportRate = reportRate});
    for (std::size_t i = 0; i < c.timeline->size(); ++i)
        c.traces[0].frames[i] = {
            estimators::Estimate{factor * c.timeline->truth[i].phasor, c.timeline->truth[i].frequencyHz}};
    engine::Progress progress;
    fillDynamicTpe(c.traces, *c.waveform, progress);
    return c;
}

double worstOf(const Comparison& c, Metric metric, std::size_t trace = 0)
{
    return scoresOf(c, c.span)[trace].error(metric).value().worst;
}

/// Two seconds of a recording on a 50 Hz system. `sampleAt` is given the angle and a number of unit noise.
engine::Source recorded(double rateHz, const std::function<double(double angleRad, double noise)>& sampleAt)
{
    io::Recording recording{.nominalHz = 50, .analog = {{.unit = "V"}}};
    for (int n = 0; n < 2 * rateHz; ++n)
        recording.analog[0].values.push_back(sampleAt(dsp::twoPi * 50 * n / rateHz, signal::gaussianAt(7, 0, n)));
    recording.segments = {{0, recording.analog[0].values.size(), 0, rateHz}};
    return {std::make_shared<const io::Recording>(recording), {}};
}

std::size_t validIn(const Comparison& c, engine::TimeSpan range)
{
    const analyses::Score score = scoresOf(c, range).front();
    return score.frames - score.invalid;
}

} // namespace

class TestRanking : public QObject {
    Q_OBJECT

private slots:
    void aDeadLineHasNoPhasorAndAWeakOrDistortedOneHas()
    {
        for (const double rateHz : {600.0, 1000.0, 4267.0, 12'800.0}) {
            const auto valid = [&](const std::function<double(double, double)>& sampleAt) {
                return validIn(run(recorded(rateHz, sampleAt), {"dft"}), {0.1, 1.89});
            };
            QCOMPARE(valid([](double, double noise) { return noise; }), 0U);
            QCOMPARE(valid([](double, double noise) { return 500 + std::round(0.4 * noise); }), 0U);
            QCOMPARE(valid([](double a, double noise) { return std::sin(a / 17) + 1e-3 * noise; }), 0U);
            QCOMPARE(valid([](double a, double) { return std::cos(a) + 1.2 * std::cos(0.4 * a); }), 90U);
            QCOMPARE(valid([](double a, double) { return 1e-3 * std::cos(1.1 * a); }), 90U);
            QCOMPARE(valid([](double a, double noise) { return std::cos(a) + 0.22 * noise; }), 90U);
            QCOMPARE(valid([](double a, double) {
                         return std::cos(1.01 * a) + 2 * std::cos(3.03 * a) + std::sin(5.05 * a);
                     }),
                     90U);
        }
    }

    void aBreakerEndsTheReportsAndAFaultDoesNot()
    {
        constexpr double secondRad = dsp::twoPi * 50.3;
        const Comparison opened =
            run(recorded(1200, [](double a, double noise) { return (a < secondRad ? std::cos(a) : 0) + 1e-3 * noise; }),
                {"dft"});
        QCOMPARE(validIn(opened, {0.1, 1}), 46U);
        QCOMPARE(validIn(opened, {1.03, 2}), 0U);
        QCOMPARE(rankingOf(opened, opened.span).entries[0].declined, 0U);

        const Comparison faulted =
            run(recorded(1200,
                         [](double a, double) {
                             return a < secondRad ? std::cos(a)
                                                  : 20 * (std::exp((secondRad - a) / 15) - std::cos(a - secondRad));
                         }),
                {"dft"});
        QCOMPARE(std::ranges::count(faulted.dead, true), 0);
    }

    void thePhasorDiagramShowsNoArrowForNoise()
    {
        const engine::PhasorProbe probe(recorded(3200, [](double, double noise) { return noise; }), {});
        for (const double timeS : {0.3, 0.7, 1.1, 1.5})
            QCOMPARE(probe.at(timeS).phases.at(0).value_or(0), dsp::Complex());
    }

    void aReportUnderTheThresholdIsInvalid()
    {
        const engine::Source source({.durationS = 1, .magnitude = 10, .steps = {{0.5, -50, 0}}});
        const Comparison c = run(source, {"twls"}, {.threshold = 6});
        QCOMPARE(validIn(c, {0, 0.47}), 24U);
        QCOMPARE(scoresOf(c, {0.53, 1}).front().failures.at(Failure::UnderThreshold), 23U);
    }

    // An independent prototype's figures, in %. Its spline is coarser than the polynomial here, hence 5 %.
    void dynamicTpeMatchesThePrototype()
    {
        const std::vector<std::string> specs{"dft", "twls-tracked", "phase-difference"};
        const Comparison slow = run(engine::Source({.durationS = 2, .am = signal::Modulation{10, 2}}), specs);
        const Comparison fast = run(engine::Source({.durationS = 2, .am = signal::Modulation{10, 5}}), specs);
        for (std::size_t t = 0; t < specs.size(); ++t) {
            VERIFY_WITHIN_SHARE(worstOf(slow, Metric::DynamicTpe, t), worstOf(slow, Metric::Tve, t), 0.05);
            VERIFY_WITHIN_SHARE(worstOf(fast, Metric::DynamicTpe, t), (std::array{0.470, 0.0055, 1.65}.at(t)), 0.05);
        }
    }

    void dynamicTpeReadsAConstantErrorAtAnyRateAndOnThreePhases()
    {
        const dsp::Complex factor = std::polar(1.003, 0.004);
        for (const int rate : {10, 25, 50, 70, 200}) {
            for (const int phases : {1, 3}) {
                const signal::Scenario scenario{.sampleRateHz = 4267,
                                                .phases = phases,
                                                .durationS = 2,
                                                .offsetHz = -4.3,
                                                .pm = signal::Modulation{0.1, rate / 20.0 > 2 ? 2 : rate / 20.0},
                                                .harmonics = {{3, 5, 0}}};
                VERIFY_WITHIN_SHARE(worstOf(ofTheTruth(scenario, rate, factor), Metric::DynamicTpe),
                                    100 * std::abs(1.0 - 1.0 / factor), 0.01);
            }
        }
    }

    // A triangle over N samples a cycle passes √(4/3N) of the noise, and a Rayleigh variable's p95 is 1.73 times its
    // RMS.
    void theFloorIsWhatExactReportsReadInNoise()
    {
        const Comparison c = ofTheTruth({.durationS = 40, .noise = signal::Noise{60}});
        const analyses::Ranking ranking = rankingOf(c, c.span);
        const double expectedPct = 0.1 * std::sqrt(4.0 / 3 / 128) * 1.73;
        VERIFY_WITHIN_SHARE(ranking.entries[0].figures.at(Metric::DynamicTpe).p95, expectedPct, 0.06);
        VERIFY_WITHIN_SHARE(ranking.floorPct.value(), expectedPct, 0.06);
    }

    void aStepMakesItRingAndIsLeftOutOfTheRanking()
    {
        const Comparison c = ofTheTruth({.durationS = 1, .steps = {{0.507, 10, 10}}});
        VERIFY_BETWEEN(worstOf(c, Metric::DynamicTpe), 1, 10);
        VERIFY_BELOW(rankingOf(c, c.span).entries[0].figures.at(Metric::DynamicTpe).p95, 0.1);
    }

    void anInterharmonicRaisesTheFloorAboveWhatItAdds()
    {
        for (const Comparison& c : {ofTheTruth({.durationS = 1, .interharmonics = {{27, 5, 0}}}),
                                    ofTheTruth({.durationS = 1, .interharmonics = {{83, 5, 0}}})}) {
            double floorPct = 0;
            for (const analyses::Frame& frame : c.traces[0].frames)
                floorPct = std::max(floorPct, frame.dynamicTpe.value_or(metrics::DynamicTpe()).floorPct);
            VERIFY_BETWEEN(worstOf(c, Metric::DynamicTpe), 0.1, floorPct);
        }
    }

    void nobodyWinsByDecliningTheHardReports()
    {
        const auto swinging = [](double a, double) { return (1 + 0.1 * std::cos(a / 10)) * std::cos(a); };
        Comparison c = run(recorded(3200, swinging), {"dft", "phase-difference", "twls"});
        for (std::size_t i = 40; i < 45; ++i)
            c.traces[2].frames[i] = {Failure::NoConvergence};
        const analyses::Ranking ranking = rankingOf(c, c.span);
        QCOMPARE(ranking.entries[2].declined, 5U);
        QVERIFY(!ranking.ofContender(2, Metric::DynamicTpe));
        // The longer window loses more of the record's ends, and so does the shorter with it.
        const std::size_t ofLonger = scoresOf(c, c.span)[1].error(Metric::DynamicTpe)->count;
        QVERIFY(ofLonger < scoresOf(c, c.span)[0].error(Metric::DynamicTpe)->count);
        QCOMPARE(ranking.ofContender(0, Metric::DynamicTpe).value().summary.count, ofLonger);
    }

    void aLimitWithNothingToHoldAgainstIsUntested()
    {
        Comparison c = ofTheTruth({.durationS = 1});
        QVERIFY(scoresOf(c, c.span)[0].untested.empty());
        std::get<estimators::Estimate>(c.traces[0].frames[9].outcome).rocofHzPerS = std::nan("");
        QCOMPARE(scoresOf(c, c.span)[0].untested, std::vector{Metric::Rfe});
    }
};

QTEST_GUILESS_MAIN(TestRanking)
#include "tst_ranking.moc"
