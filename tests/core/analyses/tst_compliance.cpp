#include "core/analyses/compliance/compliance.h"
#include "core/estimators/registry.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

using namespace pb;
using namespace pb::test;

namespace {

using estimators::Estimate;
using metrics::Metric;
using standards::Test;

constexpr auto P = standards::PerformanceClass::P;
constexpr auto M = standards::PerformanceClass::M;

/// Counts are in samples, of which the tests have 32 a cycle.
struct Fault {
    dsp::Complex factor = 1;
    double biasHz = 0;
    double rocofBias = 0;
    int magnitudeDelay = 0;
    double sharpening = 0;
    int lookAhead = 0;
    double dropsAboveHz = HUGE_VAL;
};

/// The class P reference model with something wrong.
class Planted final : public estimators::Estimator {
public:
    Planted(const Fault& fault, const estimators::Sampling& sampling)
        : Estimator(sampling), m_fault(fault), m_model(estimators::parseSpec("ieee-p").make(sampling))
    {
    }

    [[nodiscard]] estimators::Reach reach() const override
    {
        return {3 * m_model->reach().before,
                m_model->reach().after + (m_fault.sharpening > 0 ? 24 : m_fault.lookAhead)};
    }

private:
    [[nodiscard]] Estimate modelAt(std::span<const estimators::Window> phases, int shift) const
    {
        std::vector<estimators::Window> moved;
        const int half = m_model->reach().before;
        for (const estimators::Window& window : phases)
            moved.push_back({.samples = window.around(half, shift), .centre = half, .offset = window.offset});
        return std::get<Estimate>(m_model->estimate(moved));
    }

    [[nodiscard]] estimators::Outcome measure(std::span<const estimators::Window> phases) const override
    {
        Estimate estimate = modelAt(phases, 0);
        if (estimate.frequencyHz > m_fault.dropsAboveHz)
            return estimators::Failure::NoConvergence;
        double magnitude = std::abs(modelAt(phases, -m_fault.magnitudeDelay).phasor);
        if (m_fault.sharpening > 0)
            magnitude += m_fault.sharpening *
                         (2 * magnitude - std::abs(modelAt(phases, -24).phasor) - std::abs(modelAt(phases, 24).phasor));
        return Estimate{m_fault.factor * std::polar(magnitude, std::arg(estimate.phasor)),
                        estimate.frequencyHz + m_fault.biasHz, estimate.rocofHzPerS + m_fault.rocofBias};
    }

    Fault m_fault;
    std::unique_ptr<Estimator> m_model;
};

estimators::Spec planted(const Fault& fault)
{
    const auto make = [fault](const estimators::Spec&, const estimators::Sampling& sampling) {
        return std::make_unique<Planted>(fault, sampling);
    };
    return estimators::Spec(
        std::make_shared<const estimators::Method>(estimators::Method{.id = "planted", .make = make}));
}

analyses::Compliance run(const analyses::ComplianceSettings& settings)
{
    engine::Progress progress;
    return analyses::runCompliance(settings, progress);
}

QString failedChecks(const analyses::Compliance& c)
{
    QStringList failed;
    for (std::size_t r = 0; r < c.requirements.size(); ++r) {
        for (const analyses::Check& check : c.verdicts[0].tests[r].checks) {
            if (!check.passes())
                failed << QString::fromStdString(nameOf(c.requirements[r].test).key + '/' +
                                                 std::string(metrics::nameOf(check.limit.metric).key));
        }
    }
    failed.removeDuplicates();
    return failed.join(u' ');
}

double worstOf(const analyses::Compliance& c, Test test, Metric metric)
{
    const std::vector<analyses::Check>& checks =
        c.verdicts[0]
            .tests[std::ranges::find(c.requirements, test, &standards::Requirement::test) - c.requirements.begin()]
            .checks;
    return std::ranges::find(checks, metric, [](const analyses::Check& check) { return check.limit.metric; })
        ->worst.value();
}

} // namespace

class TestCompliance : public QObject {
    Q_OBJECT

private slots:
    void theReferenceModelsPassTheirClassAtEveryRate_data()
    {
        QTest::addColumn<int>("nominalHz");
        QTest::addColumn<int>("rate");
        for (const int nominalHz : {50, 60}) {
            for (const int rate : standards::builtInProfiles().front()->reportRates(nominalHz))
                QTest::addRow("%d Hz, %d a second", nominalHz, rate) << nominalHz << rate;
        }
    }

    void theReferenceModelsPassTheirClassAtEveryRate()
    {
        QFETCH(int, nominalHz);
        QFETCH(int, rate);
        for (const auto& [spec, performanceClass] : {std::pair{"ieee-p", P}, std::pair{"ieee-m", M}}) {
            const analyses::Compliance c = run({.estimators = {estimators::parseSpec(spec)},
                                                .performanceClass = performanceClass,
                                                .nominalHz = 1.0 * nominalHz,
                                                .reportRate = rate,
                                                .sampleRateHz = 128.0 * nominalHz});
            QCOMPARE(failedChecks(c), "");
            QCOMPARE(warningsOf(c.notTested()), "");
        }
    }

    // Figures from an independent computation, at 50 Hz and 50 reports a second.
    void theReferenceModelsHaveTheKnownErrors()
    {
        const analyses::Compliance p = run({.estimators = {estimators::parseSpec("ieee-p")}, .sampleRateHz = 800});
        VERIFY_NEAR(worstOf(p, Test::FrequencyRange, Metric::Tve), 0.0025, 0.00005);
        VERIFY_NEAR(worstOf(p, Test::AmplitudeModulation, Metric::Tve), 0.058, 0.0005);
        VERIFY_NEAR(worstOf(p, Test::PhaseModulation, Metric::Fe), 1.05e-3, 0.01e-3);
        VERIFY_BELOW(worstOf(p, Test::MagnitudeStep, Metric::Overshoot), 1e-9);
        const analyses::Compliance m =
            run({.estimators = {estimators::parseSpec("ieee-m")}, .performanceClass = M, .sampleRateHz = 800});
        VERIFY_NEAR(worstOf(m, Test::FrequencyRange, Metric::Tve), 0.113, 0.0005);
        VERIFY_NEAR(worstOf(m, Test::OutOfBand, Metric::Fe), 6.9e-3, 0.1e-3);
        VERIFY_NEAR(worstOf(m, Test::MagnitudeStep, Metric::Overshoot), 5.9, 0.05);
        VERIFY_NEAR(worstOf(run({.estimators = m.settings.estimators, .performanceClass = M}), Test::FrequencyRange,
                            Metric::Tve),
                    0.071, 0.0005);
        VERIFY_NEAR(worstOf(run({.estimators = p.settings.estimators, .sampleRateHz = 800, .phases = 1}),
                            Test::FrequencyRange, Metric::Fe),
                    0.038, 0.0005);
        VERIFY_NEAR(
            worstOf(run({.estimators = m.settings.estimators, .performanceClass = M, .sampleRateHz = 800, .phases = 1}),
                    Test::FrequencyRange, Metric::Fe),
            0.057, 0.0005);
    }

    void aPlantedFaultIsCaughtByTheRightChecks_data()
    {
        QTest::addColumn<Fault>("fault");
        QTest::addColumn<QString>("caught");
        const QString steadyTve = "frequency-range/tve_pct magnitude/tve_pct harmonics/tve_pct ramp/tve_pct "
                                  "magnitude-step/tve_response_s phase-step/tve_response_s";
        QTest::newRow("none") << Fault{} << "";
        QTest::newRow("gain") << Fault{.factor = 1.015} << steadyTve;
        QTest::newRow("angle") << Fault{.factor = std::polar(1.0, 0.015)} << steadyTve;
        QTest::newRow("frequency bias")
            << Fault{.biasHz = 0.007}
            << "frequency-range/fe_hz harmonics/fe_hz magnitude-step/fe_response_s phase-step/fe_response_s";
        QTest::newRow("ROCOF bias") << Fault{.rocofBias = 0.5}
                                    << "frequency-range/rfe_hz_s harmonics/rfe_hz_s ramp/rfe_hz_s "
                                       "magnitude-step/rfe_response_s phase-step/rfe_response_s";
        QTest::newRow("delay") << Fault{.magnitudeDelay = 10} << "magnitude-step/delay_s";
        // The ringing leaves the 1 % band 15 ms earlier and comes back 15 ms later, so the response is too long as
        // well.
        QTest::newRow("overshoot") << Fault{.sharpening = 0.4}
                                   << "magnitude-step/tve_response_s magnitude-step/overshoot_pct";
        QTest::newRow("look-ahead") << Fault{.lookAhead = 33} << "latency/latency_s";
        QTest::newRow("dropped frame") << Fault{.dropsAboveHz = 51.95}
                                       << "frequency-range/tve_pct frequency-range/fe_hz frequency-range/rfe_hz_s "
                                          "ramp/tve_pct ramp/fe_hz ramp/rfe_hz_s";
        QTest::newRow("large gain") << Fault{.factor = 1.04}
                                    << QString(steadyTve).replace(
                                           "ramp/", "amplitude-modulation/tve_pct phase-modulation/tve_pct ramp/");
    }

    void aPlantedFaultIsCaughtByTheRightChecks()
    {
        QFETCH(Fault, fault);
        QFETCH(QString, caught);
        const analyses::Compliance c = run({.estimators = {planted(fault)}, .sampleRateHz = 1600});
        QCOMPARE(failedChecks(c), caught);
        QCOMPARE(c.allPass(), caught.isEmpty());
    }

    void theOtherTestsCanFailToo()
    {
        VERIFY_CONTAINS(failedChecks(run({.estimators = {planted({})}, .performanceClass = M, .sampleRateHz = 1600})),
                        "out-of-band/tve_pct out-of-band/fe_hz");
        VERIFY_CONTAINS(failedChecks(run({.estimators = {planted({.factor = 1.04})},
                                          .profile = standards::findProfile("ieee-c37.118.1-2011"),
                                          .sampleRateHz = 1600})),
                        "phase-angle/tve_pct");
        const QString gb = failedChecks(run({.estimators = {planted({.factor = std::polar(1.0, 0.01)})},
                                             .profile = standards::findProfile("gb-26862"),
                                             .sampleRateHz = 1600}));
        VERIFY_CONTAINS(gb, "magnitude/angle_deg");
        VERIFY_CONTAINS(gb, "combined-modulation/angle_deg");
        QVERIFY(!gb.contains("magnitude/amplitude_pct"));
        VERIFY_CONTAINS(
            failedChecks(run({.estimators = {planted({})}, .sampleRateHz = 1600, .noise = signal::Noise{.snrDb = 40}})),
            "frequency-range/rfe_hz_s");
    }

    void aHarmonicIsJudgedNearItsWorstPhase()
    {
        engine::Progress progress;
        const std::vector specs{estimators::parseSpec("twls")};
        double worstHz = 0;
        for (int phaseDeg = 0; phaseDeg < 360; phaseDeg += 5) {
            const engine::Source source({.sampleRateHz = 800,
                                         .durationS = 0.1,
                                         .harmonics = {{.order = 2, .magnitudePct = 1, .phaseDeg = 1.0 * phaseDeg}}});
            const analyses::Comparison run =
                analyses::runComparison(source, {.estimators = specs}, source.span(), progress);
            worstHz = std::max(worstHz, std::abs(run.traces[0].error(Metric::Fe, 0).value()));
        }
        const analyses::Compliance c =
            analyses::runCompliance({.estimators = specs, .sampleRateHz = 800, .phases = 1}, progress);
        const auto test =
            std::ranges::find(c.requirements, Test::Harmonics, &standards::Requirement::test) - c.requirements.begin();
        double ofOrder2 = 0;
        for (const analyses::Curves::Series& series : c.verdicts[0].tests[test].errors.at(Metric::Fe).series)
            ofOrder2 = std::max(ofOrder2, std::abs(series.y.at(0)));
        VERIFY_BETWEEN(ofOrder2, 0.965 * worstHz, 1.001 * worstHz);
    }

    void thePlanHasTheStandardsGrids()
    {
        const analyses::Compliance c = run({.performanceClass = M, .reportRate = 25, .sampleRateHz = 1000});
        const auto plan = [&](Test test) {
            return c
                .plans[std::ranges::find(c.requirements, test, &standards::Requirement::test) - c.requirements.begin()];
        };
        const auto has = [&](Test test, double x) {
            return std::ranges::count(plan(test).points, x, &standards::TestPoint::x);
        };
        QCOMPARE(plan(Test::FrequencyRange).points.size(), 101U);
        QCOMPARE(plan(Test::FrequencyRange).points[7].scenario.durationS, 5.0);
        for (const double edgeHz : {10.0, 37.5, 37.4, 62.5, 62.6, 100.0})
            QCOMPARE(has(Test::OutOfBand, edgeHz), 3);
        QCOMPARE(plan(Test::OutOfBand).points.front().scenario.offsetHz, -1.25);
        QCOMPARE(plan(Test::PhaseModulation).points.front().scenario.durationS, 20.0);
        QCOMPARE(has(Test::PhaseModulation, 5), 1);
        QCOMPARE(plan(Test::Ramp).points.front().judgedFromS - plan(Test::Ramp).points.front().scenario.ramp->startS,
                 0.28);
        QCOMPARE(plan(Test::PhaseStep).points.size(), 40U);
        QCOMPARE(plan(Test::Harmonics).points.size(), 6 * 8U);
        VERIFY_CONTAINS(warningsOf(c.notTested()), "Order 10–50: not tested");
    }

    void anEstimatorThatCannotRunFails()
    {
        const analyses::Compliance c =
            run({.estimators = {estimators::parseSpec("twls:cycles=1,order=4")}, .sampleRateHz = 400});
        QVERIFY(!c.allPass() && !c.verdicts[0].problem.empty() && !c.verdicts[0].tests[0].checks[0].worst);
    }
};

QTEST_GUILESS_MAIN(TestCompliance)
#include "tst_compliance.moc"
