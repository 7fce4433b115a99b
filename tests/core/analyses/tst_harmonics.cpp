#include "core/analyses/harmonics/harmonics.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

using namespace pb;
using namespace pb::test;

namespace {

analyses::HarmonicAnalysis analyse(const signal::Scenario& scenario,
                                   const std::optional<standards::TransformerClass>& transformer = {})
{
    engine::Progress progress;
    const engine::Source source(scenario);
    return analyses::analyseHarmonics(source, {.transformer = transformer}, source.span(), progress);
}

} // namespace

class TestHarmonics : public QObject {
    Q_OBJECT

private slots:
    // A step spreads some energy over the orders, but no spectrum can hold more than the waveform does.
    void aFaultGivesNoImpossibleSpectrum()
    {
        const engine::Source source({.durationS = 1,
                                     .steps = {{.timeS = 0.3, .magnitudePct = 400, .angleDeg = -60},
                                               {.timeS = 0.7, .magnitudePct = -400, .angleDeg = 60}}});
        engine::Progress progress;
        const analyses::HarmonicAnalysis analysis =
            analyses::analyseHarmonics(source, {.reportRate = 100}, source.span(), progress);
        for (const std::vector<analyses::HarmonicSpectrum>& spectra : analysis.spectra) {
            for (const analyses::HarmonicSpectrum& spectrum : spectra)
                VERIFY_BELOW(thdPercent(spectrum).value_or(0), 100);
            QVERIFY(!spectra[10].empty() && !spectra[50].empty());
        }
    }

    // A window 0.03 % off its cycles would leak about 0.02 % of the fundamental into order 2.
    void theIecWindowIsSynchronisedAtAnyRate()
    {
        for (const double nominalHz : {50, 60}) {
            for (const double sampleRateHz : {960.0, 1600.0, 4267.0}) {
                for (const double offsetHz : {-1.7, 0.2, 0.93}) {
                    const analyses::HarmonicAnalysis a =
                        analyse({.nominalHz = nominalHz,
                                 .sampleRateHz = sampleRateHz,
                                 .durationS = 0.2,
                                 .offsetHz = offsetHz,
                                 .harmonics = {{.order = 5, .magnitudePct = 6, .phaseDeg = 40}}});
                    QVERIFY(a.errors.back().size() >= 7);
                    for (const analyses::OrderError& error : a.errors.back()) {
                        VERIFY_BELOW(error.amplitudePct, 0.005);
                        VERIFY_BELOW(error.angleDeg.value_or(0), 0.02);
                    }
                }
            }
        }
    }

    // At 49 Hz the bins are 4.9 Hz apart. Bin 71 touches order 7; bins 72 and 78 lie between it and order 8.
    void subgroupsGatherTheirBins()
    {
        const analyses::HarmonicAnalysis a =
            analyse({.durationS = 0.2,
                     .magnitude = 100,
                     .offsetHz = -1,
                     .harmonics = {{.order = 7, .magnitudePct = 4}},
                     .interharmonics = {{.frequencyHz = 71 * 4.9, .magnitudePct = 3, .phaseDeg = 10},
                                        {.frequencyHz = 72 * 4.9, .magnitudePct = 0.6, .phaseDeg = 50},
                                        {.frequencyHz = 78 * 4.9, .magnitudePct = 0.8}}});
        const analyses::HarmonicSpectrum& spectrum = a.spectra.back().front();
        VERIFY_NEAR(spectrum.at(6).magnitude, 4, 0.005);
        VERIFY_NEAR(spectrum[6].subgroup.value(), 5, 0.005);
        VERIFY_NEAR(spectrum[6].interharmonicSubgroup.value(), 1, 0.005);
        VERIFY_BELOW(spectrum[7].subgroup.value() + spectrum[5].interharmonicSubgroup.value(), 0.005);
    }

    void everyMethodReadsEachOrderAndThd()
    {
        for (const double nominalHz : {50, 60}) {
            const analyses::HarmonicAnalysis a =
                analyse({.nominalHz = nominalHz,
                         .sampleRateHz = 128 * nominalHz,
                         .durationS = 0.5,
                         .harmonics = {{.order = 3, .magnitudePct = 4, .phaseDeg = 60},
                                       {.order = 50, .magnitudePct = 3, .phaseDeg = -100}}});
            QCOMPARE(a.orders(), 50U);
            for (const std::vector<analyses::HarmonicSpectrum>& spectra : a.spectra) {
                const analyses::HarmonicSpectrum& s = spectra.at(3);
                VERIFY_NEAR(s[2].magnitude, 4.0, 1e-6);
                VERIFY_NEAR(dsp::toDegrees(s[49].angleRad.value()), -100.0, 1e-4);
                VERIFY_NEAR(s[49].frequencyHz.value(), 50 * nominalHz, 1e-4);
                VERIFY_NEAR(analyses::thdPercent(s).value(), 5.0, 1e-6);
                QVERIFY(!s[6].angleRad);
            }
        }
    }

    void anglesTurnWithTheOrderOffNominal()
    {
        const analyses::HarmonicAnalysis a = analyse(
            {.durationS = 0.5, .offsetHz = 0.3, .harmonics = {{.order = 5, .magnitudePct = 4, .phaseDeg = 10}}});
        VERIFY_NEAR(dsp::toDegrees(a.spectra[4][2][4].angleRad.value()), 10 + 360 * 5 * 0.3 * 0.2, 1e-3);
        VERIFY_BELOW(a.errors[4][4].angleDeg.value(), 1e-3);
    }

    void errorsAreHeldAgainstClassIWithTheTransformerAdded()
    {
        const signal::Scenario voltage{
            .durationS = 0.3, .harmonics = {{.order = 3, .magnitudePct = 10}, {.order = 5, .magnitudePct = 2}}};
        const std::vector<analyses::OrderError> errors =
            analyse(voltage, standards::harmonicLimits().transformers[2]).errors[4];
        VERIFY_NEAR(errors[2].amplitudePct, 0.05, 1e-9);
        VERIFY_NEAR(errors[2].limitPct, 0.5, 1e-9);
        VERIFY_NEAR(errors[2].angleDeg.value(), 20.0 / 60, 1e-6);
        VERIFY_NEAR(errors[4].limitPct, 0.1, 1e-9);
        QCOMPARE(errors[3].limitPct, 0.05);
        signal::Scenario current = voltage;
        current.unit = "A";
        QCOMPARE(analyse(current).errors[4][4].limitPct, 0.15);
    }

    void aToneBetweenOrdersFailsTheLimit()
    {
        QVERIFY(analyse({.durationS = 0.3, .interharmonics = {{.frequencyHz = 102, .magnitudePct = 5}}})
                    .errors[4][1]
                    .shareOfLimit > 10);
    }

    void slowSamplingIsSaid()
    {
        VERIFY_CONTAINS(warningsOf(analyse({.sampleRateHz = 2000, .durationS = 0.3}).warnings), "orders up to 19");
    }
};

QTEST_GUILESS_MAIN(TestHarmonics)
#include "tst_harmonics.moc"
