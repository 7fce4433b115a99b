#include "core/analyses/comparison/comparison.h"
#include "tests/support/analytic.h"
#include "tests/support/checks.h"

#include <random>

using namespace pb;
using namespace pb::test;

namespace {

using estimators::Estimate;
using estimators::Failure;
using estimators::Parameter;

/// Keeps all three phases away from their peaks, where the paper mode of two-window-dft is known to break down.
constexpr double offPeak = dsp::pi / 2;

/// The paper mode interpolates linearly, as published, which loses up to (ω·Δt)²/8 of the amplitude.
double interpolationLossPct(const std::string& spec, double samplesPerCycle)
{
    return spec.ends_with("mode=paper") ? 100 * std::pow(dsp::twoPi / samplesPerCycle, 2) / 8 : 0;
}

/// The class M model is defined for three phases. On one, the negative-frequency image gets through the stop band of
/// its Hamming-windowed filter, which is 53 dB down, and beats at twice the nominal frequency.
double imageShare(const std::string& spec, int phases)
{
    return spec == "ieee-m" && phases == 1 ? std::pow(10, -53.0 / 20) : 0;
}

/// The relays' filters are not flat at the nominal frequency. The mimic filter differentiates, so its gain is
/// proportional to the frequency; the cosine filter's rises half as fast.
double gainErrorPct(const std::string& spec, double shareOffNominal)
{
    return 100 * shareOffNominal * (spec == "mimic-dft" ? 1 : (spec == "cosine" ? 0.5 : 0));
}

/// The spec with one setting changed: to each other choice, and to each value of a short range.
std::vector<std::string> variantsOf(const estimators::Spec& spec)
{
    std::vector<std::string> variants;
    for (const Parameter& parameter : spec.method().parameters) {
        std::vector<std::string> values;
        if (const auto* choice = std::get_if<Parameter::Choice>(&parameter.kind))
            values = choice->options;
        const auto* whole = std::get_if<Parameter::Whole>(&parameter.kind);
        for (int i = 0; whole != nullptr && whole->highest <= 5 && whole->lowest + i <= whole->highest; ++i)
            values.push_back(std::to_string(whole->lowest + i));
        for (const std::string& value : values) {
            if (spec.with(parameter.key, value) != spec)
                variants.push_back(spec.with(parameter.key, value).text());
        }
    }
    return variants;
}

} // namespace

class TestEveryEstimator : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<std::string>("spec");
        for (const estimators::Spec& spec : estimators::builtInEstimators()) {
            QTest::newRow(spec.text().c_str()) << spec.text();
            for (const std::string& variant : variantsOf(spec))
                QTest::newRow(variant.c_str()) << variant;
        }
    }

    void isRightAtNominalWhateverTheSamplingAndInstant()
    {
        QFETCH_GLOBAL(std::string, spec);
        for (const double nominalHz : {50, 60}) {
            for (const double rateHz : {128 * nominalHz, 4267.0, 10'000.0}) {
                for (const int phases : {1, 3}) {
                    const Errors worst = Run{.spec = spec,
                                             .sampling = {.sampleRateHz = rateHz,
                                                          .nominalHz = nominalHz,
                                                          .reportRate = static_cast<int>(nominalHz)},
                                             .phases = phases}
                                             .worst(tone(nominalHz, offPeak), times(1, 0.100'037, 5));
                    const double image = imageShare(spec, phases);
                    VERIFY_BELOW(worst.tvePct, 0.03 + interpolationLossPct(spec, rateHz / nominalHz) + 100 * image);
                    VERIFY_BELOW(worst.feHz, 0.005 + image * 2 * nominalHz);
                }
            }
        }
    }

    // Half a sample at 2 kHz is 8 % of TVE, so an estimate that refers to the nearest sample fails this by far.
    void refersToTheInstantBetweenSamples()
    {
        QFETCH_GLOBAL(std::string, spec);
        for (const double offset : {-0.5, -0.2, 0.3, 0.499}) {
            const Errors worst =
                Run{.spec = spec, .sampling = {.sampleRateHz = 2000, .nominalHz = 50, .reportRate = 50}, .phases = 3}
                    .worst(tone(50.2, offPeak), {offset / 2000});
            VERIFY_NEAR(worst.tvePct, gainErrorPct(spec, 0.2 / 50), 0.05 + interpolationLossPct(spec, 40));
            VERIFY_BELOW(worst.feHz, 0.005);
        }
    }

    void followsARamp()
    {
        QFETCH_GLOBAL(std::string, spec);
        const Analytic ramp{[](double) { return 1.0; },
                            [](double t) { return dsp::twoPi * (50 * t + t * t / 2) + offPeak; }};
        const Errors worst =
            Run{.spec = spec, .sampling = {.sampleRateHz = 6400, .nominalHz = 50, .reportRate = 50}, .phases = 3}.worst(
                ramp, {0.0, 0.02});
        VERIFY_BELOW(worst.rfeHzPerS, 0.2);
    }

    void doesNotDependOnScale()
    {
        QFETCH_GLOBAL(std::string, spec);
        const auto estimator =
            estimators::parseSpec(spec).make({.sampleRateHz = 4000, .nominalHz = 50, .reportRate = 50});
        const auto at = [&](double scale) {
            const Analytic x = plus(tone(50.7, 1, scale), cosine(0.02 * scale, 152.1));
            return std::get<Estimate>(estimateAt(*estimator, {[&](double t) { return x.at(t); }}, 0.00013));
        };
        const Estimate unit = at(1);
        for (const double scale : {1e-9, 7.3e8}) {
            VERIFY_BELOW(std::abs(at(scale).phasor / scale - unit.phasor), 1e-8);
            VERIFY_NEAR(at(scale).frequencyHz, unit.frequencyHz, 1e-6);
            VERIFY_NEAR(at(scale).rocofHzPerS, unit.rocofHzPerS, 1e-4);
        }
    }

    void doesNotDependOnBlockSize()
    {
        QFETCH_GLOBAL(std::string, spec);
        const engine::Source source({.sampleRateHz = 4275,
                                     .offsetHz = 0.4,
                                     .harmonics = {{.order = 3, .magnitudePct = 2}},
                                     .noise = signal::Noise{.snrDb = 60, .seed = 1}});
        const analyses::ComparisonSettings settings{{estimators::parseSpec(spec)}};
        engine::Progress progress;
        const analyses::Comparison whole = analyses::runComparison(source, settings, {0, 0.5}, progress);
        for (std::size_t i = 0; i < whole.timeline->size(); i += 3) {
            const double t = whole.timeline->timesS[i];
            const Estimate* inWhole = whole.traces[0].frames[i].estimate();
            const analyses::Frame alone =
                analyses::runComparison(source, settings, {t, t}, progress).traces[0].frames.at(0);
            QCOMPARE(alone.estimate() == nullptr, inWhole == nullptr);
            QVERIFY(inWhole == nullptr || (alone.estimate()->phasor == inWhole->phasor &&
                                           alone.estimate()->rocofHzPerS == inWhole->rocofHzPerS));
        }
    }

    void givesNoEstimateWithoutASignal()
    {
        QFETCH_GLOBAL(std::string, spec);
        const auto estimator =
            estimators::parseSpec(spec).make({.sampleRateHz = 6400, .nominalHz = 50, .reportRate = 50});
        const Function wave = cosine(1, 50);
        for (const std::size_t phases : {1, 3}) {
            const auto failureOn = [&](const Function& x) {
                const estimators::Outcome outcome = estimateAt(*estimator, std::vector(phases, x), 0);
                return std::holds_alternative<Failure>(outcome) ? std::optional(std::get<Failure>(outcome))
                                                                : std::nullopt;
            };
            QCOMPARE(failureOn([](double) { return 0.0; }), Failure::NoFundamental);
            QCOMPARE(failureOn([](double) { return 3.3; }), Failure::NoFundamental);
            QCOMPARE(failureOn([&](double t) { return t == 0 ? std::nan("") : wave(t); }), Failure::MissingSamples);
            QCOMPARE(failureOn([&](double t) { return t == 0 ? HUGE_VAL : wave(t); }), Failure::MissingSamples);
        }
    }

    void countsADeadPhaseAsZero()
    {
        QFETCH_GLOBAL(std::string, spec);
        const auto estimator =
            estimators::parseSpec(spec).make({.sampleRateHz = 6400, .nominalHz = 50, .reportRate = 50});
        const auto estimate = std::get<Estimate>(estimateAt(
            *estimator, {cosine(3, 50, 1), cosine(3, 50, 1 - dsp::twoPi / 3), [](double) { return 0.0; }}, 0));
        VERIFY_BELOW(std::abs(estimate.phasor - std::polar(dsp::sqrt2, 1.0)), 1e-3);
    }

    void isFiniteOrInvalidOnAnything()
    {
        QFETCH_GLOBAL(std::string, spec);
        std::mt19937 random(11);
        std::uniform_real_distribution<double> any(0, 1);
        for (unsigned trial = 0; trial < 60; ++trial) {
            const auto estimator = estimators::parseSpec(spec).make(
                {.sampleRateHz = 400 + 900 * any(random) * (trial % 3), .nominalHz = 50, .reportRate = 50});
            const Analytic x = plus(tone(10 + 90 * any(random), 6 * any(random)), noise(60 * any(random) - 20, trial));
            const estimators::Outcome outcome =
                estimateAt(*estimator, {[&](double t) { return x.at(t); }}, any(random));
            if (const auto* estimate = std::get_if<Estimate>(&outcome))
                QVERIFY(std::isfinite(std::abs(estimate->phasor) + estimate->frequencyHz + estimate->rocofHzPerS));
        }
    }
};

QTEST_GUILESS_MAIN(TestEveryEstimator)
#include "tst_every_estimator.moc"
