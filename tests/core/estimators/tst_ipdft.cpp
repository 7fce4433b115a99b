#include "tests/support/analytic.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;

class TestIpdft : public QObject {
    Q_OBJECT

private slots:
    // Ferrero, Pegoraro and Toscani, 2017: one phase at 1 kHz over two cycles, from 45 to 55 Hz.
    void ipdftHasThePublishedWorstErrors()
    {
        Errors worst;
        for (int step = -10; step <= 10; ++step)
            worst.keepWorst(Run{"ipdft:cycles=2", {.sampleRateHz = 1000, .nominalHz = 50, .reportRate = 50}}.worst(
                tone(50 + 0.5 * step), times(0, 0.001, 1000)));
        VERIFY_WITHIN_SHARE(worst.tvePct, 0.376, 0.02);
        VERIFY_WITHIN_SHARE(worst.feHz, 0.3395, 0.02);
    }

    // An independent prototype reaches 0.012 % and 1.9 mHz with the tone at 25 Hz, and under 0.3 mHz further out.
    void iteratingRemovesAnInterferer()
    {
        for (const double toneHz : {10, 15, 20, 25, 75, 80, 90, 100}) {
            Errors worst;
            for (const double f : {47.5, 50.0, 52.5})
                worst.keepWorst(Run{"i-ipdft", {.sampleRateHz = 6400, .nominalHz = 50, .reportRate = 50}}.worst(
                    plus(tone(f), cosine(0.1, toneHz)), times(0, 0.02, 50)));
            VERIFY_BELOW(worst.tvePct, 2 * 0.012);
            VERIFY_BELOW(worst.feHz, 2 * (toneHz == 25 ? 1.9e-3 : 0.3e-3));
        }
        QVERIFY((Run{"i-ipdft:rounds=0", {.sampleRateHz = 6400, .nominalHz = 50, .reportRate = 50}}
                     .worst(plus(tone(50), cosine(0.1, 25)), times(0, 0.02, 50))
                     .feHz > 0.1));
    }

    void aToneExactlyOnABinIsNoSingularity()
    {
        for (const double toneHz : {50.0 / 3, 250.0 / 3, 100.0})
            VERIFY_BELOW((Run{"i-ipdft", {.sampleRateHz = 6400, .nominalHz = 50, .reportRate = 50}}
                              .worst(plus(tone(50, 1), cosine(0.1, toneHz)), times(0, 0.02, 10))
                              .tvePct),
                         1e-3);
    }
};

QTEST_GUILESS_MAIN(TestIpdft)
#include "tst_ipdft.moc"
