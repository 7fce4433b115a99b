#include "core/io/files.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QJsonArray>

using namespace pb::test;

namespace {

const QString examples = PHASORBENCH_SOURCE_DIR "/resources/examples/";

/// A two-cycle Hann window, whose zeros reject the image at nominal frequency. It ends by calling `report`.
constexpr const char* hann = R"(
import numpy as np
from typing import Literal
WINDOW_CYCLES = 2
def estimate_window(x, t, f0, rate, gain=1.0, order=2, twice=False, word="a", side: Literal["L", "R"] = "L", kept=()):
    assert type(order) is int and type(gain) is float and kept == ()
    p = 2**0.5 * np.average(x * np.exp(-2j * np.pi * f0 * t), weights=np.hanning(len(t)))
    return )";

/// It echoes what it is given: the newest sample is the phasor. It refuses to start twice.
constexpr const char* echo = R"(
#include "phasorbench_estimator.h"
#include <stdio.h>
#include <stdlib.h>
const pb_description pb_estimator = {.version = 1, .phases = 1, .adc_bits = BITS, .no_frequency = 1, .no_rocof = 1};
static double newest;
static int starts;
const char* pb_init(pb_setup* s) { puts("harmless"); s->delay_samples = 16; return starts++ ? "stale" : 0; }
void pb_push(const double* x) { newest = x[0]; }
void pb_push_adc(const int32_t* x) { newest = x[0]; }
int pb_take(pb_report* r) { r->real = newest; r->imag = 0; ENDING; }
)";

QJsonObject firstResult(const ProgramRun& run)
{
    return run.json().value("results").toArray().first().toObject();
}

} // namespace

class TestOwnEstimator : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { m_steady = m_scratch.write("steady.json", R"({"duration_s": 0.5, "sample_rate_hz": 3200})"); }

    // Reports lie between samples, and at 100 a second the nominal cosine changes sign between them.
    void theWindowExampleMatchesItsBuiltInTwin()
    {
        const QStringList more{"--preset", "mixed", "--sample-rate", "1267.3", "--rate", "100", "--estimator"};
        const auto own = runBench(QStringList{"estimate"} + more << "python:" + examples + "window.py:cycles=3").csv();
        const auto twin = runBench(QStringList{"estimate"} + more << "twls:cycles=3").csv();
        QVERIFY(twin.size() > 100);
        QCOMPARE(own.size(), twin.size());
        for (qsizetype i = 0; i < own.size(); ++i) {
            for (const char* column : {"magnitude", "angle_deg", "frequency_hz", "rocof_hz_s"}) {
                QVERIFY2(!twin[i][column].isEmpty(), column);
                VERIFY_NEAR(own[i][column].toDouble(), twin[i][column].toDouble(), 1e-5);
            }
        }
    }

    void keywordsAreSettings()
    {
        const QString spec = window("p * gain * order * (1 + twice) * len(word) * (5 if side == 'R' else 1), f0, rate");
        VERIFY_NEAR(valueOf(spec, "magnitude"), 200.0, 1e-6);
        VERIFY_NEAR(valueOf(spec + ":gain=0.5,order=3,twice=True,word=a:b,side=r", "magnitude"), 4500.0, 1e-5);
        VERIFY_NEAR(valueOf(spec, "rocof_hz_s", {"--rate", "25"}), 25.0, 1e-9);
        VERIFY_CONTAINS(run(spec + ":order=2.5").err, "order must be a whole number");
        VERIFY_CONTAINS(run(spec + ":side=up").err, "one of L, R");
        VERIFY_CONTAINS(run(spec + ":rate=1").err, "its settings are gain, order, twice, word, side.");
        VERIFY_CONTAINS(run(spec + ":gain=1,gain=2").err, "set twice");
    }

    void settingsAreSwept()
    {
        const QString spec = window("p * gain * len(word), f0, 0");
        for (const QString axis : {"estimator.gain=1,3", "estimator.word=a,abc"}) {
            const ProgramRun swept =
                runBench({"sweep", "--scenario", m_steady, "--estimator", spec, "--over", axis, "--json"});
            QVERIFY2(swept.exitCode == 0, qPrintable(swept.err));
            const QJsonArray points = swept.json().value("points").toArray();
            QCOMPARE(points.size(), 2);
            VERIFY_BELOW(points[0]["value"].toDouble(1), 1e-6);
            VERIFY_NEAR(points[1]["value"].toDouble(), 200.0, 1e-6);
        }
        VERIFY_CONTAINS(
            runBench({"sweep", "--scenario", m_steady, "--estimator", window("("), "--over", "estimator.gain"}).err,
            "SyntaxError");
    }

    void aProjectKeepsSettingsAndRunsNothingUnasked()
    {
        m_scratch.write("own.py", hann + QByteArray("p * gain, f0, 0\nopen(__file__ + '.ran', 'w')\n"));
        const auto project = [&](const QByteArray& settings) {
            return m_scratch.write("p.json", R"({"format": "phasorbench-project", "version": 2, "scenario": )" +
                                                 m_scratch.read("steady.json") +
                                                 R"(, "estimators": [{"python": "own.py", "settings": )" + settings +
                                                 "}]}");
        };
        VERIFY_CONTAINS(runBench({"estimate", project(R"({"gain": 3})")}).err, "--run-programs");
        QVERIFY(!QFile::exists(m_scratch.path("own.py.ran")));
        VERIFY_NEAR(
            runBench({"estimate", project(R"({"gain": 3})"), "--run-programs"}).csv().value(9)["magnitude"].toDouble(),
            300.0, 1e-6);
        VERIFY_CONTAINS(runBench({"estimate", project(R"({"gone": 3})"), "--run-programs"}).err, "has no setting");
        VERIFY_CONTAINS(runBench({"estimate", project(R"({"gain": []})")}).err, "settings.gain");
    }

    void noneIsAbsentAndNanIsInvalid()
    {
        const auto row = run(window("p, None, None")).csv().value(9);
        VERIFY_NEAR(row["magnitude"].toDouble(), 100.0, 1e-6);
        QCOMPARE(row["frequency_hz"] + row["rocof_hz_s"], "");
        VERIFY_BELOW(valueOf(window("p, None, None"), "tpe_pct"), 1e-6);
        VERIFY_CONTAINS(run(window("p, np.nan, None")).err, "no valid report");
    }

    void whatIsAbsentLeavesTheVerdictIncomplete()
    {
        const QByteArray source = "import runpy\nwhole = runpy.run_path('" + examples.toUtf8() +
                                  "estimator.py')['estimate']\ndef estimate(x, fs, f0, t, gain=1.0):\n"
                                  "    return gain * whole(x, fs, f0, t)[0], None, None\n";
        const QByteArray withoutRocof =
            pb::io::readFile(examples + "fixed_point.c", 100'000).replace(".adc_bits", ".no_rocof = 1, .adc_bits");
        QStringList comply{"comply", "--json",      "--sample-rate",
                           "800",    "--estimator", "lib:" + library("fixed", withoutRocof)};
        const ProgramRun partial = runBench(comply);
        QCOMPARE(firstResult(partial)["verdict"], "incomplete");
        QCOMPARE(firstResult(partial)["complete"], false);
        QCOMPARE(partial.exitCode, 0);
        for (const auto& each : firstResult(partial).value("checks").toArray()) {
            const QJsonObject check = each.toObject();
            QCOMPARE(check["verdict"], check["metric"].toString().startsWith("rfe") ? "incomplete" : "pass");
        }
        QCOMPARE(runBench(comply + QStringList{"--require-complete"}).exitCode, 1);

        comply.last() = "python:" + m_scratch.write("partial.py", source) + ":gain=1.41421356";
        const ProgramRun wrong = runBench(comply);
        QCOMPARE(firstResult(wrong)["verdict"], "fail");
        VERIFY_CONTAINS(wrong.err, "leaves out the frequency");
        VERIFY_CONTAINS(wrong.err, "peak for RMS");
    }

    void aConventionIsNamed_data()
    {
        QTest::addColumn<QByteArray>("report");
        QTest::addColumn<QStringList>("notes");
        const auto row = [](const char* report, const QStringList& notes) {
            QTest::newRow(report) << QByteArray(report) << notes;
        };
        row("p, f, r", {});
        row("1.2 * p * np.exp(0.5j), f, r", {});
        row("p * 2**0.5, f, r", {"peak for RMS"});
        row("p / 2**0.5, f, r", {"half the peak"});
        row("1j * p, f, r", {"leads by 90°"});
        row("-1j * p * 2**0.5, f, r", {"lags by 90°", "peak for RMS"});
        row("-p, f, r", {"180° off"});
        row("p.conj(), f, r", {"turns the wrong way"});
        row("whole(x, fs, f0, t - 0.02)", {"20 ms before"});
        row("p * np.exp(-2j * np.pi * f * 0.01), f, r", {"10 ms before"});
        row("whole(x, fs, f0, t + 0.02)", {"20 ms after"});
        row("p, 2 * f0 - f, -r", {"frequency falls", "ROCOF is negative"});
        row("p, f - f0, r", {"deviation from nominal"});
        row("p, 2 * np.pi * f, 2 * np.pi * r", {"rad/s for Hz", "rad/s² for"});
    }

    void aConventionIsNamed()
    {
        QFETCH(QByteArray, report);
        QFETCH(QStringList, notes);
        const QString said =
            run("python:" +
                m_scratch.write("wrong.py", "import runpy, numpy as np\nwhole = runpy.run_path('" + examples.toUtf8() +
                                                "estimator.py')['estimate']\ndef estimate(x, fs, f0, t):\n"
                                                "    p, f, r = whole(x, fs, f0, t)\n    return " +
                                                report))
                .err;
        QVERIFY2(said.count("looks like") == notes.size() && !said.contains("failed"), qPrintable(said));
        for (const QString& note : notes)
            VERIFY_CONTAINS(said, note);
    }

    void theFixedPointExamplePassesClassP()
    {
        const ProgramRun verdict = runBench({"comply", "--json", "--sample-rate", "1600", "--estimator",
                                             "lib:" + library("example", "#include \"fixed_point.c\"\n")});
        QCOMPARE(firstResult(verdict)["verdict"], "pass");
        QVERIFY(!verdict.err.contains("looks like"));
    }

    // Sixteen samples after each report the cosine is at an eighth of its cycle, where it equals its RMS.
    void aLibraryGetsItsSamples()
    {
        const QStringList faster{"--sample-rate", "6400"};
        VERIFY_NEAR(valueOf(echoing(0), "magnitude", faster), 100.0, 1e-6);
        // 100 is 42.67 counts of 300/128.
        VERIFY_NEAR(valueOf(echoing(8) + ":full_scale=300", "magnitude", faster), 43 * 300.0 / 128, 1e-6);
        VERIFY_CONTAINS(run(echoing(8) + ":full_scale=100").err, "reaches 141.4, and its ADC clips at 100");
    }

    void aLibraryThatFailsSaysWhy()
    {
        VERIFY_CONTAINS(run(echoing(0, "abort()")).err, "it crashed");
        VERIFY_CONTAINS(run(echoing(0, "exit(3)")).err, "exit code 3");
        VERIFY_CONTAINS(run(echoing(0, "return 0")).err, "no valid report");
        VERIFY_CONTAINS(run(echoing(40)).err, "adc_bits is 40");
        VERIFY_CONTAINS(run("lib:" + library("bare", "int x;")).err, "does not define pb_estimator");
        VERIFY_CONTAINS(run("lib:" + m_steady).err, "-shared");
        VERIFY_CONTAINS(run("lib:" + library("example", "#include \"fixed_point.c\"\n"), {"--sample-rate", "3210"}).err,
                        "whole number of samples a cycle");
    }

    void aWindowFileThatIsWrongSaysWhy()
    {
        VERIFY_CONTAINS(run(window("x, f0, 0")).err, "phasor of type ndarray");
        VERIFY_CONTAINS(run(window("p")).err, "three values");
        VERIFY_CONTAINS(run(window("p, f0, 0\nWINDOW_CYCLES = 'length'")).err, "not 'length'");
        VERIFY_CONTAINS(run(window("p, f0, 0\ndel WINDOW_CYCLES")).err, "no WINDOW_CYCLES");
    }

private:
    [[nodiscard]] ProgramRun run(const QString& spec, const QStringList& more = {}) const
    {
        return runBench(QStringList{"estimate", "--scenario", m_steady, "--estimator", spec} + more);
    }

    /// NaN for an empty cell.
    [[nodiscard]] double valueOf(const QString& spec, const QString& column, const QStringList& more = {}) const
    {
        const QString cell = run(spec, more).csv().value(9).value(column);
        return cell.isEmpty() ? std::nan("") : cell.toDouble();
    }

    [[nodiscard]] QString window(const QByteArray& report) const
    {
        return "python:" + m_scratch.write(QString("own%1.py").arg(qHash(report)), hann + report + '\n');
    }

    [[nodiscard]] QString library(const QString& name, const QByteArray& source) const
    {
        const ProgramRun built =
            runProgram("cc", {"-O2", "-Wall", "-Werror", "-shared", "-fPIC", "-I", examples,
                              m_scratch.write(name + ".c", source), "-o", m_scratch.path(name + ".so"), "-lm"});
        if (built.exitCode != 0)
            qWarning("%s", qPrintable(built.err));
        return m_scratch.path(name + ".so");
    }

    [[nodiscard]] QString echoing(int bits, const QByteArray& ending = "return 1") const
    {
        return "lib:" +
               library("echo", QByteArray(echo).replace("BITS", QByteArray::number(bits)).replace("ENDING", ending));
    }

    Scratch m_scratch;
    QString m_steady;
};

QTEST_GUILESS_MAIN(TestOwnEstimator)
#include "tst_own_estimator.moc"
