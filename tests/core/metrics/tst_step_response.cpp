#include "core/metrics/step_response.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;

class TestStepResponse : public QObject {
    Q_OBJECT

private slots:
    void responseTimeRunsFromFirstExitToLastReturn()
    {
        const std::vector<double> t{0, 1, 2, 3, 4, 5};
        QCOMPARE(metrics::responseTime(t, std::vector{0.0, 4.0, 0.0, 0.0, -2.0, 0.0}, 1).seconds, 4.5 - 0.25);
        QCOMPARE(metrics::responseTime(t, std::vector{0.0, 1.0, 0.0, 0.0, -1.0, 0.0}, 1).seconds, 0.0);
        QVERIFY(!metrics::responseTime(t, std::vector{0.0, 4.0, 0.0, 0.0, 0.0, 2.0}, 1).settles);
        QVERIFY(!metrics::responseTime(t, std::vector{3.0, 0.0, 0.0, 0.0, 0.0, 0.0}, 1).settles);
    }

    void shapeIsAgainstTheSettledLevels()
    {
        const std::vector<double> t{-3, -2, -1, 0, 1, 2, 3};
        const metrics::StepShape falling = metrics::stepShape(t, std::vector{20.0, 20.7, 20.0, 18.0, 10.0, 9.6, 10.0});
        QCOMPARE(falling.delayS, 0.375);
        VERIFY_NEAR(falling.overshootPct, 7.0, 1e-9);
        QCOMPARE(metrics::stepShape(t, std::vector<double>(7, 5)).delayS, 3.0);
    }
};

QTEST_GUILESS_MAIN(TestStepResponse)
#include "tst_step_response.moc"
