#include "core/dsp/frequency_fit.h"
#include "core/dsp/hann_response.h"
#include "core/dsp/interpolation.h"
#include "core/dsp/kernels.h"
#include "core/dsp/polar.h"
#include "core/dsp/taylor_fit.h"
#include "tests/support/analytic.h"
#include "tests/support/checks.h"

#include <random>

using namespace pb;
using namespace pb::test;

namespace {

using dsp::pi;

double valueOf(const dsp::PhasorPolynomial& polynomial, double t)
{
    dsp::Complex sum;
    for (int k = 0; k < std::ssize(polynomial.c); ++k)
        sum += polynomial.c[k] * std::pow(t, k);
    return (sum * std::polar(1.0, 2 * pi * polynomial.carrierHz * t)).real();
}

} // namespace

class TestDsp : public QObject {
    Q_OBJECT

private slots:
    void anglesWrapToTheUpperEnd()
    {
        QCOMPARE(dsp::toWrappedDegrees(-pi), 180.0);
        QCOMPARE(dsp::toWrappedDegrees(-pi + 1e-14), 180.0);
        VERIFY_NEAR(dsp::toWrappedDegrees(3 * pi + 0.1), -180 + 18 / pi, 1e-9);
    }

    void longWavesDoNotDrift()
    {
        const dsp::ComplexWave wave(0.3, 0.0123, 100'001);
        for (const int n : {0, 1, 77, 65'535, 100'000})
            VERIFY_BELOW(std::abs(dsp::Complex(wave.cos[n], wave.sin[n]) - std::polar(1.0, 0.3 + 0.0123 * n)), 1e-12);
    }

    void dotMatchesAPlainSumAtEveryLength()
    {
        const std::vector<double> a = sampled(noise(0, 1), 1, 0, 100);
        const std::vector<double> b = sampled(noise(0, 2), 1, 0, 100);
        double sum = 0;
        for (std::size_t length = 0; length < a.size(); sum += a[length] * b[length], ++length)
            VERIFY_NEAR(dsp::dot(std::span(a).first(length), b), sum, 1e-13);
    }

    void windowsHaveThePublishedGainsAndMoments()
    {
        VERIFY_NEAR(dsp::blackman.gain(0.37), 0.391985363, 1e-9);
        VERIFY_NEAR(dsp::blackmanPolynomial.gain(0.37), 0.106745105, 1e-9);
        VERIFY_NEAR(dsp::blackman.secondMoment(), 0.0254355141, 1e-10);
        VERIFY_NEAR(dsp::blackmanPolynomial.secondMoment(), 0.0166470236, 1e-10);
    }

    void aWindowsResponseIsItsTransformEvenOnABin()
    {
        for (const int length : {24, 61, 384}) {
            const std::vector<double> weights = dsp::hann.samples(length);
            for (const double offset : {0.0, 1.0, -1.0, 1e-5, 1 - 1e-12, 0.37, -0.6, 1.7}) {
                const dsp::TonesAbreast tones{.bin = {-6, -1, 0, 6},
                                              .offset = {offset, -offset, offset, offset},
                                              .real = {0.5, 1, -2, 0},
                                              .imaginary = {2, 0, 0.3, 1}};
                const dsp::BinsAbreast rest = dsp::HannResponse(length).without({}, tones);
                for (int i = 0; i < dsp::spectraAbreast; ++i) {
                    for (int k = 0; k < dsp::BinsAbreast::count; ++k) {
                        dsp::Complex sum;
                        for (int n = 0; n < length; ++n)
                            sum +=
                                2 *
                                (tones[i].amplitude() * std::polar(1.0, 2 * pi * tones[i].positionBins() * n / length))
                                    .real() *
                                std::polar(weights[n], -2 * pi * k * n / length);
                        const dsp::Complex response = -dsp::Complex(rest.real[k][i], rest.imaginary[k][i]);
                        VERIFY_BELOW(std::abs(response - sum / (length / 2.0)), 1e-10);
                    }
                }
            }
        }
    }

    void smallAnglesAreTheLibrarysAllRoundTheCircle()
    {
        for (int degrees = -179; degrees < 180; ++degrees)
            VERIFY_NEAR(dsp::smallAngleOf(std::polar(3.0, degrees * pi / 180)), degrees * pi / 180, 1e-15);
        QCOMPARE(dsp::smallAngleOf(0), 0.0);
    }

    void aHannSpectrumIsThePlainSumAtEvenAndOddLengths()
    {
        constexpr int firstBin = 1;
        for (const int length : {24, 25, 102, 107}) {
            const std::vector<double> x = sampled(noise(0, length), 1, 0, length);
            std::array<dsp::Complex, 6> bins;
            dsp::HannSpectrum(length, firstBin, bins.size()).transform(x, bins);
            for (int i = 0; i < std::ssize(bins); ++i) {
                dsp::Complex sum;
                for (int n = 0; n < length; ++n)
                    sum += x[n] *
                           std::polar(std::pow(std::sin(pi * n / length), 2), -2 * pi * (firstBin + i) * n / length);
                VERIFY_BELOW(std::abs(bins[i] - sum / (length / 2.0)), 1e-14);
            }
        }
    }

    void taylorFitsRecoverAnyPolynomial()
    {
        std::mt19937 random(7);
        std::uniform_real_distribution<double> any(-1, 1);
        for (int trial = 0; trial < 60; ++trial) {
            const int order = trial % 5;
            const double rateHz = 3000 + 2000 * any(random);
            dsp::PhasorPolynomial known{.carrierHz = 55 + 10 * any(random)};
            for (int k = 0; k <= order; ++k)
                known.c[k] = dsp::Complex(any(random), any(random)) * std::pow(30.0, k);
            const dsp::TaylorFit fit(dsp::nearest(rateHz / 40), order, static_cast<dsp::Taper>(trial % 3), rateHz);
            const std::vector<double> x =
                sampled([&](double t) { return valueOf(known, t); }, rateHz, -fit.halfWidth(), 2 * fit.halfWidth() + 1);

            for (const dsp::PhasorPolynomial& found :
                 {fit.fit(x, known.carrierHz), dsp::TaylorFilter::design(fit, known.carrierHz)->apply(x)}) {
                for (int k = 0; k <= order; ++k)
                    VERIFY_BELOW(std::abs(found.c[k] - known.c[k]) / std::pow(30.0, k), 1e-8);
                VERIFY_NEAR(valueOf(found.movedBy(0.003), 0.004), valueOf(known, 0.007), 1e-8);
            }
        }
    }

    void anUnderdeterminedFitIsRefused() { QVERIFY(!dsp::TaylorFilter::design({4, 4, dsp::Taper::Hann, 400}, 50)); }

    void frequencyFitFindsTheFundamentalUnderHarmonics()
    {
        std::mt19937 random(3);
        std::uniform_real_distribution<double> any(-1, 1);
        for (const int halfWidth : {35, 60, 240}) {
            const dsp::FrequencyFit fit(halfWidth, 42.5, 57.5, 2000);
            for (int trial = 0; trial < 40; ++trial) {
                const double f = 50 + 6.5 * any(random);
                const Analytic x = plus(plus(tone(f, 3 * any(random)), cosine(0.1, 3 * f, 3 * any(random))),
                                        cosine(0.1, 5 * f, 3 * any(random)));
                VERIFY_NEAR(
                    fit.frequencyHz(sampled([&](double t) { return x.at(t); }, 2000, -halfWidth, 2 * halfWidth + 1)), f,
                    1e-7);
            }
        }
    }

    void cubicInterpolationIsExactForCubics()
    {
        const auto cubic = [](double t) { return 2 - t + 0.5 * t * t - 0.1 * t * t * t; };
        const std::vector<double> x = sampled(cubic, 1, 0, 10);
        const std::vector<double> y = dsp::interpolate(x, 1.3, 0.9, 7, dsp::Interpolation::Cubic);
        for (int n = 0; n < 7; ++n)
            VERIFY_NEAR(y.at(n), cubic(1.3 + 0.9 * n), 1e-12);
        QVERIFY(dsp::interpolate(x, 0.5, 1, 3, dsp::Interpolation::Cubic).empty());
        QVERIFY(dsp::interpolate(x, 7.5, 1, 3, dsp::Interpolation::Linear).empty());
    }

    void nonlinearFitFindsAnExponential()
    {
        const std::vector<double> y = sampled([](double t) { return 3 * std::exp(-1.7 * t); }, 20, 0, 40);
        const auto model = [](std::span<const double> p, std::span<double> values, dsp::Columns& jacobian) {
            for (int n = 0; n < 40; ++n) {
                jacobian[0][n] = std::exp(p[1] * n / 20);
                values[n] = p[0] * jacobian[0][n];
                jacobian[1][n] = values[n] * n / 20;
            }
        };
        const dsp::NonlinearFit fit = dsp::fitNonlinear(model, {1, 0}, y);
        QVERIFY(fit.converged);
        VERIFY_NEAR(fit.parameters[0], 3.0, 1e-10);
        VERIFY_NEAR(fit.parameters[1], -1.7, 1e-10);
    }
};

QTEST_GUILESS_MAIN(TestDsp)
#include "tst_dsp.moc"
