#include "core/estimators/sequential.h"
#include "tests/support/analytic.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;

namespace {

/// What disturbs a phase whose fundamental has the angle `angleRad` and is turned by `turnRad`.
using Disturbance = std::function<double(double t, double angleRad, double turnRad)>;

Errors worstOf(const Function& phase, const Disturbance& extra, int phases)
{
    const Analytic truth{[](double) { return 1.0; }, phase};
    std::vector<std::vector<double>> signal;
    for (int k = 0; k < phases; ++k) {
        const auto wave = [&](double t) {
            const double turnRad = -k * dsp::twoPi / 3;
            return std::cos(phase(t) + turnRad) + (extra ? extra(t, phase(t), turnRad) : 0);
        };
        signal.push_back(sampled(wave, 6400, 0, 9601));
    }
    const auto pll = estimators::parseSpec("dsogi-pll").make({.sampleRateHz = 6400, .nominalHz = 50});
    std::vector<estimators::SequentialRun::Phase> tracks;
    for (const std::vector<double>& samples : signal)
        tracks.push_back({samples});
    estimators::SequentialRun run(dynamic_cast<const estimators::SequentialEstimator&>(*pll), tracks);
    Errors worst;
    for (const double t : times(0.5, 0.02, 51)) {
        const auto estimate = std::get<estimators::Estimate>(run.at(dsp::nearest(6400 * t), 0));
        worst.keepWorst({.tvePct = 100 * std::abs(dsp::sqrt2 * estimate.phasor - std::polar(1.0, phase(t))),
                         .feHz = std::abs(estimate.frequencyHz - truth.frequencyHz(t)),
                         .rfeHzPerS = std::abs(estimate.rocofHzPerS - truth.rocofHzPerS(t))});
    }
    return worst;
}

} // namespace

class TestDsogiPll : public QObject {
    Q_OBJECT

private slots:
    // Those of an independent NumPy prototype, to their three digits.
    void matchesThePrototypesFigures()
    {
        struct Case {
            Function phase;
            Disturbance extra;
            Errors onThree;
            Errors onOne;
        };
        const std::vector<Case> cases{
            {tone(52.3).phase, {}, {.tvePct = 0, .feHz = 0, .rfeHzPerS = 0}, {.tvePct = 0, .feHz = 0, .rfeHzPerS = 0}},
            {tone(50.7).phase,
             [](double, double angle, double turn) { return 0.1 * std::cos(5 * (angle + turn)); },
             {.tvePct = 1.14, .feHz = 0.002'28, .rfeHzPerS = 0.06},
             {.tvePct = 2.67, .feHz = 0.005'75, .rfeHzPerS = 0.115}},
            {tone(50.7).phase,
             [](double t, double, double turn) { return 0.1 * std::cos(dsp::twoPi * 23.3 * t + turn); },
             {.tvePct = 14.7, .feHz = 1.359, .rfeHzPerS = 135},
             {.tvePct = 19.8, .feHz = 1.565, .rfeHzPerS = 154}},
            {[](double t) { return dsp::twoPi * 50 * t + 0.1 * std::cos(dsp::twoPi * 4.7 * t); },
             {},
             {.tvePct = 2.06, .feHz = 0.208, .rfeHzPerS = 10.1},
             {.tvePct = 2.05, .feHz = 0.208, .rfeHzPerS = 10.1}},
            {[](double t) { return dsp::twoPi * (49 * t + t * t / 2); },
             {},
             {.tvePct = 0.148, .feHz = 0.01, .rfeHzPerS = 0},
             {.tvePct = 0.148, .feHz = 0.01, .rfeHzPerS = 0}},
            {tone(50).phase,
             [](double t, double, double turn) { return t < 0.44 ? 0 : std::cos(turn) * std::exp((0.44 - t) / 0.1); },
             {.tvePct = 5.63, .feHz = 0.214, .rfeHzPerS = 103},
             {.tvePct = 45.8, .feHz = 4.572, .rfeHzPerS = 172}}};
        for (const Case& each : cases) {
            for (const auto& [phases, figures] : {std::pair(3, each.onThree), std::pair(1, each.onOne)}) {
                const Errors worst = worstOf(each.phase, each.extra, phases);
                VERIFY_NEAR(worst.tvePct, figures.tvePct, 5e-4 + 0.01 * figures.tvePct);
                VERIFY_NEAR(worst.feHz, figures.feHz, 5e-6 + 0.01 * figures.feHz);
                VERIFY_NEAR(worst.rfeHzPerS, figures.rfeHzPerS, 5e-4 + 0.01 * figures.rfeHzPerS);
            }
        }
    }

    // A loop with an integral gain ki follows a ramp 2π·ROCOF/ki behind.
    void lagsARampAsItsSettlingTimeSays()
    {
        const Analytic ramp{[](double) { return 1.0; }, [](double t) { return dsp::twoPi * (60 * t + t * t / 4); }};
        const double ki = std::pow(9.2 * 60 / 10, 2) / 2;
        VERIFY_WITHIN_SHARE((Run{.spec = "dsogi-pll:settle=10",
                                 .sampling = {.sampleRateHz = 4800, .nominalHz = 60, .reportRate = 60},
                                 .phases = 3}
                                 .worst(ramp, {0.5})
                                 .tvePct),
                            100 * dsp::twoPi * 0.5 / ki, 0.01);
    }
};

QTEST_GUILESS_MAIN(TestDsogiPll)
#include "tst_dsogi_pll.moc"
