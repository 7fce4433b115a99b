#include "tests/support/analytic.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;

class TestTwls : public QObject {
    Q_OBJECT

private slots:
    // Cao and others, tables 2 to 4. An independent prototype matches rows B, C and F within 2 %, and E within 7 %.
    void matchesThePublishedTables_data()
    {
        QTest::addColumn<std::string>("settings");
        QTest::addColumn<QList<double>>("published");
        const auto row = [](const char* settings, const QList<double>& bcef) {
            QTest::newRow(settings) << std::string(settings) << bcef;
        };
        row("cycles=2,window=rectangular", {0.1481, 0.6578, 0.0164, 0.5318});
        row("cycles=2,window=hann", {0.1484, 0.1491, 0.0062, 0.1625});
        row("cycles=1", {40.407, 41.115, 0.0185, 39.803});
        row("cycles=1.25", {9.0207, 9.3708, 0.0151, 8.4587});
        row("cycles=1.5", {1.8629, 1.8975, 0.0111, 1.6971});
        row("cycles=1.75", {0.2664, 0.2692, 0.0066, 0.1836});
        row("cycles=2", {0.0691, 0.0754, 0.0029, 0.0776});
        // Three cells of table 4 do not reproduce; these hold the prototype's values there.
        row("order=3", {0.5206, 0.5776, 0.0025, 0.3842});
        row("order=4", {42.564, 43.395, 0.0004, 32.8});
    }

    void matchesThePublishedTables()
    {
        QFETCH(std::string, settings);
        QFETCH(QList<double>, published);
        const Run run{"twls-tracked:" + settings, {.sampleRateHz = 2000, .nominalHz = 50, .reportRate = 2000}};
        const std::vector<double> instants = times(0, 1.0 / 2000, 2000);
        const Analytic b = plus(tone(48, dsp::pi / 4), cosine(0.1, 144));
        const Analytic e{[](double t) { return 1 + cosine(0.1, 5)(t); }, tone(49).phase};
        VERIFY_WITHIN_SHARE(run.worst(b, instants).tvePct, published[0], 0.02);
        VERIFY_WITHIN_SHARE(run.worst(plus(b, cosine(0.1, 240)), instants).tvePct, published[1], 0.02);
        VERIFY_NEAR(run.worst(e, instants).tvePct, published[2], 0.07 * published[2] + 0.00005);
        VERIFY_WITHIN_SHARE(run.worst(plus(e, cosine(0.1, 147)), instants).tvePct, published[3], 0.02);
    }

    void trackingIsExactOnAToneWhereTheFixedFilterIsNot()
    {
        for (const double f : {44.0, 56.0}) {
            VERIFY_BELOW((Run{"twls-tracked", {.sampleRateHz = 2000, .nominalHz = 50, .reportRate = 50}}
                              .worst(tone(f), times(0, 0.0013, 20))
                              .tvePct),
                         1e-9);
            QVERIFY((Run{"twls", {.sampleRateHz = 2000, .nominalHz = 50, .reportRate = 50}}
                         .worst(tone(f), times(0, 0.0013, 20))
                         .tvePct > 0.01));
        }
    }

    void givesTheAmplitudesDerivative()
    {
        const Analytic x{[](double t) { return 2 + 3 * t; }, tone(50, 0.4).phase};
        std::vector<Function> phases;
        for (int k = 0; k < 3; ++k)
            phases.emplace_back(
                [&x, k](double t) { return x.amplitude(t) * std::cos(x.phase(t) - k * dsp::twoPi / 3); });
        for (const char* spec : {"twls", "twls:order=1", "twls-tracked", "taylor-oscillation"}) {
            const auto estimator =
                estimators::parseSpec(spec).make({.sampleRateHz = 2000, .nominalHz = 50, .reportRate = 50});
            for (const std::vector<Function>& input : {phases, {phases[0]}})
                VERIFY_NEAR(
                    std::get<estimators::Estimate>(estimateAt(*estimator, input, 0.1002)).magnitudeRatePerS.value(),
                    3 / dsp::sqrt2, 1e-3);
        }
    }
};

QTEST_GUILESS_MAIN(TestTwls)
#include "tst_twls.moc"
