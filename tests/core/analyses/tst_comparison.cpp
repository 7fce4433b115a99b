#include "core/analyses/comparison/score.h"
#include "core/io/scenario_file.h"
#include "tests/support/analytic.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

using namespace pb;
using namespace pb::test;

namespace {

using metrics::Metric;

analyses::Comparison run(const engine::Source& source, const char* spec, int rate = 50)
{
    engine::Progress progress;
    return analyses::runComparison(source, {{estimators::parseSpec(spec)}, rate}, source.span(), progress);
}

io::Recording recordingOf(const std::vector<io::Segment>& segments, const std::vector<Function>& channels)
{
    io::Recording recording{.nominalHz = 50, .segments = segments};
    for (const Function& x : channels) {
        std::vector<double>& values = recording.analog.emplace_back().values;
        for (std::size_t n = 0; n < recording.samples(); ++n)
            values.push_back(x(recording.timeS(n)));
    }
    return recording;
}

engine::Source sourceOf(const io::Recording& recording, const engine::Selection& selection = {})
{
    return {std::make_shared<const io::Recording>(recording), selection};
}

} // namespace

class TestComparison : public QObject {
    Q_OBJECT

private slots:
    void anglesAreAgainstTheNominalCosine()
    {
        const analyses::Comparison c = run(engine::Source({.angleDeg = 20, .offsetHz = 0.25}), "twls-tracked", 30);
        QCOMPARE(c.timeline->size(), 150U);
        for (std::size_t i = 0; i < c.timeline->size(); ++i) {
            QCOMPARE(c.timeline->timesS[i], static_cast<double>(i) / 30);
            VERIFY_BELOW(std::abs(c.traces[0].frames[i].estimate()->phasor -
                                  std::polar(100.0, dsp::toRadians(20 + 90 * c.timeline->timesS[i]))),
                         1e-8);
        }
    }

    // A one-cycle DFT passes a tone off by d cycles with the gain sinc(d), and its image with sinc(2 + d).
    void theScoreboardHasTheDftsAnalyticError()
    {
        const analyses::Comparison c = run(engine::Source({.offsetHz = 1}), "dft");
        const analyses::Score score = scoresOf(c, c.span).front();
        const double droop = 1 - dsp::sinc(0.02);
        const double image = dsp::sinc(2.02);
        VERIFY_WITHIN_SHARE(score.error(Metric::Tve)->worst, 100 * (droop + image), 0.005);
        VERIFY_WITHIN_SHARE(score.error(Metric::Tve)->rms, 100 * std::hypot(droop, image), 0.005);
        QCOMPARE(score.invalid, 0U);
        QCOMPARE(score.margin->metric, Metric::Fe);
        QCOMPARE(score.margin->shareOfLimit, score.error(Metric::Fe)->worst / 0.005);
        QCOMPARE(c.traces[0].latencyS, 0.02);
        QCOMPARE(scoresOf(c, {1, 2}).front().frames, 51U);
    }

    void theMarginLeavesOutARampsEnds()
    {
        const analyses::Comparison c = run(engine::Source(io::presetScenario("ramp")), "twls-tracked");
        const analyses::Score score = scoresOf(c, c.span).front();
        QVERIFY(score.error(Metric::Rfe)->worst > 0.4);
        VERIFY_BELOW(score.margin->shareOfLimit, 0.01);
    }

    void reuseAndThreadsDoNotChangeAResult()
    {
        const engine::Source source(io::presetScenario("fault"));
        const analyses::ComparisonSettings settings{estimators::defaultLineUp(), 400};
        engine::Progress progress;
        qputenv("PHASORBENCH_THREADS", "1");
        const analyses::Comparison fresh = analyses::runComparison(source, settings, {0.5, 2}, progress);
        qputenv("PHASORBENCH_THREADS", "5");
        const analyses::Comparison earlier = analyses::runComparison(source, settings, {0, 1}, progress);
        const analyses::Comparison reused = analyses::runComparison(source, settings, {0.5, 2}, progress, &earlier);
        qunsetenv("PHASORBENCH_THREADS");
        QVERIFY(fresh.tpeFloorPct == reused.tpeFloorPct);
        for (std::size_t t = 0; t < fresh.traces.size(); ++t) {
            for (std::size_t i = 0; i < fresh.timeline->size(); ++i) {
                for (const Metric metric : {Metric::Tve, Metric::Rfe, Metric::Tpe})
                    QVERIFY(fresh.traces[t].error(metric, i) == reused.traces[t].error(metric, i));
            }
        }
        const analyses::Comparison other =
            analyses::runComparison(engine::Source(signal::Scenario{}), settings, {0.5, 1}, progress, &earlier);
        VERIFY_BELOW(scoresOf(other, other.span).front().error(Metric::Tve)->worst, 1e-9);
    }

    void aMovingSpanSeldomMakesSamples()
    {
        const engine::Source source(io::presetScenario("noise"));
        const analyses::ComparisonSettings settings{.estimators = {estimators::parseSpec("twls")}};
        engine::Progress progress;
        analyses::Comparison moving = analyses::runComparison(source, settings, {0, 2}, progress);
        int made = 0;
        for (int frame = 1; frame <= 100; ++frame) {
            const engine::TimeSpan span{0.02 * frame, 2 + 0.02 * frame};
            analyses::Comparison next = analyses::runComparison(source, settings, span, progress, &moving);
            made += next.waveform != moving.waveform ? 1 : 0;
            moving = std::move(next);
        }
        // Each time, half a second is made ahead.
        QCOMPARE(made, 4);
        const analyses::Comparison fresh = analyses::runComparison(source, settings, moving.span, progress);
        QCOMPARE(moving.timeline->size(), fresh.timeline->size());
        for (std::size_t i = 0; i < fresh.timeline->size(); ++i) {
            for (const Metric metric : {Metric::Tve, Metric::Tpe})
                QVERIFY(moving.traces[0].error(metric, i).value() == fresh.traces[0].error(metric, i));
        }
    }

    void oneEstimatorThatCannotRunLeavesTheOthers()
    {
        engine::Progress progress;
        const analyses::Comparison c = analyses::runComparison(
            engine::Source({.sampleRateHz = 400}),
            {{estimators::parseSpec("twls:cycles=1,order=4"), estimators::parseSpec("dft")}}, {0, 1}, progress);
        QVERIFY(!c.traces[0].problem.empty());
        QCOMPARE(scoresOf(c, c.span)[0].invalid, 51U);
        QCOMPARE(scoresOf(c, c.span)[1].invalid, 0U);
    }

    void badRatesAndCancellingStopTheRun()
    {
        const engine::Source source(signal::Scenario{});
        VERIFY_REFUSED(run(source, "dft", 6401), "up to the sampling rate of 6400 Hz");
        engine::Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(engine::Cancelled, static_cast<void>(analyses::runComparison(
                                                        source, {estimators::defaultLineUp()}, {0, 1}, progress)));
    }

    void aRecordingsAnglesAndInstantsFollowItsClock()
    {
        io::Recording recording = recordingOf({{0, 2000, 0, 2000}}, {cosine(1, 50, 0.5)});
        recording.clock = {1'600'000'000, 0.2137};
        const analyses::Comparison c = run(sourceOf(recording), "twls");
        VERIFY_NEAR(c.timeline->timesS.front(), 0.0063, 1e-12);
        VERIFY_BELOW(std::abs(c.traces[0].frames[10].estimate()->phasor -
                              std::polar(1 / dsp::sqrt2, 0.5 - dsp::twoPi * 50 * 0.2137)),
                     1e-9);
        QVERIFY(!c.traces[0].error(Metric::Tve, 10));
        VERIFY_BELOW(c.traces[0].error(Metric::Tpe, 10).value(), 1e-7);
    }

    void nothingIsEstimatedOverEndsGapsSlowSegmentsOrMissingSamples()
    {
        io::Recording recording =
            recordingOf({{0, 1000, 0, 2000}, {1000, 1000, 0.8, 2000}, {2000, 40, 1.3, 200}}, {cosine(1, 50)});
        recording.analog[0].values[400] = std::nan("");
        const analyses::Comparison c = run(sourceOf(recording), "twls");
        for (std::size_t i = 0; i < c.timeline->size(); ++i) {
            const double t = c.timeline->timesS[i];
            const bool clear = ((t > 0.01 && t < 0.49) || (t > 0.81 && t < 1.29)) && std::abs(t - 0.2) > 0.01;
            QCOMPARE(c.traces[0].frames[i].estimate() != nullptr, clear);
            VERIFY_BELOW(c.traces[0].frames[i].tpePct.value_or(0), 1e-7);
        }
        const analyses::Score score = scoresOf(c, c.span).front();
        QCOMPARE(score.failures.at(estimators::Failure::MissingSamples), 1U);
        QCOMPARE(score.failures.at(estimators::Failure::CannotRun), 10U);
    }

    void skewIsCorrectedOnEachPhase()
    {
        const std::array skewsS{0.0, 841e-6, -37.5e-6};
        std::vector<Function> phases;
        for (int k = 0; k < 3; ++k)
            phases.emplace_back([=](double t) { return cosine(1, 50.5, -k * dsp::twoPi / 3)(t + skewsS[k]); });
        io::Recording recording = recordingOf({{0, 1200, 0, 1200}}, phases);
        for (int k = 0; k < 3; ++k)
            recording.analog[k].skewS = skewsS[k];
        const analyses::Frame frame = run(sourceOf(recording, {{0, 1, 2}}), "twls-tracked").traces[0].frames[25];
        VERIFY_BELOW(std::abs(frame.estimate()->phasor - dsp::Complex(0, 1 / dsp::sqrt2)), 1e-9);
        VERIFY_BELOW(frame.tpePct.value(), 1e-7);
    }

    // Sampling locked to a swinging frequency, 32 to a cycle, with stamps rounded to the microsecond.
    void unevenSamplingAddsUnderAHundredthOfAPercent()
    {
        const Analytic x{[](double) { return 1.0; },
                         [](double t) { return dsp::twoPi * 50 * t + 0.8 * std::sin(dsp::twoPi * 0.5 * t); }};
        std::vector<double> stamps;
        io::Recording recording{.nominalHz = 50, .analog = {{}}};
        for (double t = 0; t < 2;) {
            stamps.push_back(std::round(t * 1e6) * 1e-6);
            recording.analog[0].values.push_back(x.at(t));
            t += 1 / (32 * x.frequencyHz(t));
        }
        recording.segments = io::segmentsFromStamps(stamps, 1e-6);
        QCOMPARE(recording.segments.size(), 1U);
        const analyses::Comparison c = run(sourceOf(recording), "twls-tracked");
        for (std::size_t i = 2; i + 2 < c.timeline->size(); ++i)
            VERIFY_BELOW(100 * std::abs(c.traces[0].frames[i].estimate()->phasor * dsp::sqrt2 -
                                        std::polar(1.0, x.phase(c.timeline->timesS[i]))),
                         0.01);
    }

    void theNominalFrequencyIsInferredOrAskedFor()
    {
        for (const double frequencyHz : {47.0, 50.0, 53.5, 57.0, 60.0, 400.0}) {
            io::Recording recording = recordingOf({{0, 2000, 0, 4000}}, {cosine(1, frequencyHz)});
            recording.nominalHz = 0;
            if (frequencyHz > 100)
                VERIFY_REFUSED(sourceOf(recording), "Give the nominal frequency");
            else
                QCOMPARE(sourceOf(recording).nominalHz(), frequencyHz < 55 ? 50.0 : 60.0);
        }
    }

    void channelsAreJudgedByTheirSamples()
    {
        const double third = dsp::twoPi / 3;
        io::Recording recording =
            recordingOf({{0, 1000, 0, 2000}}, {cosine(230, 0), cosine(5, 50), noise(40, 1), cosine(100, 50),
                                               cosine(100, 50, -third), cosine(100, 50, third)});
        for (io::AnalogChannel& channel : recording.analog)
            channel.unit = &channel == &recording.analog[1] ? "A" : "volt";
        recording.analog[3] = {"Bus", "", "", "volt", 0, io::Side::Secondary, 40, recording.analog[3].values};
        const io::ChannelSurvey survey = io::surveyChannels(recording, 50);
        QCOMPARE(survey.preferred, io::ChannelSet{3});
        QCOMPARE(survey.threePhaseSets, (std::vector<io::ChannelSet>{{3, 4, 5}}));
        QCOMPARE(io::parseChannelSet(recording, "bus, 5,Channel 6"), (io::ChannelSet{3, 4, 5}));
        VERIFY_REFUSED(io::parseChannelSet(recording, "7"), "numbered 1 to 6");
        VERIFY_REFUSED(io::parseChannelSet(recording, "1,2"), "one channel, or three");
        VERIFY_REFUSED(sourceOf(recording, {{1, 4, 5}}), "same unit");
        VERIFY_CONTAINS(warningsOf(sourceOf(recording, {{2}}).warnings()), "does not look like a 50 Hz waveform");
        QCOMPARE(sourceOf(recording, {{3}, {}, io::Side::Primary}).waveform({}, 0)->stretches[0].phases[0].samples[0],
                 4000.0);
        VERIFY_REFUSED(sourceOf(recording, {{4}, {}, io::Side::Primary}), "no transformer ratio");
    }
};

QTEST_GUILESS_MAIN(TestComparison)
#include "tst_comparison.moc"
