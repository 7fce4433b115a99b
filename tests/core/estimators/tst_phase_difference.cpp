#include "core/estimators/phase_difference.h"
#include "tests/support/analytic.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;

namespace {

namespace pd = estimators::phase_difference;
using dsp::pi;

constexpr std::array amplitudes{100.0, 0.4, 10.0, 3.0,  6.0, 1.5,  3.0, 1.3,  2.1, 0.8,
                                1.1,   0.7, 0.65, 0.15, 0.1, 0.06, 0.4, 0.02, 0.03};

/// Ma and Chen's nineteen orders on a fundamental that has turned `cycles(t)` times.
Function withHarmonics(const Function& cycles)
{
    return [=](double t) {
        double sum = 0;
        for (int h = 1; h <= 19; ++h)
            sum += amplitudes[h - 1] * std::cos(h * (2 * pi * cycles(t) + 0.1));
        return sum;
    };
}

std::string specOf(int algorithm)
{
    return "phase-difference:algorithm=" + std::to_string(algorithm);
}

} // namespace

class TestPhaseDifference : public QObject {
    Q_OBJECT

private slots:
    // An independent prototype's values for orders 1, 2, 3 and 19, with a class 0.1 transformer's error added.
    void recordModeMatchesTheReferenceValues_data()
    {
        QTest::addColumn<bool>("wide");
        QTest::addColumn<int>("algorithm");
        QTest::addColumn<double>("frequencyHz");
        QTest::addColumn<double>("rocof");
        QTest::addColumn<QList<double>>("volts");
        QTest::addColumn<QList<double>>("degrees");
        const auto row = [](bool wide, int algorithm, double f, double rocof, const QList<double>& volts,
                            const QList<double>& degrees) {
            QTest::addRow("%s %d", wide ? "wide" : "steady", algorithm)
                << wide << algorithm << f << rocof << volts << degrees;
        };
        row(false, 1, 50.017568, 0, {0.100008, 0.000539, 0.010025, 0.000038}, {0.2861, 0.4966, 0.6864, 3.8893});
        row(false, 2, 50.017569, 0, {0.100027, 0.000410, 0.010025, 0.000033}, {0.2918, 0.4969, 0.7035, 3.9965});
        row(false, 3, 50.015070, 0.25082, {0.100002, 0.000411, 0.010002, 0.000030}, {0.0862, 0.0864, 0.0866, 0.0893});
        row(false, 4, 50.015068, 0.25109, {0.100002, 0.000411, 0.010002, 0.000030}, {0.0860, 0.0868, 0.0861, 0.0869});
        row(false, 5, 50.015068, 0.25109, {0.100002, 0.000411, 0.010002, 0.000030}, {0.0860, 0.0868, 0.0861, 0.0869});
        row(true, 1, 50.996883, 0, {0.103158, 0.015058, 0.010628, 0.000030}, {0.1343, 0.5972, 0.2203, 0.9637});
        row(true, 2, 50.996942, 0, {0.100694, 0.001466, 0.010634, 0.000040}, {0.1336, 0.2326, 0.2293, 0.9918});
        row(true, 3, 50.997765, -0.08257, {0.100079, 0.001454, 0.010064, 0.000030}, {0.1061, 0.0972, 0.1458, 0.4663});
        row(true, 4, 50.997464, -0.05233, {0.100204, 0.001458, 0.010191, 0.000034}, {0.0907, 0.1468, 0.1006, 0.1767});
        row(true, 5, 50.997568, -0.05233, {0.100000, 0.000403, 0.010000, 0.000030}, {0.0897, 0.0936, 0.0972, 0.1568});
    }

    void recordModeMatchesTheReferenceValues()
    {
        QFETCH(bool, wide);
        QFETCH(int, algorithm);
        QFETCH(double, frequencyHz);
        QFETCH(double, rocof);
        QFETCH(QList<double>, volts);
        QFETCH(QList<double>, degrees);
        const auto cycles = [=](double t) {
            return t * (50 + (wide ? std::cos(0.2 * pi * t) : 0.2 * std::sin(0.2 * pi * t)));
        };
        const std::vector<double> x = sampled(withHarmonics(cycles), 4267, 0, 640);
        const auto spectrum = std::get<pd::Spectrum>(
            pd::measure({.samples = x}, {.sampleRateHz = 4267, .nominalHz = 50, .reportRate = 50},
                        {.algorithm = algorithm, .mode = pd::Mode::Record, .highestOrder = 19}));
        VERIFY_NEAR(spectrum.windowFrequencyHz, frequencyHz, 2e-6);
        VERIFY_NEAR(spectrum.rocofHzPerS.value_or(0), rocof, 2e-5);
        int column = 0;
        for (const int h : {1, 2, 3, 19}) {
            const dsp::Complex peak = spectrum.harmonics.at(h - 1).peak;
            VERIFY_NEAR(std::abs(std::abs(peak) - amplitudes[h - 1]) + 0.001 * amplitudes[h - 1], volts[column], 2e-6);
            VERIFY_NEAR(std::abs(dsp::toDegrees(std::arg(peak) - 0.1 * h)) + 0.086, degrees[column], 2e-4);
            ++column;
        }
    }

    void reportModeFollowsThePhysicalSignal()
    {
        const std::array<Errors, 5> figures{{{.tvePct = 9.2e-2, .feHz = 1.3e-4, .rfeHzPerS = 7.5e-4},
                                             {.tvePct = 6.7e-2, .feHz = 8.7e-5, .rfeHzPerS = 1.0e-4},
                                             {.tvePct = 2.4e-4, .feHz = 5.4e-5, .rfeHzPerS = 7.1e-4},
                                             {.tvePct = 1.7e-3, .feHz = 5.4e-5, .rfeHzPerS = 1.5e-2},
                                             {.tvePct = 3.3e-5, .feHz = 5.6e-5, .rfeHzPerS = 2.5e-4}}};
        const std::array<std::pair<double, double>, 5> worstOrder{
            {{1.6e-2, 3.7}, {1.2e-3, 0.73}, {1.2e-3, 0.25}, {1.2e-3, 0.25}, {4.9e-5, 0.014}}};
        const auto cycles = [](double t) { return 50 * t + std::sin(0.2 * pi * t) / (0.2 * pi); };
        const Function whole = withHarmonics(cycles);
        Analytic signal{[](double) { return 100.0; }, [&](double t) { return 2 * pi * cycles(t) + 0.1; }};
        signal.extra = [&](double t) { return whole(t) - 100 * std::cos(signal.phase(t)); };
        const std::vector<double> x = sampled(whole, 4267, 0, 45'000);

        for (int algorithm = 1; algorithm <= 5; ++algorithm) {
            VERIFY_WITHIN_TWICE(
                (Run{specOf(algorithm), {.sampleRateHz = 4267, .nominalHz = 50, .reportRate = 50}}.worst(
                    signal, times(0.2, 0.1, 100))),
                figures[algorithm - 1]);
            for (const double t : times(0.2, 0.1, 100)) {
                const int centre = dsp::nearest(t * 4267);
                const auto spectrum = std::get<pd::Spectrum>(
                    pd::measure({.samples = x, .centre = centre, .offset = t * 4267 - centre},
                                {.sampleRateHz = 4267, .nominalHz = 50, .reportRate = 50},
                                {.algorithm = algorithm, .mode = pd::Mode::Report, .highestOrder = 19}));
                for (int h = 1; h <= 19; ++h) {
                    const dsp::Complex peak = spectrum.harmonics.at(h - 1).peak;
                    VERIFY_BELOW(std::abs(peak) - amplitudes[h - 1], 2 * worstOrder[algorithm - 1].first);
                    VERIFY_BELOW(dsp::toWrappedDegrees(std::arg(peak) - h * (2 * pi * cycles(t) + 0.1)),
                                 2 * worstOrder[algorithm - 1].second);
                }
            }
        }
    }

    void reportModeHasTheKnownErrorsOnAFundamentalAlone()
    {
        const std::array<std::array<Errors, 4>, 5> figures{{
            {{{.tvePct = 1.7e-2, .feHz = 1.1e-3, .rfeHzPerS = 5.6e-2},
              {.tvePct = 0.15, .feHz = 2.7e-4, .rfeHzPerS = 5.6e-3},
              {.tvePct = 2.1, .feHz = 0.090, .rfeHzPerS = 3.1},
              {.tvePct = 7.1e-3, .feHz = 2.8e-4, .rfeHzPerS = 0.015}}},
            {{{.tvePct = 4.6e-4, .feHz = 3.6e-5, .rfeHzPerS = 1.5e-3},
              {.tvePct = 0.11, .feHz = 1.1e-4, .rfeHzPerS = 1.4e-4},
              {.tvePct = 1.6, .feHz = 0.063, .rfeHzPerS = 2.2},
              {.tvePct = 7.7e-3, .feHz = 3.8e-4, .rfeHzPerS = 0.024}}},
            {{{.tvePct = 4.6e-4, .feHz = 3.6e-5, .rfeHzPerS = 1.6e-3},
              {.tvePct = 2.7e-3, .feHz = 8.6e-6, .rfeHzPerS = 1.4e-4},
              {.tvePct = 0.080, .feHz = 0.063, .rfeHzPerS = 1.9},
              {.tvePct = 9.3e-3, .feHz = 3.8e-4, .rfeHzPerS = 0.030}}},
            {{{.tvePct = 0.22, .feHz = 1.9e-4, .rfeHzPerS = 2.1},
              {.tvePct = 1.7e-2, .feHz = 1.4e-5, .rfeHzPerS = 0.14},
              {.tvePct = 0.027, .feHz = 0.063, .rfeHzPerS = 0.91},
              {.tvePct = 1.2e-2, .feHz = 3.8e-4, .rfeHzPerS = 0.078}}},
            {{{.tvePct = 4.2e-6, .feHz = 1.4e-8, .rfeHzPerS = 6.5e-5},
              {.tvePct = 8.3e-5, .feHz = 2.0e-7, .rfeHzPerS = 6.8e-4},
              {.tvePct = 0.027, .feHz = 0.064, .rfeHzPerS = 0.91},
              {.tvePct = 1.2e-2, .feHz = 3.8e-4, .rfeHzPerS = 0.078}}},
        }};
        const auto unit = [](double) { return 1.0; };
        for (int algorithm = 1; algorithm <= 5; ++algorithm) {
            const Run run{specOf(algorithm), {.sampleRateHz = 4800, .nominalHz = 50, .reportRate = 50}};
            const auto& [offNominal, ramp, modulation, noisy] = figures[algorithm - 1];
            Errors worst;
            for (int step = -10; step <= 10; ++step)
                worst.keepWorst(run.worst(tone(50 + 0.5 * step, 0.3), times(0.2, 0.0103, 40)));
            VERIFY_WITHIN_TWICE(worst, offNominal);
            VERIFY_WITHIN_TWICE(run.worst({unit, [](double t) { return 2 * pi * (48 * t + t * t / 2) + 0.3; }},
                                          times(0.2, 0.0103, 380)),
                                ramp);
            VERIFY_WITHIN_TWICE(
                run.worst({unit, [](double t) { return 2 * pi * 50 * t + cosine(0.1, 5)(t); }}, times(0.2, 0.0103, 40)),
                modulation);
            VERIFY_WITHIN_TWICE(run.rms(plus(tone(50, 0.3), noise(60, 1)), times(0.2, 0.2, 200)), noisy);
        }
    }

    void absentOrdersStaySmallAndOrdersNearNyquistAreLeftOff()
    {
        const Analytic signal = plus(tone(50.3), noise(60, 4));
        const std::vector<double> x = sampled([&](double t) { return signal.at(t); }, 2000, 0, 400);
        const auto spectrum = std::get<pd::Spectrum>(
            pd::measure({.samples = x, .centre = 200}, {.sampleRateHz = 2000, .nominalHz = 50, .reportRate = 50},
                        {.algorithm = 5, .mode = pd::Mode::Report, .highestOrder = 50}));
        QCOMPARE(spectrum.harmonics.size(), 19U);
        QVERIFY(std::ranges::count(spectrum.harmonics, false, &pd::Harmonic::found) > 3);
        for (const pd::Harmonic& harmonic : std::span(spectrum.harmonics).subspan(1))
            VERIFY_BELOW(std::abs(harmonic.peak), 5e-4);
    }

    void tooFewSamplesAreNeverPadded()
    {
        const std::vector<double> x = sampled(cosine(1, 49), 4267, 0, 609);
        const pd::Options options{.algorithm = 5, .mode = pd::Mode::Record, .highestOrder = 1};
        QVERIFY(std::holds_alternative<pd::Spectrum>(
            pd::measure({.samples = x}, {.sampleRateHz = 4267, .nominalHz = 50, .reportRate = 50}, options)));
        QVERIFY(std::holds_alternative<estimators::Failure>(pd::measure(
            {.samples = std::span(x).first(608)}, {.sampleRateHz = 4267, .nominalHz = 50, .reportRate = 50}, options)));
    }
};

QTEST_GUILESS_MAIN(TestPhaseDifference)
#include "tst_phase_difference.moc"
