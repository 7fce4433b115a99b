#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QFile>
#include <QJsonArray>
#include <QXmlStreamReader>

using namespace pb::test;

namespace {

ProgramRun comply(const QString& estimator, const QStringList& more)
{
    return runBench(QStringList{"comply", "--sample-rate", "800", "--estimator", estimator} + more);
}

QJsonObject firstResult(const ProgramRun& run)
{
    return run.json().value("results").toArray().first().toObject();
}

QJsonArray checksOf(const ProgramRun& run, const QString& test)
{
    QJsonArray checks;
    for (const auto& check : firstResult(run).value("checks").toArray()) {
        if (check.toObject().value("test") == test)
            checks.append(check);
    }
    return checks;
}

/// The attributes of every element, by its name. Empty unless the XML is well formed.
QMap<QString, QList<QXmlStreamAttributes>> elementsOf(const QByteArray& bytes)
{
    QMap<QString, QList<QXmlStreamAttributes>> elements;
    QXmlStreamReader xml(bytes);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement)
            elements[xml.name().toString()] << xml.attributes();
    }
    return xml.hasError() ? decltype(elements)() : elements;
}

/// It reads 0.1 s ahead, but only on the small signals of the magnitude test.
constexpr const char* peeksWhenSmall = R"(
import numpy as np
def estimate(x, fs, f0, t):
    ahead = np.minimum((np.asarray(t) * fs).astype(int) + (80 if abs(x[:16]).max() < 50 else 0), len(x) - 1)
    return 100 + 1j * x[ahead], None, None
)";

} // namespace

class TestComplyCommand : public QObject {
    Q_OBJECT

private slots:
    void aTestAloneGivesItsNumbersAndNoPass()
    {
        const QStringList noisy{"--snr", "120", "--json"};
        const ProgramRun all = comply("ieee-p", noisy);
        const ProgramRun some = comply("ieee-p", noisy + QStringList{"--test", "phase-step", "--test", "ramp"});
        QCOMPARE(firstResult(all)["verdict"], "pass");
        QCOMPARE(firstResult(some)["verdict"], "incomplete");
        QCOMPARE(firstResult(some)["complete"], false);
        QCOMPARE(some.exitCode, 0);
        QCOMPARE(some.json()["tests"], (QJsonArray{"ramp", "phase-step"}));
        QCOMPARE(firstResult(some)["checks"].toArray().size(), 8);
        for (const QString test : {"ramp", "phase-step"})
            QCOMPARE(checksOf(some, test), checksOf(all, test));

        const ProgramRun text = comply("ieee-p", {"--test", "ramp", "--require-complete"});
        QCOMPARE(text.exitCode, 1);
        QVERIFY(!text.out.contains("PASS"));
        VERIFY_CONTAINS(text.out, "class P (only Ramp)");
        VERIFY_CONTAINS(text.out, "--test ramp");
        QCOMPARE(comply("dft", {"--test", "frequency-range", "--phases", "1"}).exitCode, 1);
    }

    void latencyAloneStillTakesEverySignal()
    {
        const ProgramRun run =
            comply("python:" + m_scratch.write("peeks.py", peeksWhenSmall), {"--test", "latency", "--json"});
        VERIFY_NEAR(checksOf(run, "latency").at(0)["worst"].toDouble(), 0.1, 0.002);
    }

    // Off nominal, one phase of a DFT has an image, which the class P model's longer filter makes far smaller.
    void oneEstimatorIsHeldAgainstOneWhateverTheirNames()
    {
        const QStringList range{"--test", "frequency-range", "--phases", "1"};
        const QString dft = m_scratch.write("dft.json", comply("dft", range + QStringList{"--json"}).out);
        const QString model = m_scratch.path("model.json");
        const ProgramRun better = comply("ieee-p", range + QStringList{"--baseline", dft, "--report", model});
        VERIFY_CONTAINS(better.out, "ieee-p is held against dft");
        VERIFY_CONTAINS(better.out, "better, now passes");
        VERIFY_CONTAINS(m_scratch.read("model.json"), R"("change": "better")");

        const ProgramRun worse =
            comply("dft", range + QStringList{"--baseline", model, "--csv", "--report", m_scratch.path("r.html")});
        QCOMPARE(worse.csv().front()["change"], "worse");
        QCOMPARE(worse.csv().front()["baseline_verdict"], "pass");
        VERIFY_CONTAINS(m_scratch.read("r.html"), "worse, now fails");

        const ProgramRun same = comply("dft", range + QStringList{"--baseline", dft});
        VERIFY_CONTAINS(same.out, "dft: no change");
        QVERIFY(!same.out.contains("better") && !same.out.contains("worse"));
    }

    void aMistakeIsRefused_data()
    {
        const QString ramp = m_scratch.write("ramp.json", comply("dft", {"--test", "ramp", "--json"}).out);
        QTest::addColumn<QStringList>("words");
        QTest::addColumn<QString>("cause");
        const auto row = [](const QStringList& words, const char* cause) { QTest::newRow(cause) << words << cause; };
        row({"--test", "ramps"}, "--test must be one of frequency-range, magnitude");
        row({"--test", "out-of-band"}, "class P has no test");
        row({"--baseline", ramp, "--class", "M"}, "class P, not class M");
        row({"--baseline", ramp, "--report", ramp}, "this is an input");
        row({"--baseline", m_scratch.path("none.json")}, "none.json");
    }

    void aMistakeIsRefused()
    {
        QFETCH(QStringList, words);
        QFETCH(QString, cause);
        const ProgramRun run = comply("dft", words);
        QCOMPARE(run.exitCode, 2);
        VERIFY_CONTAINS(run.err, cause);
    }

    void junitHasACaseForEachCheckAndSkipsTheRest()
    {
        const ProgramRun run = comply("dft", {"--phases", "1", "--test", "frequency-range", "--test", "harmonics",
                                              "--json", "--report", m_scratch.path("r.xml")});
        QCOMPARE(run.exitCode, 1);
        const auto elements = elementsOf(m_scratch.read("r.xml"));
        const QJsonArray checks = firstResult(run)["checks"].toArray();
        // Seven other tests, and the harmonics above 400 Hz.
        QCOMPARE(elements["skipped"].size(), 8);
        QCOMPARE(elements["testcase"].size(), checks.size() + 8);
        // The image fails the range's three checks. At nominal frequency a DFT rejects every harmonic.
        QCOMPARE(elements["failure"].size(), 3);
        VERIFY_CONTAINS(elements["failure"][0].value("message").toString(), "the limit is 1 %");
        for (const QString suite : {"testsuites", "testsuite"}) {
            QCOMPARE(elements[suite].at(0).value("tests").toInt(), elements["testcase"].size());
            QCOMPARE(elements[suite].at(0).value("failures").toInt(), 3);
            QCOMPARE(elements[suite].at(0).value("skipped").toInt(), 8);
        }
        const ProgramRun other = runBench({"compare", "--preset", "am", "--report", m_scratch.path("c.xml")});
        QVERIFY(other.exitCode == 2 && !QFile::exists(m_scratch.path("c.xml")));
    }

    void usersWordsReachEveryReportAsPlainText()
    {
        const QStringList credits{"--test",     "ramp",       "--author", "李 <b>&\"'", "--device-name",
                                  "PMU]]>\x01", "--firmware", "2.1",      "--report"};
        const QString broken = "python:" + m_scratch.write("a<&\">.py", "raise ValueError('\\x1b[31m<x>')");
        QCOMPARE(comply(broken, credits + QStringList{m_scratch.path("w.xml")}).exitCode, 1);
        QMap<QString, QString> properties;
        for (const QXmlStreamAttributes& each : elementsOf(m_scratch.read("w.xml")).value("property"))
            properties[each.value("name").toString()] = each.value("value").toString();
        QCOMPARE(properties["author"], "李 <b>&\"'");
        QCOMPARE(properties["device_name"], "PMU]]> ");
        QCOMPARE(properties["firmware"], "2.1");
        VERIFY_CONTAINS(properties["estimator"], "a<&\">");

        const ProgramRun run = comply("dft", credits + QStringList{m_scratch.path("w.html"), "--json"});
        QCOMPARE(run.json()["author"], "李 <b>&\"'");
        QCOMPARE(run.json()["firmware"], "2.1");
        VERIFY_CONTAINS(m_scratch.read("w.html"), "李 &lt;b&gt;&amp;");
        QVERIFY(!m_scratch.read("w.html").contains("<b>&"));
    }

private:
    Scratch m_scratch;
};

QTEST_GUILESS_MAIN(TestComplyCommand)
#include "tst_comply_command.moc"
