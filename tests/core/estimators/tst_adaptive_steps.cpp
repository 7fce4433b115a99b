#include "core/estimators/adaptive_taylor/decay.h"
#include "core/estimators/adaptive_taylor/judgement.h"
#include "core/estimators/adaptive_taylor/side_fit.h"
#include "core/estimators/adaptive_taylor/steadied_rocof.h"
#include "core/estimators/adaptive_taylor/tone_search.h"
#include "tests/support/analytic.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;
using namespace pb::estimators::adaptive;

namespace {

constexpr estimators::Sampling sampling{.sampleRateHz = 6400, .nominalHz = 50, .reportRate = 50};
constexpr int cycle = 128;

/// All that a report at t = 0 may read.
struct Report {
    explicit Report(const Analytic& signal)
        : samples(
              sampled([&](double t) { return signal.at(t); }, sampling.sampleRateHz, -before, before + shape.ahead + 1))
    {
    }

    [[nodiscard]] Cleaned cleaned() { return ToneRemoval(shape).clean(fits, fits.track(0, 50)); }

    static constexpr int before = 13 * cycle;
    ShortWindow shape{sampling};
    std::vector<double> samples;
    estimators::Window window{.samples = samples, .centre = before};
    ShortFits fits{shape, window};
};

/// Five times as large and a radian behind between the two times.
Analytic faultBetween(double fromS, double toS)
{
    const auto isIn = [=](double t) { return t >= fromS && t < toS; };
    return {[=](double t) { return isIn(t) ? 5 : 1; },
            [=](double t) { return dsp::twoPi * 50.2 * t - (isIn(t) ? 1 : 0); }};
}

Analytic amongTones(const std::vector<double>& frequenciesHz, double size)
{
    Analytic signal = tone(50.3, 0.4);
    for (const double hz : frequenciesHz)
        signal = plus(signal, cosine(size, hz, hz));
    return signal;
}

} // namespace

class TestAdaptiveSteps : public QObject {
    Q_OBJECT

private slots:
    void theLongSpectrumOfAToneOrADecayIsThatOfItsSamples()
    {
        constexpr int halfWidth = 767;
        const dsp::SineBand band(halfWidth, 64);
        std::array<std::vector<double>, 4> terms;
        terms.fill(std::vector<double>(64));
        const auto differenceFrom = [&](const Function& x) {
            band.transform(sampled(x, 1, -halfWidth, 2 * halfWidth + 1), terms[2], terms[3]);
            double most = 0;
            for (std::size_t k = 0; k < 64; ++k)
                most = std::max(most, std::hypot(terms[0][k] - terms[2][k], terms[1][k] - terms[3][k]));
            return most;
        };
        for (const double omega : {0.0, 0.013, 24 * band.stepRad(), 0.2}) {
            band.tone(omega, terms[0], terms[1]);
            VERIFY_BELOW(differenceFrom([=](double n) { return std::cos(omega * n) + std::sin(omega * n); }), 1e-9);
        }
        band.decay(0.004, terms[0], terms[1]);
        VERIFY_BELOW(differenceFrom([](double n) { return std::exp(-0.004 * (n + halfWidth + 1)); }), 1e-9);
    }

    void aTimeConstantIsFoundAnywhereInItsRange()
    {
        for (const double cycles : {0.3, 1.0, 4.0, 30.0})
            VERIFY_WITHIN_SHARE(
                bestTimeConstant([=](double tried) { return 1 / (1 + std::pow(1 / tried - 1 / cycles, 2)); }), cycles,
                0.01);
    }

    void theShortWindowTracksTheFundamentalPastHarmonicsAndADecay()
    {
        Report steady(plus(plus(tone(53.1, 0.4), cosine(0.1, 3 * 53.1)), cosine(0.2, 0)));
        const ShortFit fit = steady.fits.track(0, 50);
        VERIFY_NEAR(fit.quadratic.frequencyHz(), 53.1, 1e-4);
        VERIFY_BELOW(std::abs(fit.quadratic.c[0] - std::polar(1.0, 0.4)), 1e-5);
        QVERIFY(!steady.fits.withDecay(fit).hasDecay);

        Report offset(plus(tone(50, 0.4), [](double t) { return 0.5 * std::exp(-t / 0.04); }));
        const ShortFit decayed = offset.fits.withDecay(offset.fits.track(0, 50));
        QVERIFY(decayed.hasDecay);
        VERIFY_BELOW(std::abs(decayed.quadratic.c[0] - std::polar(1.0, 0.4)), 1e-4);
    }

    void theLongWindowGivesAKnownToneAtTheReportInstant()
    {
        const Report report(plus(tone(50.3), cosine(0.07, 21.3, 1.1)));
        const LongWindow window(sampling, 6 * cycle, report.shape.ahead);
        const LongFit fit = window.fit(window.termsOf(report.window),
                                       {.carrier = 50.3 / window.binHz(), .tones = {21.3 / window.binHz()}});
        VERIFY_BELOW(std::abs(window.polynomialOf(fit.tones.at(0)).c[0] - std::polar(0.07, 1.1)), 1e-7);
        VERIFY_BELOW(fit.residualShare(), 1e-14);
    }

    void theSearchFindsEachToneAndNoOther()
    {
        for (const std::vector<double>& tones :
             {std::vector<double>{}, {21.3}, {14, 20.5}, {23, 91, 98.2}, {12, 24, 80, 173}}) {
            const Report report(plus(amongTones(tones, 0.05), noise(80, 1)));
            const LongWindow window(sampling, 6 * cycle, report.shape.ahead);
            const ToneSearch found = searchTones(window, window.termsOf(report.window), true);
            QVERIFY(found.isExplained);
            std::vector<LongPart> overNoise = found.fit.tones;
            std::erase_if(overNoise, [](const LongPart& each) { return std::abs(each.c[0]) < 1e-4; });
            QCOMPARE(overNoise.size(), tones.size());
            for (std::size_t k = 0; k < tones.size(); ++k)
                VERIFY_NEAR(overNoise[k].carrier * window.binHz(), tones[k], 0.2);
        }
    }

    void farTonesAreRemovedAndModulationIsKept()
    {
        const Cleaned far = Report(amongTones({21.3, 83.7}, 0.1)).cleaned();
        QCOMPARE(far.tones.size(), 2U);
        VERIFY_BELOW(std::abs(far.now.quadratic.c[0] - std::polar(1.0, 0.4)), 1e-5);
        const Analytic flicker{[](double t) { return 1 + 0.025 * std::cos(dsp::twoPi * 8.8 * t); }, tone(50.3).phase};
        VERIFY_NEAR(std::abs(Report(flicker).cleaned().now.quadratic.c[0]), 1.025, 0.001);
    }

    void edgesAreFoundToTheSampleAndNoneInNoise()
    {
        const auto edgesOf = [](const Analytic& signal) {
            return edgesIn(Report(plus(signal, noise(60, 2))).samples, 0, 6400 / 50.2, 1);
        };
        const std::vector<Edge> edges = edgesOf(faultBetween(-500.5 / 6400, 19.5 / 6400));
        QCOMPARE(edges.size(), 2U);
        QCOMPARE(edges[0].certain, Report::before - 500);
        QCOMPARE(edges[1].certain, Report::before + 20);
        QVERIFY(edgesOf(plus(tone(50.2), cosine(0.1, 5 * 50.2))).empty());
    }

    void aReportKeepsToItsSideOfAnEdge()
    {
        for (const auto& [fromS, toS] : {std::pair(0.004, 1.0), {-0.004, 1.0}, {-0.07, 0.004}, {-0.07, -0.004}}) {
            const Analytic fault = faultBetween(fromS, toS);
            Report report(fault);
            const ShortFit plain = report.fits.track(0, 50);
            const estimators::Outcome outcome =
                estimateBesideEdges(report.fits, findDisturbance(report.fits, plain, plain.residualShare()).value())
                    .value();
            const Errors errors = errorsOf(std::get<estimators::Estimate>(outcome), fault, 0);
            VERIFY_BELOW(errors.tvePct, 0.001);
            VERIFY_BELOW(errors.feHz, 1e-4);
        }
    }

    void steadyingCutsTheNoiseOfRocofAndLeavesARampAlone()
    {
        const Analytic ramp{[](double) { return 1.0; }, [](double t) { return dsp::twoPi * (50 + t / 2) * t; }};
        std::array<double, 2> squares{};
        for (unsigned seed = 0; seed < 30; ++seed) {
            Report report(plus(ramp, noise(60, seed)));
            const Cleaned cleaned{report.fits.track(0, 50)};
            const double error = cleaned.now.quadratic.rocofHzPerS() - 1;
            squares = {squares[0] + error * error,
                       squares[1] + std::pow(error + rocofCorrection(report.fits, cleaned), 2)};
        }
        VERIFY_BELOW(std::sqrt(squares[1] / squares[0]), 0.2);
    }

    // The tones are left in, so that the misfit is about their size.
    void aLastingMisfitIsDoubtfulAndThenInvalid()
    {
        for (const auto& [size, standing] :
             {std::pair(0.001, Standing::Good), {0.008, Standing::Doubtful}, {0.03, Standing::Invalid}}) {
            Report report(amongTones({175}, size));
            QCOMPARE(judge(report.fits, {report.fits.track(0, 50)}), standing);
        }
        QCOMPARE(judgeBesideEdge(std::nan("")), Standing::Invalid);
    }
};

QTEST_GUILESS_MAIN(TestAdaptiveSteps)
#include "tst_adaptive_steps.moc"
