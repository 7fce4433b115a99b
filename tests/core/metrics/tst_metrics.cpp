#include "core/metrics/errors.h"
#include "core/metrics/statistics.h"
#include "core/metrics/tpe.h"
#include "tests/support/analytic.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;

namespace {

using metrics::Metric;
using metrics::TpeWindow;

/// A signal, and how a report of it is off.
struct Case {
    double frequencyHz = 50;
    double harmonic = 0;
    double am = 0;
    double pm = 0;
    double gain = 1;
    double angleRad = 0;
    double biasHz = 0;
};

/// Over the phase of the carrier and of the modulation.
double worstTpe(const Case& c, double rateHz, TpeWindow placement)
{
    double worst = 0;
    for (int step = 0; step < 24; ++step) {
        const double start = step * dsp::pi / 24;
        const Analytic x{.amplitude = [&](double t) { return 1 + cosine(c.am, 5)(t); },
                         .phase = [&](double t) { return dsp::twoPi * c.frequencyHz * t + start + cosine(c.pm, 5)(t); },
                         .extra = cosine(c.harmonic, 3 * c.frequencyHz)};
        const std::vector<double> samples =
            sampled([&](double t) { return x.at(t); }, rateHz, 0, std::llround(0.3 * rateHz));
        for (int n = dsp::nearest(0.03 * rateHz); n < 0.23 * rateHz; n += 5) {
            const double t = n / rateHz;
            const metrics::Sinusoid report{std::polar(c.gain * x.amplitude(t) / dsp::sqrt2, x.phase(t) + c.angleRad),
                                           x.frequencyHz(t) + c.biasHz};
            worst = std::max(worst, tpePercent(std::array{estimators::Window{.samples = samples, .centre = n}}, rateHz,
                                               report, placement)
                                        .value());
        }
    }
    return worst;
}

} // namespace

class TestMetrics : public QObject {
    Q_OBJECT

private slots:
    void errorsAreEstimateLessTruth()
    {
        const signal::Truth truth{.phasor = std::polar(200.0, 3.14), .frequencyHz = 50, .rocofHzPerS = 1};
        const estimators::Estimate estimate{
            .phasor = std::polar(202.0, 3.15), .frequencyHz = 49.9, .rocofHzPerS = 1.25};
        VERIFY_NEAR(*errorOf(Metric::Tve, estimate, truth), 100 * std::sqrt(1 + 1.01 * 1.01 - 2.02 * std::cos(0.01)),
                    1e-9);
        VERIFY_NEAR(*errorOf(Metric::Amplitude, estimate, truth), 1.0, 1e-12);
        VERIFY_NEAR(*errorOf(Metric::Angle, estimate, truth), 0.572957795, 1e-9);
        VERIFY_NEAR(*errorOf(Metric::Fe, estimate, truth), -0.1, 1e-12);
        QCOMPARE(*errorOf(Metric::Rfe, estimate, truth), 0.25);
        QVERIFY(!errorOf(Metric::Tve, estimate, {.phasor = 0.0, .frequencyHz = 50, .rocofHzPerS = 0}));
    }

    void statisticsAreOfSizes()
    {
        metrics::Accumulator errors;
        QVERIFY(!errors.summary());
        errors.add(3);
        errors.add(-4);
        QCOMPARE(errors.summary()->worst, 4.0);
        QCOMPARE(errors.summary()->mean, 3.5);
        QCOMPARE(errors.summary()->rms, std::sqrt(12.5));
        QCOMPARE(metrics::quantile({40, 10, 30, 20, 50}, 0.95), 48.0);
        QCOMPARE(metrics::quantile({7}, 0.95), 7.0);
    }

    void tpeHasTheFiguresOfItsDefinition_data()
    {
        QTest::addColumn<Case>("report");
        QTest::addColumn<double>("forward");
        QTest::addColumn<double>("centred");
        QTest::newRow("exact") << Case{} << 0.0 << 0.0;
        QTest::newRow("third harmonic") << Case{.harmonic = 0.05} << 0.0 << 0.0;
        QTest::newRow("1 % high") << Case{.gain = 1.01} << 0.990 << 0.990;
        QTest::newRow("0.01 rad") << Case{.angleRad = 0.01} << 1.000 << 1.000;
        QTest::newRow("0.1 Hz high") << Case{.biasHz = 0.1} << 0.722 << 0.107;
        QTest::newRow("AM") << Case{.am = 0.1} << 3.65 << 0.564;
        QTest::newRow("PM") << Case{.pm = 0.1} << 0.796 << 0.186;
    }

    void tpeHasTheFiguresOfItsDefinition()
    {
        QFETCH(Case, report);
        QFETCH(double, forward);
        QFETCH(double, centred);
        VERIFY_NEAR(worstTpe(report, 4800, TpeWindow::Forward), forward, 0.03 * forward + 1e-6);
        VERIFY_NEAR(worstTpe(report, 4800, TpeWindow::Centred), centred, 0.03 * centred + 1e-6);
    }

    void roundingTheCycleLetsHarmonicsLeak()
    {
        VERIFY_NEAR(worstTpe({.frequencyHz = 49.5, .harmonic = 0.05}, 4800, TpeWindow::Centred), 0.004, 0.0005);
        VERIFY_NEAR(worstTpe({.frequencyHz = 49.5, .harmonic = 0.05}, 1200, TpeWindow::Centred), 0.12, 0.005);
    }

    void tpeOfThreePhasesIgnoresUnbalance()
    {
        std::vector<std::vector<double>> samples;
        std::vector<estimators::Window> windows;
        for (int k = 0; k < 3; ++k) {
            const Analytic x = plus(tone(50, -k * dsp::twoPi / 3), cosine(0.2, 50, k * dsp::twoPi / 3));
            windows.push_back(
                {.samples = samples.emplace_back(sampled([&](double t) { return x.at(t); }, 4800, -200, 401)),
                 .centre = 200});
        }
        VERIFY_NEAR(*tpePercent(windows, 4800, {.phasor = 1.02 / dsp::sqrt2, .frequencyHz = 50}, TpeWindow::Centred),
                    2 / 1.02, 1e-9);
    }

    void thereIsNoTpeWithoutItsSamples()
    {
        std::vector<double> x = sampled(cosine(1, 50), 4800, 0, 150);
        const std::array windows{estimators::Window{.samples = x, .centre = 75}};
        QVERIFY(tpePercent(windows, 4800, {.phasor = 1, .frequencyHz = 50}, TpeWindow::Centred));
        QVERIFY(!tpePercent(windows, 4800, {.phasor = 1, .frequencyHz = 50}, TpeWindow::Forward));
        QVERIFY(!tpePercent(windows, 4800, {.phasor = 1, .frequencyHz = 0}, TpeWindow::Centred));
        x[70] = std::nan("");
        QVERIFY(!tpePercent(windows, 4800, {.phasor = 1, .frequencyHz = 50}, TpeWindow::Centred));
    }
};

QTEST_GUILESS_MAIN(TestMetrics)
#include "tst_metrics.moc"
