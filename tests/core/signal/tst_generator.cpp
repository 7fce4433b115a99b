#include "core/signal/generator.h"
#include "core/signal/scenario_schema.h"
#include "core/signal/waveform.h"
#include "tests/support/checks.h"

#include <numeric>

using namespace pb;
using namespace pb::test;

namespace {

using dsp::toRadians;
using dsp::twoPi;
using signal::Generator;
using signal::Instant;
using signal::Scenario;

/// Every smooth movement of the fundamental at once.
Scenario moving()
{
    return {.angleDeg = 33,
            .offsetHz = 0.7,
            .ramp = signal::Ramp{.rateHzPerS = -0.8, .startS = 0.3, .durationS = 1},
            .swing = signal::Swing{.depthHz = 0.4, .frequencyHz = 0.7, .phaseDeg = 25},
            .am = signal::Modulation{.depth = 10, .frequencyHz = 2, .phaseDeg = 15, .decayPerS = 0.3},
            .pm = signal::Modulation{.depth = 0.2, .frequencyHz = 3, .phaseDeg = -50}};
}

} // namespace

class TestGenerator : public QObject {
    Q_OBJECT

private slots:
    void samplesFollowTheFormula()
    {
        Scenario s = moving();
        s.phases = 3;
        s.steps = {{.timeS = 0.6, .magnitudePct = 10, .angleDeg = -20}};
        s.harmonics = {{.order = 5, .magnitudePct = 4, .phaseDeg = 30}};
        s.interharmonics = {{.frequencyHz = 81, .magnitudePct = 3, .phaseDeg = 10}};
        s.dc = {.magnitudePct = 40, .startS = 0.2, .timeConstantS = 0.1};
        s.unbalance = {.negativePct = 2, .negativeDeg = 40, .zeroPct = 1, .zeroDeg = -70};
        const std::vector<std::vector<double>> x = Generator(s).samples(0, 12'000);
        for (int n = 0; n < 12'000; n += 37) {
            const double t = n / 6400.0;
            const double run = std::clamp(t - 0.3, 0.0, 1.0);
            const double carrier =
                twoPi * (50.7 * t - 0.8 * (run * run / 2 + std::max(t - 1.3, 0.0)) +
                         0.4 * (std::sin(twoPi * 0.7 * t + toRadians(25)) - std::sin(toRadians(25))) / (twoPi * 0.7));
            const double level =
                (t >= 0.6 ? 1.1 : 1) * (1 + 0.1 * std::exp(-0.3 * t) * std::cos(twoPi * 2 * t + toRadians(15)));
            const double angle =
                carrier + toRadians(t >= 0.6 ? 13 : 33) + 0.2 * std::cos(twoPi * 3 * t + toRadians(-50));
            for (int k = 0; k < 3; ++k) {
                const double turn = k * twoPi / 3;
                const double expected =
                    level * (std::cos(angle - turn) + 0.02 * std::cos(angle + turn + toRadians(40)) +
                             0.01 * std::cos(angle + toRadians(-70))) +
                    0.04 * std::cos(5 * (carrier - turn) + toRadians(30)) +
                    0.03 * std::cos(twoPi * 81 * t + toRadians(10) - turn) +
                    (t >= 0.2 ? 0.4 * std::exp((0.2 - t) / 0.1) * std::cos(turn) : 0);
                VERIFY_NEAR(x[k][n], 100 * dsp::sqrt2 * expected, 1e-8);
            }
        }
    }

    void theTruthIsTheSignalAndItsDerivatives()
    {
        Scenario s = moving();
        s.repeatS = 1.5;
        const Generator generator(s);
        const auto phasorAt = [&](double t) { return generator.truth(Instant().plus(t)).phasor; };
        for (int n = 11; n < 50'000; n += 397) {
            constexpr double h = 1e-5;
            const double t = n / 6400.0;
            const signal::Truth truth = generator.truth(Instant::ofTick(n, 6400));
            VERIFY_NEAR(generator.samples(n, 1)[0][0],
                        dsp::sqrt2 * (truth.phasor * std::polar(1.0, twoPi * 50 * t)).real(), 1e-8);
            VERIFY_NEAR(truth.frequencyHz, 50 + std::arg(phasorAt(t + h) / phasorAt(t - h)) / (2 * h * twoPi), 1e-6);
            VERIFY_NEAR(truth.magnitudeRatePerS, (std::abs(phasorAt(t + h)) - std::abs(phasorAt(t - h))) / (2 * h),
                        1e-4);
            VERIFY_NEAR(truth.rocofHzPerS,
                        (generator.truth(Instant().plus(t + h)).frequencyHz -
                         generator.truth(Instant().plus(t - h)).frequencyHz) /
                            (2 * h),
                        1e-5);
        }
    }

    void aRepeatingRampKeepsItsPhase()
    {
        const Generator generator(
            {.repeatS = 1.5, .ramp = signal::Ramp{.rateHzPerS = 0.77, .startS = 0.2, .durationS = 1.1}});
        for (const double turn : {1.5, 3.0, 4.5, 6.0})
            VERIFY_BELOW(std::abs(generator.truth(Instant().plus(turn + 1e-7)).phasor -
                                  generator.truth(Instant().plus(turn - 1e-7)).phasor),
                         1e-3);
        VERIFY_NEAR(generator.truth(Instant().plus(1.6)).frequencyHz, 50.847, 1e-12);
        VERIFY_NEAR(generator.truth(Instant().plus(2.9)).frequencyHz, 50.0, 1e-12);
    }

    void unbalanceIsPartOfOnePhaseButNotOfThePositiveSequence()
    {
        Scenario s{.unbalance = signal::Unbalance{.negativePct = 3, .negativeDeg = 0, .zeroPct = 2, .zeroDeg = 0}};
        VERIFY_NEAR(std::abs(Generator(s).truth({}).phasor), 105.0, 1e-12);
        s.phases = 3;
        VERIFY_NEAR(std::abs(Generator(s).truth({}).phasor), 100.0, 1e-12);
    }

    void phaseIsExactAfterADay()
    {
        // 50.125 Hz makes a whole number of cycles in a day, so the day's end must look like its start.
        const Generator generator(
            {.sampleRateHz = 100'000, .offsetHz = 0.125, .harmonics = {{.order = 50, .magnitudePct = 10}}});
        const std::vector<double> start = generator.samples(0, 500)[0];
        const std::vector<double> end = generator.samples(86'400LL * 100'000, 500)[0];
        for (std::size_t n = 0; n < start.size(); ++n)
            VERIFY_NEAR(end[n], start[n], 1e-10);
        VERIFY_BELOW(std::arg(generator.truth({.seconds = 86'402}).phasor) - dsp::pi / 2, 1e-13);
    }

    void blocksDoNotChangeASample()
    {
        Scenario s = moving();
        s.noise = {.snrDb = 40, .seed = 5};
        s.harmonics = {{.order = 7, .magnitudePct = 3}};
        const Generator generator(s);
        const std::vector<double> whole = generator.samples(-100, 1000)[0];
        for (const int size : {1, 7, 333}) {
            std::vector<double> pieces;
            for (int first = -100; first < 900; first += size)
                std::ranges::copy(generator.samples(first, std::min(size, 900 - first))[0], std::back_inserter(pieces));
            QVERIFY(pieces == whole);
        }
        const signal::Waveform earlier = generateWaveform(generator, 0, 0.1);
        QVERIFY(generateWaveform(generator, 0.05, 0.2, &earlier).stretches[0].phases[0].samples ==
                generateWaveform(generator, 0.05, 0.2).stretches[0].phases[0].samples);
    }

    void noiseIsWhiteGaussianAndOfTheStatedPower()
    {
        constexpr int count = 200'000;
        const auto noiseOf = [](int seed, int phase) {
            std::vector<double> x =
                Generator({.phases = 3, .noise = signal::Noise{.snrDb = 40, .seed = seed}}).samples(0, count)[phase];
            std::ranges::transform(x, Generator({.phases = 3}).samples(0, count)[phase], x.begin(), std::minus());
            return x;
        };
        const auto meanProduct = [](const std::vector<double>& a, const std::vector<double>& b, int lag) {
            return std::inner_product(a.begin() + lag, a.end(), b.begin(), 0.0) / count;
        };
        // 40 dB below 100 V RMS is 1 V RMS. Each tolerance is four standard errors.
        std::vector<double> a = noiseOf(1, 0);
        VERIFY_NEAR(meanProduct(a, a, 0), 1.0, 0.013);
        VERIFY_BELOW(meanProduct(a, a, 1), 0.009);
        VERIFY_BELOW(meanProduct(a, noiseOf(1, 1), 0), 0.009);
        VERIFY_BELOW(meanProduct(a, noiseOf(2, 0), 0), 0.009);
        std::ranges::transform(a, a, a.begin(), std::multiplies());
        VERIFY_NEAR(meanProduct(a, a, 0), 3.0, 0.09);
    }

    void theConverterRoundsAndClips()
    {
        const double step = 100 * dsp::sqrt2 * 0.5 / 128;
        const std::vector<double> x = Generator({.adc = signal::Adc{.bits = 8, .fullScalePct = 50}}).samples(0, 128)[0];
        VERIFY_NEAR(std::ranges::max(x), 127 * step, 1e-12);
        VERIFY_NEAR(std::ranges::min(x), -128 * step, 1e-12);
        VERIFY_NEAR(x[30], step * std::round(100 * dsp::sqrt2 * std::cos(twoPi * 30 / 128) / step), 1e-12);
    }

    void whatCannotBeGeneratedIsRefusedWithTheReason()
    {
        VERIFY_REFUSED(Generator({.sampleRateHz = 1000, .harmonics = {{.order = 10, .magnitudePct = 1}}}),
                       "Harmonic 10 reaches 500 Hz, at or above the Nyquist");
        VERIFY_REFUSED(Generator({.sampleRateHz = 1000,
                                  .ramp = signal::Ramp{.rateHzPerS = 3, .startS = 0, .durationS = 2},
                                  .harmonics = {{.order = 9, .magnitudePct = 1}}}),
                       "504 Hz");
        VERIFY_REFUSED(Generator({.interharmonics = {{.frequencyHz = 3200, .magnitudePct = 1}}}), "Nyquist");
        VERIFY_REFUSED(Generator({.interharmonics = {{.frequencyHz = 50, .magnitudePct = 1}}}),
                       "the fundamental itself");
        VERIFY_REFUSED(Generator({.sampleRateHz = 399}), "8 samples a cycle");
        VERIFY_REFUSED(Generator({.sampleRateHz = 100'001}), "sample_rate_hz");
        VERIFY_REFUSED(Generator({.phases = 2}), "1 or 3");
        VERIFY_REFUSED(Generator({.magnitude = std::nan("")}), "magnitude");
        VERIFY_REFUSED(Generator({.steps = {{.timeS = 1, .magnitudePct = -150, .angleDeg = 0}}}), "below zero");
        VERIFY_REFUSED(Generator({.repeatS = 1, .steps = {{.timeS = 2, .magnitudePct = 10, .angleDeg = 0}}}),
                       "repeat_s");
        VERIFY_REFUSED(Generator({.ramp = signal::Ramp{.rateHzPerS = -10, .startS = 0, .durationS = 6}}), "above 0 Hz");
        VERIFY_REFUSED(generateWaveform(Generator({}), 0, 1e6), "the limit is");
    }

    void fieldsAreSetByPath()
    {
        Scenario s;
        signal::setField(s, signal::findField("harmonics.2.phase_deg"), 45);
        signal::setField(s, signal::findField("noise.snr_db"), 33);
        QCOMPARE(s.harmonics.at(1).phaseDeg, 45.0);
        QCOMPARE(s.noise.value().snrDb, 33.0);
        VERIFY_REFUSED(signal::findField("noise.snr"), "noise.snr_db");
        VERIFY_REFUSED(signal::setField(s, signal::findField("harmonics.1.order"), 2.5), "whole number");
    }
};

QTEST_GUILESS_MAIN(TestGenerator)
#include "tst_generator.moc"
