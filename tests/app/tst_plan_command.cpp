#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QDir>
#include <QJsonArray>

using namespace pb::test;

namespace {

QJsonObject firstResult(const ProgramRun& run)
{
    return run.json().value("results").toArray().first().toObject();
}

QStringList verdictsOf(const ProgramRun& run)
{
    QStringList verdicts;
    for (const QJsonValue check : firstResult(run).value("checks").toArray())
        verdicts << check["test"].toString() + u' ' + check["metric"].toString() + u' ' + check["verdict"].toString();
    return verdicts;
}

} // namespace

class TestPlanCommand : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        const ProgramRun written = runBench(QStringList{"plan", "--out", m_scratch.path("a/b")} + m_setUp);
        QCOMPARE(written.exitCode, 0);
        // The marker's 10 s, two ramps of 1 + 6 + 1 s, twenty steps of 1 + 2 + 1 s, and 1 + 20 + 1 s for latency.
        VERIFY_CONTAINS(written.out, "It plays for 2 min 8 s: 23 points");
        QCOMPARE(runBench({"estimate", m_scratch.path("a/b/plan.cfg"), "--estimator", "ieee-p", "--channel", "1,2,3",
                           "--out", m_device})
                     .exitCode,
                 0);
    }

    void anEstimatorStandsForADevice()
    {
        const ProgramRun device = judge({"--json"});
        QStringList expected = verdictsOf(runBench(QStringList{"comply", "--estimator", "ieee-p", "--json"} + m_setUp));
        QCOMPARE(expected.back(), "latency latency_s pass");
        expected.back() = "latency latency_s incomplete";
        QCOMPARE(verdictsOf(device), expected);
        QCOMPARE(device.exitCode, 0);
        QCOMPARE(firstResult(device)["verdict"], "incomplete");
        VERIFY_CONTAINS(device.json()["note"].toString(), "certifies no conformance");
        QCOMPARE(judge({"--require-complete"}).exitCode, 1);
        QCOMPARE(judge({"--ratio", "1.02"}).exitCode, 1);
    }

    void everyReportSaysWhatItCertifies()
    {
        const QStringList undecided{"--ratio", "1.01", "--uncertainty", "0.1", "--device-name", "<b>PMU"};
        for (const QString name : {"r.html", "r.xml", "r.json", "r.pdf"}) {
            const ProgramRun run = judge(undecided + QStringList{"--report", m_scratch.path(name)});
            QCOMPARE(run.exitCode, 0);
            VERIFY_CONTAINS(run.out, "UNDECIDED");
            if (name != u"r.pdf")
                VERIFY_CONTAINS(m_scratch.read(name), "certifies no conformance");
        }
        QVERIFY(m_scratch.read("r.pdf").startsWith("%PDF"));
        VERIFY_CONTAINS(m_scratch.read("r.xml"), "<skipped message=\"Undecided. TVE");
        const QMap<QString, QString> row = judge(undecided + QStringList{"--csv"}).csv().first();
        QVERIFY(row["verdict"] == u"undecided" && row["uncertainty"] == u"0.1" && row["uncertainty_ratio"] == u"10");
        VERIFY_CONTAINS(judge({"--baseline", m_scratch.path("r.json")}).out, "Against the baseline");
    }

    void aProjectHoldsTheSame()
    {
        const QString project = m_scratch.write("p.json", R"({"format": "phasorbench-project", "version": 2,
            "compliance": {"judges_device": true, "plan": "a/b/plan.json", "devices": [{"path": "dev.csv"}],
                           "tests": ["ramp"], "playback": {"voltage_v": 50, "settling_s": 3}}})");
        QCOMPARE(verdictsOf(runBench({"comply", project, "--json"})), verdictsOf(judge({"--test", "ramp", "--json"})));
        VERIFY_CONTAINS(runBench({"plan", project, "--dry-run"}).out, "30 s: 2 points in 4 MB, with peaks of 70.71 V");
    }

    void aSplitPlanSaysEachRecordsSize()
    {
        const ProgramRun run = runBench(
            QStringList{"plan", "--split", "--format", "binary", "--json", "--out", m_scratch.path("s")} + m_setUp);
        const QJsonArray records = run.json().value("records").toArray();
        QCOMPARE(records.size(), 3);
        for (const QJsonValue record : records)
            QCOMPARE(QFileInfo(m_scratch.path("s/" + record["file"].toString().replace("cfg", "dat"))).size(),
                     record["bytes"].toInteger());
        VERIFY_CONTAINS(run.err, "16 or 17 bits");
    }

    void mistakesAreRefused()
    {
        const auto refusal = [](const ProgramRun& run) { return run.exitCode == 2 ? run.err : "(not refused)"; };
        VERIFY_CONTAINS(refusal(runBench({"plan"})), "Give --out");
        VERIFY_CONTAINS(refusal(runBench({"plan", "--out", m_device})), "the folder cannot be made");
        VERIFY_CONTAINS(refusal(runBench({"plan", "--test", "out-of-band", "--dry-run"})), "has no test");
        VERIFY_CONTAINS(refusal(runBench({"comply", "--device", m_device})), "Give both --plan and --device");
        VERIFY_CONTAINS(refusal(runBench({"comply", "--estimator", "dft", "--uncertainty", "1"})), "does not apply");
        VERIFY_CONTAINS(refusal(judge({"--estimator", "dft"})), "nothing is simulated");
        VERIFY_CONTAINS(refusal(judge({"--class", "M"})), "the plan was written with P");
        VERIFY_CONTAINS(refusal(judge({"--test", "harmonics"})), "Its tests are ramp, phase-step, latency");
        for (const QString& input : {m_device, m_scratch.path("a/b/plan.json"), m_scratch.path("a/b/plan.dat")})
            VERIFY_CONTAINS(refusal(judge({"--out", input})), "this is an input");
    }

    void aProfileThatWasEditedAfterThePlanIsRefused()
    {
        QByteArray text = runBench({"standards", "iec-60255-118-1"}).out;
        const QStringList own{"--standard", m_scratch.write("own.json", text)};
        QCOMPARE(runBench(QStringList{"plan", "--out", m_scratch.path("own")} + own + m_setUp).exitCode, 0);
        const QString device = m_scratch.path("own.csv");
        QCOMPARE(runBench({"estimate", m_scratch.path("own/plan.cfg"), "--estimator", "ieee-p", "--channel", "1,2,3",
                           "--out", device})
                     .exitCode,
                 0);
        const QStringList comply = QStringList{"comply", "--plan", m_scratch.path("own"), "--device", device} + own;
        QCOMPARE(runBench(comply).exitCode, 0);

        m_scratch.write("own.json", text.replace(R"("tve_pct": 1,)", R"("tve_pct": 0.0001,)"));
        const ProgramRun edited = runBench(comply);
        QCOMPARE(edited.exitCode, 2);
        VERIFY_CONTAINS(edited.err, "the plan was written with other contents of own.json");
    }

#ifdef Q_OS_UNIX
    void aFullDiskKeepsTheEarlierPlan()
    {
        const QByteArray before = m_scratch.read("a/b/plan.json");
        const ProgramRun run = runProgram(
            "sh", {"-c", R"(ulimit -f 4000; exec "$0" plan --out "$1")", PHASORBENCH_PROGRAM, m_scratch.path("a/b")});
        QCOMPARE(run.exitCode, 2);
        VERIFY_CONTAINS(run.err, "plan.dat: it cannot be written");
        QCOMPARE(m_scratch.read("a/b/plan.json"), before);
        QCOMPARE(QDir(m_scratch.path("a/b")).entryList(QDir::Files).size(), 4);
    }
#endif

private:
    [[nodiscard]] ProgramRun judge(const QStringList& more) const
    {
        return runBench(QStringList{"comply", "--plan", m_scratch.path("a/b/plan.json"), "--device", m_device} + more);
    }

    Scratch m_scratch;
    QString m_device = m_scratch.path("dev.csv");
    QStringList m_setUp{"--sample-rate", "800", "--test", "ramp", "--test", "phase-step", "--test", "latency"};
};

QTEST_GUILESS_MAIN(TestPlanCommand)
#include "tst_plan_command.moc"
