#include "core/analyses/sweep/export.h"
#include "core/estimators/registry.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QJsonArray>

using namespace pb;
using namespace pb::test;

namespace {

using metrics::Metric;

analyses::Sweep run(const signal::Scenario& scenario, const std::vector<std::string>& specs,
                    const std::vector<std::string>& axes, Metric metric = Metric::Tve, int seeds = 1)
{
    analyses::SweepSettings settings{.scenario = scenario,
                                     .metric = metric,
                                     .statistic = seeds > 1 ? analyses::Statistic::Rms : analyses::Statistic::Worst,
                                     .seeds = seeds};
    std::ranges::transform(specs, std::back_inserter(settings.comparison.estimators), estimators::parseSpec);
    for (const std::string& axis : axes)
        settings.axes.push_back(analyses::parseSweepAxis(axis, scenario, settings.comparison.estimators));
    engine::Progress progress;
    return runSweep(settings, progress);
}

} // namespace

class TestSweep : public QObject {
    Q_OBJECT

private slots:
    void theUsualRangesOfEventsAreEventsOfThatKind()
    {
        const auto first = [](const char* key) { return analyses::parseSweepAxis(key, {}, {}).values.front(); };
        QVERIFY(first("fault.magnitude_pct") > 100);
        QVERIFY(first("ct.saturation_pct") > 100);
        QVERIFY(first("sags.1.remaining_pct") > 10);
    }

    void theRowsCallAnEstimatorByItsName()
    {
        analyses::Sweep sweep = run({.durationS = 0.1}, {"dft", "dft:cycles=2"}, {"offset_hz=1"});
        estimators::Spec& first = sweep.settings.comparison.estimators.front();
        first = first.named("Mine");
        const QJsonArray rows = jsonOf(sweep).value("points").toArray();
        QCOMPARE(rows.at(0)["estimator"].toString(), "Mine");
        QCOMPARE(rows.at(1)["estimator"].toString(), "dft:cycles=2");
    }

    // On three phases a DFT's TVE is its droop alone: 1 − sinc(cycles·offset/nominal).
    void aSweepOverTwoParametersFollowsTheAnalyticDroop()
    {
        const analyses::Sweep sweep =
            run({.phases = 3, .durationS = 0.1}, {"dft"}, {"offset_hz=-3:3:1.5", "estimator.cycles=1,4"});
        QCOMPARE(sweep.points.size(), 10U);
        for (const analyses::SweepPoint& point : sweep.points) {
            VERIFY_NEAR(point.values[0].median.value(),
                        100 * (1 - dsp::sinc(point.position[1] * point.position[0] / 50)), 1e-3);
            QCOMPARE(point.insideTest, std::abs(point.position[0]) <= 2);
            QCOMPARE(point.limit, 1.0);
        }
    }

    // An unweighted fit is the maximum-likelihood estimator, so it must come close to the bound, and not beat it.
    void anUnweightedFitMeetsTheCramerRaoBound()
    {
        for (const auto& [metric, order] : {std::pair{Metric::Fe, 2}, std::pair{Metric::Rfe, 2}}) {
            const std::string spec = "twls:cycles=12,window=rectangular,order=" + std::to_string(order);
            const analyses::Sweep sweep =
                run({.sampleRateHz = 1000, .durationS = 40}, {spec}, {"noise.snr_db=40,70"}, metric, 9);
            for (const analyses::SweepPoint& point : sweep.points) {
                const analyses::SweepValue& value = point.values[0];
                VERIFY_WITHIN_SHARE(value.median.value(), value.bound.value(), 0.08);
                QVERIFY(value.lowest < value.median && value.median < value.highest);
            }
        }
        const analyses::SweepValue dft =
            run({.sampleRateHz = 1000, .durationS = 40}, {"dft:cycles=12"}, {"noise.snr_db=40"}, Metric::Tve, 9)
                .points[0]
                .values[0];
        // The DFT reads 13 cycles, and takes its phasor from 12 of them.
        VERIFY_WITHIN_SHARE(dft.median.value(), dft.bound.value() * std::sqrt(13.0 / 12), 0.05);
    }

    void whatCannotBeRunIsLeftEmptyAndSaid()
    {
        const analyses::Sweep sweep = run({.sampleRateHz = 1000, .durationS = 0.1}, {"dft", "twls"},
                                          {"harmonics.1.order=9,10", "estimator.cycles=1.5,2"});
        QVERIFY(!sweep.points[0].values[0].median && sweep.points[0].values[1].median &&
                sweep.points[2].values[0].median);
        QVERIFY(!sweep.points[1].values[1].median);
        VERIFY_CONTAINS(warningsOf(sweep.warnings), "Nyquist");
    }

    void axesAreReadAndSpelledAlike()
    {
        const std::vector specs{estimators::parseSpec("twls")};
        const analyses::SweepAxis axis = analyses::parseSweepAxis("offset_hz=-0.3:0.3:0.1", {}, specs);
        QCOMPARE(axis.values, (std::vector{-0.3, -0.2, -0.1, 0.0, 0.1, 0.2, 0.3}));
        QCOMPARE(axis.text(), "offset_hz=-0.3:0.3:0.1");
        QCOMPARE(analyses::parseSweepAxis("estimator.window=rectangular,hann", {}, specs).values,
                 (std::vector{1.0, 2.0}));
        VERIFY_REFUSED(analyses::parseSweepAxis("offset_hz=1:2:-1", {}, specs), "the step must lead");
        VERIFY_REFUSED(analyses::parseSweepAxis("offset_hz=0:90:10", {}, specs), "offset_hz must be a number from");
        VERIFY_REFUSED(analyses::parseSweepAxis("estimator.passes", {}, specs), "None of the estimators");
        VERIFY_REFUSED(run({}, {"dft"}, {"offset_hz=1"}, Metric::Tve, 5), "has no noise");
    }
};

QTEST_GUILESS_MAIN(TestSweep)
#include "tst_sweep.moc"
