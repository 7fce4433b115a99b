#include "core/analyses/compliance/changes.h"
#include "core/analyses/compliance/export.h"
#include "core/estimators/registry.h"
#include "core/io/text/json.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

using namespace pb;
using namespace pb::analyses;
using pb::test::warningsOf;

namespace {

/// On one phase the DFT fails this test, with errors that are far above rounding.
Compliance rangeOf(const std::vector<std::string>& specs)
{
    ComplianceSettings settings{.sampleRateHz = 800, .phases = 1, .tests = {standards::Test::FrequencyRange}};
    std::ranges::transform(specs, std::back_inserter(settings.estimators),
                           [](const std::string& spec) { return estimators::parseSpec(spec); });
    engine::Progress progress;
    return runCompliance(settings, progress);
}

Check& tveOf(Compliance& compliance)
{
    return compliance.verdicts[0].tests[0].checks[0];
}

/// Each is changed from the same run, whose TVE has a limit of 1.
std::string changeFor(const Compliance& run, const std::function<void(Check& before, Check& now)>& change)
{
    Compliance before = run;
    Compliance now = run;
    change(tveOf(before), tveOf(now));
    holdAgainst(now, baselineOf(before));
    return tveOf(now).earlier ? keyOf(tveOf(now).earlier->change) : "not compared";
}

QString partnersFor(const std::vector<std::string>& before, const std::vector<std::string>& now)
{
    Baseline baseline = baselineOf(rangeOf({"dft"}));
    baseline.estimators.resize(before.size(), baseline.estimators.front());
    for (std::size_t e = 0; e < before.size(); ++e)
        baseline.estimators[e].label = before[e];
    Compliance run = rangeOf(now);
    holdAgainst(run, baseline);
    QStringList partners;
    for (const EstimatorVerdict& verdict : run.verdicts)
        partners << QString::fromStdString(verdict.heldAgainst.value_or("-"));
    return partners.join(u' ');
}

} // namespace

class TestBaseline : public QObject {
    Q_OBJECT

private slots:
    void aChangeIsMoreThanRounding_data()
    {
        QTest::addColumn<double>("before");
        QTest::addColumn<double>("now");
        QTest::addColumn<QString>("change");
        QTest::newRow("rises") << 0.5 << 0.501 << "worse";
        QTest::newRow("falls, and still fails") << 3.0 << 2.0 << "better";
        QTest::newRow("last digits") << 0.5 << 0.5 + 1e-10 << "same";
        QTest::newRow("last digits of a large error") << 5e4 << 5e4 + 1e-4 << "same";
        QTest::newRow("ten times nothing") << 1e-13 << 1e-12 << "same";
        QTest::newRow("across the limit") << 1.0 << 1.0 + 1e-7 << "worse";
    }

    void aChangeIsMoreThanRounding()
    {
        QFETCH(double, before);
        QFETCH(double, now);
        QTEST(QString::fromStdString(changeFor(m_dft,
                                               [&](Check& a, Check& b) {
                                                   a.worst = before;
                                                   b.worst = now;
                                               })),
              "change");
    }

    void whatWasNotMeasuredIsNeverBetter()
    {
        QCOMPARE(changeFor(m_dft, [](Check&, Check& now) { now = {.limit = now.limit, .worst = 0, .invalid = 1}; }),
                 "worse");
        QCOMPARE(changeFor(m_dft, [](Check&, Check& now) { now.worst.reset(); }), "worse");
        QCOMPARE(
            changeFor(m_dft, [](Check&, Check& now) { now = {.limit = now.limit, .worst = 0, .unsettled = true}; }),
            "worse");
        QCOMPARE(changeFor(m_dft, [](Check& before, Check&) { before.invalid = 3; }), "better");
        QCOMPARE(changeFor(m_dft, [](Check&, Check& now) { now = {.limit = now.limit, .absent = true}; }),
                 "not compared");
        QCOMPARE(changeFor(m_dft, [](Check& before, Check&) { before.absent = true; }), "not compared");
    }

    void estimatorsArePairedByNameThenByMethodThenByWhatIsLeft()
    {
        QCOMPARE(partnersFor({"lib:old.so"}, {"dft"}), "lib:old.so");
        QCOMPARE(partnersFor({"twls", "dft"}, {"dft", "twls"}), "dft twls");
        QCOMPARE(partnersFor({"a", "twls", "dft"}, {"dft", "twls:cycles=3", "ieee-p"}), "dft twls a");
        QCOMPARE(partnersFor({"a", "b"}, {"dft"}), "-");
        QCOMPARE(partnersFor({"dft"}, {"dft", "ieee-p"}), "dft -");
    }

    void anotherSetUpIsNeverComparedInSilence()
    {
        const auto notesAfter = [&](const std::function<void(Baseline&)>& change) {
            Baseline baseline = baselineOf(m_dft);
            change(baseline);
            Compliance run = m_dft;
            holdAgainst(run, baseline);
            return (tveOf(run).earlier ? "compared: " : "refused: ") + warningsOf(run.baseline.value().notes);
        };
        const QString refused = "refused: The baseline cannot be compared: it was run with ";
        QCOMPARE(notesAfter([](Baseline&) {}), "compared: ");
        VERIFY_CONTAINS(notesAfter([](Baseline& b) { b.setUp.standard = "gb"; }), refused + "standard gb, not");
        VERIFY_CONTAINS(notesAfter([](Baseline& b) { b.setUp.performanceClass = "M"; }),
                        refused + "class M, not class P");
        VERIFY_CONTAINS(notesAfter([](Baseline& b) { b.setUp.nominalHz = 60; }), refused + "a 60 Hz system");
        VERIFY_CONTAINS(notesAfter([](Baseline& b) { b.setUp.reportRate = 25; }), refused + "a rate of 25");
        VERIFY_CONTAINS(notesAfter([](Baseline& b) { b.setUp.phases = 3; }), refused + "3 phases, not 1 phase");
        const QString compared = "compared: The baseline was run with ";
        VERIFY_CONTAINS(notesAfter([](Baseline& b) { b.setUp.sampleRateHz = 900; }), compared + "sampling at 900 Hz");
        VERIFY_CONTAINS(notesAfter([](Baseline& b) { b.setUp.noise.emplace(); }), compared + "noise 60 dB");
        VERIFY_CONTAINS(notesAfter([](Baseline& b) { b.estimators[0].checks[0].limit = 2; }), "another limit");
        VERIFY_CONTAINS(notesAfter([](Baseline& b) { b.estimators[0].checks[0].points = 2; }),
                        "number of test signals");
        VERIFY_CONTAINS(notesAfter([](Baseline& b) { b.estimators[0].checks.pop_back(); }), "not compared: 1");
    }

    void aRunComesBackFromItsJsonAndFromAProject()
    {
        const test::Scratch scratch;
        Baseline expected = baselineOf(m_dft);
        expected.path = scratch.write("run.json", QByteArray::fromStdString(io::jsonText(jsonOf(m_dft))));
        QVERIFY(readBaseline(expected.path) == expected);
        QVERIFY(keptBaselineFrom(keptJsonOf(expected)) == expected);
    }

    void aWrongFileIsNamedWithItsPlace()
    {
        const test::Scratch scratch;
        const QByteArray good = QByteArray::fromStdString(io::jsonText(jsonOf(m_dft)));
        VERIFY_REFUSED(readBaseline(scratch.write("a.json", "{}")), "a.json: this is not a compliance result");
        VERIFY_REFUSED(readBaseline(scratch.write("b.json", good.left(300))), "not valid JSON");
        VERIFY_REFUSED(
            readBaseline(scratch.write("c.json", QByteArray(good).replace("\"limit\": 1,", "\"limit\": [],"))),
            "c.json: results.1.checks.1.limit: expected a number");
        VERIFY_REFUSED(
            readBaseline(scratch.write("d.json", QByteArray(good).replace("\"version\": 1", "\"version\": 9"))),
            "newer PhasorBench");
    }

private:
    Compliance m_dft = rangeOf({"dft"});
};

QTEST_GUILESS_MAIN(TestBaseline)
#include "tst_baseline.moc"
