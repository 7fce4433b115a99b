#include "core/estimators/two_window_dft.h"
#include "core/metrics/statistics.h"
#include "tests/support/analytic.h"
#include "tests/support/checks.h"

#include <random>

using namespace pb;
using namespace pb::test;

namespace {

using dsp::toRadians;
using estimators::two_window::Tone;

Analytic published(double f, double thirdDeg, double fifthDeg, double startDeg = 40)
{
    return plus(plus(tone(f, toRadians(startDeg)), cosine(0.05, 3 * f, toRadians(thirdDeg))),
                cosine(0.02, 5 * f, toRadians(fifthDeg)));
}

std::optional<Tone> paperTone(const Analytic& signal, double rateHz, int passLimit)
{
    const std::vector<double> x =
        sampled([&](double t) { return signal.at(t); }, rateHz, 0, std::llround(0.027 * rateHz) + 4);
    const auto result = measure(x, 0, {.sampleRateHz = rateHz, .nominalHz = 50, .reportRate = 50},
                                estimators::two_window::Options{estimators::two_window::Mode::Paper, passLimit});
    return std::holds_alternative<Tone>(result) ? std::optional(std::get<Tone>(result)) : std::nullopt;
}

struct Miss {
    double hz;
    double amplitude;
    double degrees;
};

std::optional<Miss> paperMiss(const Analytic& signal, double f, double rateHz, int passLimit)
{
    const std::optional<Tone> found = paperTone(signal, rateHz, passLimit);
    if (!found)
        return std::nullopt;
    return Miss{.hz = std::abs(found->frequencyHz - f),
                .amplitude = std::abs(std::abs(found->peak) - 1),
                .degrees = std::abs(dsp::toDegrees(std::arg(found->peak) - signal.phase(0)))};
}

/// Of the runs that do not fail, over all 144 pairs of harmonic phases 30° apart.
std::vector<Miss> overGrid(double f, double rateHz, double startDeg)
{
    std::vector<Miss> misses;
    for (int third = 0; third < 360; third += 30) {
        for (int fifth = 0; fifth < 360; fifth += 30) {
            if (const std::optional<Miss> miss = paperMiss(published(f, third, fifth, startDeg), f, rateHz, 6))
                misses.push_back(*miss);
        }
    }
    return misses;
}

double quantileOf(const std::vector<Miss>& misses, double Miss::*member, double share)
{
    std::vector<double> values;
    std::ranges::transform(misses, std::back_inserter(values), member);
    return metrics::quantile(values, share);
}

} // namespace

class TestTwoWindowDft : public QObject {
    Q_OBJECT

private slots:
    void onePassIsExactOnAPureTone()
    {
        for (int step = 0; step <= 20; ++step) {
            const double f = 45 + 0.5 * step;
            const Miss miss = paperMiss(tone(f, toRadians(40)), f, 25'600, 1).value();
            VERIFY_BELOW(miss.hz + miss.amplitude + miss.degrees, 1e-8);
        }
    }

    void matchesTheFixedVector()
    {
        for (const auto& [f, hz, amplitude, degrees, passes] :
             std::vector<std::tuple<double, double, double, double, int>>{{48, 48.0008369, 0.99999125, 39.997305, 6},
                                                                          {49, 49.0006795, 0.99998780, 39.997873, 6},
                                                                          {50, 50, 1, 40, 1},
                                                                          {51, 50.9995367, 0.99999461, 40.001455, 6},
                                                                          {52, 51.9991571, 0.99998335, 40.002627, 6}}) {
            const Tone found = paperTone(published(f, 60, 30), 25'600, 6).value();
            VERIFY_NEAR(found.frequencyHz, hz, 1e-5);
            VERIFY_NEAR(std::abs(found.peak), amplitude, 1e-7);
            VERIFY_NEAR(dsp::toDegrees(std::arg(found.peak)), degrees, 1e-4);
            QCOMPARE(found.passes, passes);
        }
    }

    // Medians, then maxima, of frequency, amplitude and phase error over the harmonics' phases, to 20 %.
    void matchesTheSpreadOverHarmonicPhases_data()
    {
        QTest::addColumn<double>("rateHz");
        QTest::addColumn<QList<double>>("frequencies");
        QTest::addColumn<QList<double>>("expected");
        using L = QList<double>;
        const L range{45, 46, 47, 48, 49, 51, 52, 53, 54, 55};
        QTest::newRow("48 Hz") << 25'600.0 << L{48} << L{4.7e-4, 1.1e-5, 1.4e-3, 7.6e-3, 2.5e-5, 2.3e-2};
        QTest::newRow("49 Hz") << 25'600.0 << L{49} << L{4.4e-4, 1.3e-5, 1.3e-3, 3.9e-3, 2.2e-5, 1.2e-2};
        QTest::newRow("51 Hz") << 25'600.0 << L{51} << L{2.9e-4, 2.5e-6, 8.2e-4, 2.9e-3, 1.1e-5, 8.3e-3};
        QTest::newRow("52 Hz") << 25'600.0 << L{52} << L{2.9e-4, 1.2e-5, 8.2e-4, 4.7e-3, 2.2e-5, 1.3e-2};
        QTest::newRow("2000 Hz") << 2000.0 << range << L{1.9e-2, 1.8e-3, 6.2e-2, 7.2e-2, 2.6e-3, 0.21};
        QTest::newRow("4800 Hz") << 4800.0 << range << L{2.4e-3, 2.1e-4, 7.4e-3, 1.9e-2, 4.8e-4, 6.1e-2};
        QTest::newRow("12800 Hz") << 12'800.0 << range << L{6.3e-4, 3.7e-5, 1.9e-3, 1.5e-2, 8.2e-5, 4.7e-2};
        QTest::newRow("25600 Hz") << 25'600.0 << range << L{3.5e-4, 9.7e-6, 1.0e-3, 1.6e-2, 7.5e-5, 4.9e-2};
    }

    void matchesTheSpreadOverHarmonicPhases()
    {
        QFETCH(double, rateHz);
        QFETCH(QList<double>, frequencies);
        QFETCH(QList<double>, expected);
        std::vector<Miss> misses;
        for (const double f : frequencies)
            std::ranges::copy(overGrid(f, rateHz, 40), std::back_inserter(misses));
        VERIFY_NEAR(static_cast<double>(misses.size()) / 144 / static_cast<double>(frequencies.size()),
                    rateHz == 2000 ? 0.97 : 1, rateHz == 2000 ? 0.01 : 0);
        int column = 0;
        for (const double share : {0.5, 1.0}) {
            for (const auto member : {&Miss::hz, &Miss::amplitude, &Miss::degrees}) {
                VERIFY_WITHIN_SHARE(quantileOf(misses, member, share), expected[column], 0.2);
                ++column;
            }
        }
    }

    void matchesTheMediansInNoise()
    {
        std::mt19937 random(1);
        std::uniform_real_distribution<double> anyAngle(0, 360);
        for (const double f : {48, 50, 52}) {
            std::vector<Miss> misses;
            for (unsigned run = 0; run < 600; ++run) {
                if (const auto miss =
                        paperMiss(plus(published(f, anyAngle(random), anyAngle(random)), noise(50, run)), f, 25'600, 6))
                    misses.push_back(*miss);
            }
            VERIFY_BETWEEN(quantileOf(misses, &Miss::hz, 0.5), 0.75 * 1.8e-2, 1.25 * 1.9e-2);
            VERIFY_BETWEEN(quantileOf(misses, &Miss::amplitude, 0.5), 0.75 * 0.95e-4, 1.25 * 1.1e-4);
            VERIFY_BETWEEN(quantileOf(misses, &Miss::degrees, 0.5), 0.75 * 5.3e-2, 1.25 * 5.6e-2);
        }
    }

    void paperModeBreaksDownNearAPeak()
    {
        for (const auto& [startDeg, badShare] :
             std::vector<std::pair<double, double>>{{90, 0}, {35, 0}, {20, 0.28}, {10, 0.59}, {0, 0.99}}) {
            const auto good =
                std::ranges::count_if(overGrid(49, 25'600, startDeg), [](const Miss& miss) { return miss.hz <= 0.01; });
            VERIFY_NEAR(1 - static_cast<double>(good) / 144, badShare, 0.03);
        }
    }

    // Twice the prototype's figures, but no tighter than 1e-4 %, 1e-6 Hz and 1e-4 Hz/s.
    void reportModeRejectsHarmonicsOffNominal()
    {
        for (const auto& [rateHz, nominalHz, figures] : std::vector<std::tuple<double, double, Errors>>{
                 {2000, 50, {.tvePct = 2.8e-3, .feHz = 3.5e-4, .rfeHzPerS = 3.0e-2}},
                 {2000, 60, {.tvePct = 4.8e-3, .feHz = 8.6e-4, .rfeHzPerS = 5.7e-2}},
                 {4800, 50, {.tvePct = 8.3e-5, .feHz = 9.5e-6, .rfeHzPerS = 6.9e-4}},
                 {4800, 60, {.tvePct = 1.5e-4, .feHz = 2.2e-5, .rfeHzPerS = 1.9e-3}},
                 {12'800, 50, {.tvePct = 2.3e-5, .feHz = 3.1e-7, .rfeHzPerS = 1.8e-5}},
                 {25'600, 60, {.tvePct = 1.0e-5, .feHz = 7.4e-8, .rfeHzPerS = 5.6e-6}}}) {
            Errors worst;
            for (int step = -10; step <= 10; ++step)
                worst.keepWorst(
                    Run{"two-window-dft", {.sampleRateHz = rateHz, .nominalHz = nominalHz, .reportRate = 50}}.worst(
                        published(nominalHz + 0.5 * step, 60, 30), times(0.1, 0.00103, 20)));
            VERIFY_WITHIN_TWICE(worst, figures);
        }
    }

    void reportModeHasTheKnownErrorsOnOtherSignals()
    {
        const Run run{"two-window-dft", {.sampleRateHz = 4800, .nominalHz = 50, .reportRate = 50}};
        const double start = toRadians(40);
        const Analytic ramp{[](double) { return 1.0; },
                            [=](double t) { return dsp::twoPi * (48 * t + t * t / 2) + start; }};
        VERIFY_WITHIN_TWICE(run.worst(ramp, times(0.2, 0.0103, 380)),
                            (Errors{.tvePct = 2.0e-2, .feHz = 1.6e-3, .rfeHzPerS = 4.0e-2}));
        VERIFY_WITHIN_TWICE(
            run.worst(plus(plus(tone(49, start), cosine(0.1, 98)), cosine(0.1, 0)), times(0.1, 0.00103, 20)),
            (Errors{.tvePct = 4.3e-5, .feHz = 9.7e-6, .rfeHzPerS = 4.6e-4}));
        VERIFY_WITHIN_TWICE(run.rms(plus(tone(50, start), noise(60, 1)), times(0.1, 0.1003, 500)),
                            (Errors{.tvePct = 1.2e-2, .feHz = 1.6e-3, .rfeHzPerS = 0.14}));
        VERIFY_WITHIN_SHARE(run.worst(plus(tone(50, start), cosine(0.1, 25)), times(0.1, 0.00103, 40)).tvePct, 5.9,
                            0.05);
    }
};

QTEST_GUILESS_MAIN(TestTwoWindowDft)
#include "tst_two_window_dft.moc"
