#include "core/analyses/oscillation/oscillation.h"
#include "core/io/scenario_file.h"
#include "core/metrics/statistics.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

using namespace pb;
using namespace pb::test;

namespace {

using signal::Modulation;

analyses::OscillationAnalysis analyse(const signal::Scenario& scenario, int rate = 50)
{
    engine::Progress progress;
    const engine::Source source(scenario);
    return analyses::analyseOscillation(source, source.span(), rate, progress);
}

signal::Scenario patentModel(double f)
{
    return {.sampleRateHz = 3750,
            .durationS = 2,
            .angleDeg = dsp::toDegrees(0.3),
            .am = Modulation{.depth = 10, .frequencyHz = f},
            .pm = Modulation{.depth = 0.1, .frequencyHz = f}};
}

} // namespace

class TestOscillation : public QObject {
    Q_OBJECT

private slots:
    void theFitIsWithinOnePercentInNoise()
    {
        int seed = 0;
        for (const double f : {0.2, 0.5, 1.0, 2.3, 5.0}) {
            for (const double depthPct : {10.0, 1.0}) {
                const analyses::OscillationAnalysis a =
                    analyse({.sampleRateHz = 2000,
                             .durationS = 5 / f,
                             .offsetHz = 0.07,
                             .am = Modulation{.depth = depthPct, .frequencyHz = f, .phaseDeg = 30},
                             .pm = Modulation{.depth = depthPct / 200, .frequencyHz = f, .phaseDeg = -70},
                             .harmonics = {{.order = 3, .magnitudePct = 2}},
                             .noise = signal::Noise{.snrDb = 60, .seed = ++seed}});
                VERIFY_WITHIN_SHARE(a.fit.frequencyHz.value(), f, 0.01);
                VERIFY_WITHIN_SHARE(a.fit.amplitudeDepthPct.value(), depthPct, 0.02);
                VERIFY_WITHIN_SHARE(a.fit.angleDepthRad.value(), depthPct / 200, 0.02);
                VERIFY_NEAR(a.fit.amplitudePhaseDeg.value(), 30.0, 1.5);
                VERIFY_NEAR(a.fit.anglePhaseDeg.value(), -70.0, 1.5);
            }
        }
    }

    void theFitGivesTheDampingRatio()
    {
        for (const double ratio : {0.02, 0.1, 0.25}) {
            const double decay = ratio * dsp::twoPi * 0.8 / std::sqrt(1 - ratio * ratio);
            const analyses::OscillationAnalysis a =
                analyse({.sampleRateHz = 2000,
                         .angleDeg = 25,
                         .am = Modulation{.depth = 8, .frequencyHz = 0.8, .decayPerS = decay},
                         .noise = signal::Noise{.snrDb = 60}});
            VERIFY_WITHIN_SHARE(a.fit.dampingRatio.value(), ratio, 0.02);
            VERIFY_NEAR(a.fit.signalPhaseDeg.value(), 25.0, 0.02);
            QVERIFY(!a.fit.anglePhaseDeg);
        }
    }

    void itSaysWhenThereIsNoOscillation()
    {
        std::vector<signal::Scenario> still{
            {.offsetHz = 1.3, .harmonics = {{.order = 2, .magnitudePct = 5}, {.order = 3, .magnitudePct = 10}}},
            {.steps = {{.timeS = 2, .magnitudePct = 10, .angleDeg = 10}}},
            {.ramp = signal::Ramp{}},
            io::presetScenario("fault")};
        for (int seed = 0; seed < 12; ++seed)
            still.push_back({.sampleRateHz = 1000,
                             .durationS = seed % 2 == 0 ? 3 : 0.6,
                             .noise = signal::Noise{.snrDb = 30, .seed = seed}});
        for (const signal::Scenario& scenario : still) {
            const analyses::OscillationAnalysis a = analyse(scenario);
            VERIFY_CONTAINS(QString::fromStdString(a.verdict.text()), "No oscillation");
            QVERIFY(!a.found() && !a.fit.amplitudeDepthPct);
        }
        VERIFY_REFUSED(analyse({.durationS = 0.2}), "too little");
    }

    // An independent prototype, over 2 s with a report at every sample.
    void theSoundFormulaHasTheKnownValues()
    {
        for (const auto& [f, expected] :
             std::vector<std::pair<double, double>>{{0.5, 0.5000}, {1, 0.9996}, {2, 1.9968}, {5, 4.951}})
            VERIFY_WITHIN_SHARE(analyse(patentModel(f), 3750).sound.frequencyHz.value(), expected, 2e-4);
    }

    // At 5 Hz it reads 1 % low, which over 5 s would put its phase some 45° off. At 1 Hz it is 0.04 % low.
    void theSoundFormulaGivesNoPhaseThatHasSlipped()
    {
        const analyses::OscillationEstimate fast = analyse({.am = Modulation{10, 5}}).sound;
        QVERIFY(fast.frequencyHz && !fast.amplitudePhaseDeg && !fast.amplitudeDepthPct);
        const analyses::OscillationEstimate slow = analyse({.am = Modulation{10, 1}}).sound;
        VERIFY_NEAR(slow.amplitudePhaseDeg.value(), 0, 1);
        VERIFY_NEAR(slow.amplitudeDepthPct.value(), 10, 0.05);
    }

    // An independent prototype has no real root at 9 % of reports. Its 5th and 95th percentiles are 0.6 and 1.7 times
    // the truth.
    void thePublishedFormulaIsFragile()
    {
        const analyses::OscillationAnalysis a = analyse(patentModel(2), 3750);
        std::vector<double> ratios;
        for (const std::optional<double> frequencyHz : a.publishedFrequencyHz) {
            if (frequencyHz)
                ratios.push_back(*frequencyHz / 2);
        }
        VERIFY_NEAR(a.undefinedShare(), 0.09, 0.02);
        VERIFY_NEAR(metrics::quantile(ratios, 0.05), 0.6, 0.1);
        VERIFY_NEAR(metrics::quantile(ratios, 0.95), 1.7, 0.2);
        VERIFY_NEAR(a.published.signalPhaseDeg.value(), dsp::toDegrees(0.3), 7.4);
        VERIFY_NEAR(a.published.amplitudeDepthPct.value(), 10.0, 0.01);
    }

    // The peaks are those of a 0.2 s running RMS of the raw samples. The swing slows, so the whole record has no one
    // frequency.
    void aRealPowerSwingIsFoundAfterItsFault()
    {
        SKIP_WITHOUT_PUBLIC_RECORDINGS();
        const engine::Source source(
            std::make_shared<const io::Recording>(io::readRecording(publicRecordings() + "ru-dfr-power-swing/2.cfg")),
            {});
        engine::Progress progress;
        VERIFY_WITHIN_SHARE(analyses::analyseOscillation(source, {10.2, 16.3}, 50, progress).fit.frequencyHz.value(),
                            4 / (15.628 - 10.789), 0.01);

        const analyses::OscillationAnalysis a = analyses::analyseOscillation(source, source.span(), 50, progress);
        std::vector peaksS{4.806, 5.546, 6.639, 7.665, 8.690, 9.724, 10.789, 11.894, 13.078, 14.323, 15.628};
        std::erase_if(peaksS, [&](double t) { return t < a.analysed().fromS || t > a.analysed().toS; });
        QVERIFY(a.analysed().fromS > 4 && peaksS.size() >= 3);
        VERIFY_WITHIN_SHARE(a.fit.frequencyHz.value(),
                            static_cast<double>(peaksS.size() - 1) / (peaksS.back() - peaksS.front()), 0.02);
    }
};

QTEST_GUILESS_MAIN(TestOscillation)
#include "tst_oscillation.moc"
