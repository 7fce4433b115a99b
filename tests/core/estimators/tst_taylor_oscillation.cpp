#include "tests/support/analytic.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;

namespace {

constexpr estimators::Sampling sampling{.sampleRateHz = 3750, .nominalHz = 50, .reportRate = 50};

Analytic swing(double am, double pm, double frequencyHz)
{
    return {[=](double t) { return 1 + cosine(am, frequencyHz)(t); },
            [=](double t) { return dsp::twoPi * 50 * t + 0.3 + cosine(pm, frequencyHz)(t); }};
}

} // namespace

class TestTaylorOscillation : public QObject {
    Q_OBJECT

private slots:
    // The figures of an independent prototype, which hold to 5 %.
    void hasTheKnownErrors_data()
    {
        QTest::addColumn<Analytic>("signal");
        QTest::addColumn<Errors>("expected");
        QTest::newRow("45 Hz") << tone(45) << Errors{.tvePct = 0.0657, .feHz = 6.47e-4, .rfeHzPerS = 0.694};
        QTest::newRow("48 Hz") << tone(48) << Errors{.tvePct = 1.71e-3, .feHz = 2.39e-5, .rfeHzPerS = 0.0180};
        QTest::newRow("52 Hz") << tone(52) << Errors{.tvePct = 1.72e-3, .feHz = 7.76e-5, .rfeHzPerS = 0.0195};
        QTest::newRow("55 Hz") << tone(55) << Errors{.tvePct = 0.0667, .feHz = 4.53e-3, .rfeHzPerS = 0.841};
        QTest::newRow("2 Hz swing") << swing(0.1, 0.1, 2)
                                    << Errors{.tvePct = 2.84e-4, .feHz = 7.28e-6, .rfeHzPerS = 0.0196};
        QTest::newRow("5 Hz swing") << swing(0.1, 0.1, 5)
                                    << Errors{.tvePct = 0.0107, .feHz = 3.39e-4, .rfeHzPerS = 0.733};
    }

    void hasTheKnownErrors()
    {
        QFETCH(Analytic, signal);
        QFETCH(Errors, expected);
        const Errors worst = Run{"taylor-oscillation", sampling}.worst(signal, times(0, 1.0 / 3750, 3750));
        VERIFY_WITHIN_SHARE(worst.tvePct, expected.tvePct, 0.05);
        VERIFY_WITHIN_SHARE(worst.feHz, expected.feHz, 0.05);
        VERIFY_WITHIN_SHARE(worst.rfeHzPerS, expected.rfeHzPerS, 0.05);
    }

    void eachBaselineIsExactOnItsOwnModelOnly()
    {
        const auto cubic = [](double t) { return 0.5 * t - 20 * t * t + 300 * t * t * t; };
        const Analytic amplitudeMoves{[&](double t) { return 1 + cubic(t); }, tone(50, 0.3).phase};
        const Analytic phaseMoves{[](double) { return 1.0; },
                                  [&](double t) { return tone(50, 0.3).phase(t) + cubic(t); }};
        const Run am{"taylor-oscillation:model=am", sampling};
        const Run pm{"taylor-oscillation:model=pm", sampling};
        VERIFY_BELOW(am.worst(amplitudeMoves, {0}).tvePct, 1e-8);
        VERIFY_BELOW(pm.worst(phaseMoves, {0}).tvePct, 1e-8);
        VERIFY_BELOW(pm.worst(phaseMoves, {0}).rfeHzPerS, 1e-5);
        QVERIFY(am.worst(phaseMoves, {0}).tvePct > 0.1);
        QVERIFY(pm.worst(amplitudeMoves, {0}).tvePct > 0.1);
    }
};

QTEST_GUILESS_MAIN(TestTaylorOscillation)
#include "tst_taylor_oscillation.moc"
