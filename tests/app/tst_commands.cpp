#include "core/dsp/angles.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>

using namespace pb;
using namespace pb::test;

class TestCommands : public QObject {
    Q_OBJECT

private slots:
    void helpAndVersionNeedNoDisplay()
    {
        VERIFY_CONTAINS(runBench({"--version"}).out, "PhasorBench 1.");
        VERIFY_CONTAINS(runBench({"--help"}).out, "compare");
        VERIFY_CONTAINS(runBench({"estimate", "--help"}).out, "--channel");
        const QJsonObject twls = runBench({"estimators", "--json"}).json()["estimators"][1].toObject();
        QCOMPARE(twls["id"].toString(), "twls");
        QCOMPARE(twls["parameters"][0]["default"].toDouble(), 1.75);
    }

    void aGeneratedFileEstimatesToItsTruth_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("CSV") << "s.csv";
        QTest::newRow("COMTRADE") << "s.cfg";
    }

    void aGeneratedFileEstimatesToItsTruth()
    {
        QFETCH(QString, name);
        const QString file = m_scratch.path(name);
        QCOMPARE(runBench({"generate", "--preset", "static", "--nominal", "60", "--phases", "3", "--duration", "1",
                           "--out", file, "--truth", m_scratch.path("t.csv")})
                     .exitCode,
                 0);
        const QJsonObject info = runBench({"info", file, "--json"}).json();
        QCOMPARE(info["samples"].toInt(), 7680);
        QCOMPARE(info["channels"][2]["name"].toString(), "VC");

        const ProgramRun run =
            runBench({"estimate", file, "--estimator", "twls-tracked:cycles=2,order=2", "--channel", "VA,2,3"});
        QVERIFY(
            run.out.startsWith("time_s,estimator,channel,magnitude,angle_deg,frequency_hz,rocof_hz_s,tpe_pct,valid\n"
                               "0,twls-tracked:cycles=2,VA+VB+VC,,,,,,0\n"));
        const auto rows = run.csv();
        const auto truth = ProgramRun{.exitCode = 0, .out = m_scratch.read("t.csv")}.csv();
        QCOMPARE(rows.size(), 60);
        for (int i = 1; i < 59; ++i) {
            VERIFY_NEAR(rows[i]["time_s"].toDouble(), i / 60.0, 1e-11);
            VERIFY_NEAR(rows[i]["magnitude"].toDouble(), 100.0, 1e-3);
            VERIFY_NEAR(rows[i]["frequency_hz"].toDouble(), 60.5, 1e-4);
            VERIFY_NEAR(rows[i]["angle_deg"].toDouble(), 3.0 * i, 1e-3);
            VERIFY_NEAR(truth[i]["angle_deg"].toDouble(), 3.0 * i, 1e-9);
        }
    }

    void theExampleRecordingIsTheGeneratorsOwn()
    {
        QCOMPARE(runBench({"generate", "--preset", "fault", "--phases", "3", "--sample-rate", "3200", "--format",
                           "binary", "--out", m_scratch.path("e.cfg")})
                     .exitCode,
                 0);
        const io::Recording made = io::readRecording(m_scratch.path("e.cfg"));
        const io::Recording shipped =
            io::readRecording(PHASORBENCH_SOURCE_DIR "/resources/examples/simulated-fault.cfg");
        QCOMPARE(shipped.station, "SIMULATED");
        QCOMPARE(shipped.samples(), made.samples());
        for (std::size_t n = 0; n < made.samples(); ++n)
            VERIFY_NEAR(shipped.analog[1].values[n], made.analog[1].values[n], 0.2);
    }

    void theCommandInAReportRepeatsIt()
    {
        const QString scenario = m_scratch.write(
            "s.json",
            R"({"offset_hz": -0.3, "unit": "k V", "duration_s": 1, "noise": {"seed": 4}, "harmonics": [{}, {"order": 5}]})");
        const ProgramRun first =
            runBench({"compare", "--scenario", scenario, "--estimator", "twls:order=3", "--class", "M", "--rate", "25",
                      "--from", "0.2", "--to", "0.7", "--report", m_scratch.path("a.csv")});
        const QString command = QString(first.out).section("phasorbench compare", 1).trimmed();
        QCOMPARE(
            runProgram("sh", {"-c", PHASORBENCH_PROGRAM " compare " + command + " --report " + m_scratch.path("b.csv")})
                .exitCode,
            0);
        QCOMPARE(m_scratch.read("a.csv").count('\n'), 14);
        QCOMPARE(m_scratch.read("b.csv"), m_scratch.read("a.csv"));
    }

    void namesFromAFileStayText()
    {
        QByteArray text = "time,=SUM(A1)<script>母线 Шина\n";
        for (int n = 0; n < 2000; ++n)
            text +=
                QByteArray::number(n / 4000.0, 'f', 6) + ',' + QByteArray::number(std::cos(dsp::twoPi * n / 80)) + '\n';
        const QString file = m_scratch.write("<i>.csv", text);
        for (const char* name : {"r.html", "r.csv", "r.pdf"})
            QCOMPARE(runBench({"compare", file, "--report", m_scratch.path(name)}).exitCode, 0);
        QVERIFY(!m_scratch.read("r.html").contains("<script") && !m_scratch.read("r.html").contains("<i>"));
        VERIFY_CONTAINS(m_scratch.read("r.html"), "&lt;script&gt;母线");
        VERIFY_CONTAINS(m_scratch.read("r.csv"), ",'=SUM(A1)");
        const QString pdf = runProgram("pdftotext", {m_scratch.path("r.pdf"), "-"}).out;
        for (const char* part : {"<script>", "母线", "Шина", "phase-difference", "Page 1 of"})
            VERIFY_CONTAINS(pdf, part);
    }

    void complyExitsByItsVerdict()
    {
        const ProgramRun passing = runBench({"comply", "--estimator", "ieee-p", "--sample-rate", "1600", "--json",
                                             "--report", m_scratch.path("c.pdf")});
        const QJsonObject result = passing.json()["results"][0].toObject();
        QCOMPARE(passing.exitCode, 0);
        QCOMPARE(result["verdict"].toString(), "pass");
        QCOMPARE(result["complete"].toBool(true), false);
        QCOMPARE(result["checks"][0]["test"].toString() + result["checks"][0]["metric"].toString(),
                 "frequency-rangetve_pct");
        QCOMPARE(result["checks"][0]["limit"].toDouble(), 1.0);
        VERIFY_CONTAINS(passing.err, "incomplete");
        VERIFY_CONTAINS(runProgram("pdftotext", {m_scratch.path("c.pdf"), "-"}).out, "certifies no device");
        QCOMPARE(runBench({"comply", "--estimator", "ieee-p", "--sample-rate", "1600", "--require-complete"}).exitCode,
                 1);
        const ProgramRun failing =
            runBench({"comply", "--estimator", "dft", "--standard", "gb-26862", "--sample-rate", "1600"});
        QCOMPARE(failing.exitCode, 1);
        VERIFY_CONTAINS(failing.out, "FAIL (provisional)");
    }

    void gradeReadsWhatEstimateWrites()
    {
        const QString waveform = m_scratch.path("g.csv");
        QCOMPARE(runBench({"generate", "--preset", "static", "--duration", "1", "--out", waveform}).exitCode, 0);
        QCOMPARE(runBench({"estimate", waveform, "--estimator", "dft", "--out", m_scratch.path("p.csv")}).exitCode, 0);
        const QJsonObject grade = runBench({"grade", waveform, m_scratch.path("p.csv"), "--json"}).json();
        double largest = 0;
        for (const auto& row : ProgramRun{.exitCode = 0, .out = m_scratch.read("p.csv")}.csv())
            largest = std::max(largest, row["tpe_pct"].toDouble());
        QCOMPARE(grade["frames"].toInt(), 50);
        QCOMPARE(grade["invalid"].toInt(), 2);
        VERIFY_NEAR(grade["tpe_pct"]["max"].toDouble(), largest, 1e-7);
        const QJsonObject known = runBench({"grade", m_scratch.path("p.csv"), "--preset", "static", "--json"}).json();
        VERIFY_WITHIN_SHARE(known["tve_pct"]["max"].toDouble(), 100 * (1 - dsp::sinc(0.01) + dsp::sinc(2.01)), 0.01);
    }

    void everyAnalysisSavesEveryFormat_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("word");
        QTest::newRow("harmonics") << "harmonics --preset harmonic --duration 0.2 --transformer 0.2"
                                   << "THD";
        QTest::newRow("oscillation") << "oscillation --preset pm --duration 2"
                                     << "amping";
        QTest::newRow("sweep")
            << "sweep --preset noise --duration 0.2 --over noise.snr_db=40,60 --seeds 3 --estimator dft"
            << "dft";
        QTest::newRow("heat map")
            << "sweep --preset am --duration 0.2 --over am.frequency_hz=1,2 --over offset_hz=0,1 --estimator dft"
            << "dft";
        QTest::newRow("field") << "field --draws 1 --estimator dft"
                               << "islanding";
        QTest::newRow("reproduce") << "reproduce tpe"
                                   << "stand-in";
    }

    void everyAnalysisSavesEveryFormat()
    {
        QFETCH(QString, arguments);
        QFETCH(QString, word);
        for (const QString name : {"a.pdf", "a.html", "a.csv", "a.json"}) {
            QCOMPARE(runBench(QProcess::splitCommand(arguments) << "--report" << m_scratch.path(name)).exitCode, 0);
            const QString text =
                name.endsWith("pdf") ? runProgram("pdftotext", {m_scratch.path(name), "-"}).out : m_scratch.read(name);
            QVERIFY2(text.contains(word, Qt::CaseInsensitive), qPrintable(name));
        }
    }

    void mistakesExitWithTwoAndSayWhy_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* arguments, const char* message) {
            QTest::newRow(arguments) << arguments << message;
        };
        row("", "no display");
        row("compar --preset am", "neither a command");
        row("compare", "Give one signal");
        row("compare --preset am --colour red", "Unknown option 'colour'");
        row("compare --preset am --rate 12.5", "--rate must be a whole number");
        row("compare --preset am --rate 9000", "up to the sampling rate");
        row("compare --preset am --channel 2", "--channel does not apply");
        row("compare --preset am --report r.docx", ".pdf, .html, .csv, .json");
        row("compare --preset am --set harmonics.1.order=64", "Nyquist");
        row("estimate --preset am", "Give --estimator");
        row("estimate :/examples/simulated-fault.cfg --estimator dft --channel Vx", "The channels are IA, IB, IC");
        row("info absent.csv", "absent.csv: there is no such file");
        row("generate --preset am", "--out");
        row("comply --estimator dft --rate 30", "its rates are 10, 25, 50, 100");
        row("comply --estimator dft --standard gb-26862 --nominal 60", "no limits for a 60 Hz system");
        row("reproduce fft", "The papers are twls");
    }

    void mistakesExitWithTwoAndSayWhy()
    {
        QFETCH(QString, arguments);
        QFETCH(QString, message);
        const ProgramRun run = runBench(QProcess::splitCommand(arguments));
        QCOMPARE(run.exitCode, 2);
        QCOMPARE(run.out, "");
        VERIFY_CONTAINS(run.err, message);
    }

private:
    Scratch m_scratch;
};

QTEST_GUILESS_MAIN(TestCommands)
#include "tst_commands.moc"
