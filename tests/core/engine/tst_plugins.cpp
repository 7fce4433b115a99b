#include "core/analyses/comparison/score.h"
#include "core/analyses/compliance/compliance.h"
#include "core/engine/plugins/program_spec.h"
#include "core/io/scenario_file.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QStandardPaths>

using namespace pb;
using namespace pb::test;

namespace {

using engine::plugins::parseAnySpec;
using metrics::Metric;

const QString examples = PHASORBENCH_SOURCE_DIR "/resources/examples/";

analyses::Comparison run(const QStringList& specs, const engine::Source& source = engine::Source({.durationS = 1}))
{
    analyses::ComparisonSettings settings;
    for (const QString& spec : specs)
        settings.estimators.push_back(parseAnySpec(spec));
    engine::Progress progress;
    return analyses::runComparison(source, settings, source.span(), progress);
}

} // namespace

class TestPlugins : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        QCOMPARE(
            runProgram("cc", {"-O2", "-Wall", "-Werror", examples + "estimator.c", "-o", m_scratch.path("in c"), "-lm"})
                .exitCode,
            0);
    }

    void aLookAheadThatOnlySomeSignalsBringOutIsFound_data()
    {
        QTest::addColumn<QByteArray>("condition");
        QTest::addColumn<bool>("needsThePlan");
        QTest::newRow("late") << QByteArray("t > 4") << false;
        QTest::newRow("off nominal") << QByteArray("abs(np.angle(b / a)) > 0.1") << false;
        QTest::newRow("unless it is an outlier") << QByteArray("abs(abs(far) - abs(b)) < 0.02 * abs(b)") << false;
        QTest::newRow("at a tenth of the level") << QByteArray("abs(b) < 15") << true;
        QTest::newRow("after a step") << QByteArray("abs(b) > 1.08 * abs(dft(t - 0.06))") << true;
    }

    void aLookAheadThatOnlySomeSignalsBringOutIsFound()
    {
        QFETCH(QByteArray, condition);
        QFETCH(bool, needsThePlan);
        const QString spec =
            "python:" +
            m_scratch.write(
                "ahead.py",
                "import numpy as np\n"
                "def estimate(x, fs, f0, times):\n"
                "    total = np.cumsum(x * np.exp(-2j * np.pi * f0 * np.arange(len(x)) / fs)) * 2**0.5 * f0 / fs\n"
                "    def dft(end):\n"
                "        n = np.clip(np.round(end * fs).astype(int), 16, len(x) - 1)\n"
                "        return total[n] - total[n - 16] + 1e-9\n"
                "    t = times\n"
                "    a, b, far = dft(t - 0.02), dft(t), dft(t + 0.1)\n"
                "    return np.where(" +
                    condition + ", b + 1e-3 * far, b), f0 + 0 * t, 0 * t\n");
        const engine::Source steady({.sampleRateHz = 800, .durationS = 1});
        VERIFY_NEAR(run({spec}, steady).traces[0].latencyS.value(), needsThePlan ? 0 : 0.1, 1e-9);
        if (!needsThePlan)
            return;
        engine::Progress progress;
        const analyses::Compliance result =
            analyses::runCompliance({.estimators = {parseAnySpec(spec)}, .sampleRateHz = 800, .phases = 1}, progress);
        const analyses::Check& latency = result.verdicts[0].tests.back().checks.at(0);
        QCOMPARE(latency.limit.metric, Metric::Latency);
        VERIFY_NEAR(latency.worst.value(), 0.1, 1e-9);
    }

    void anExampleMatchesItsBuiltInTwin_data()
    {
        QTest::addColumn<QString>("own");
        QTest::addColumn<QString>("twin");
        QTest::addColumn<double>("sampleRateHz");
        QTest::newRow("Python") << "python:" + examples + "estimator.py"
                                << "twls" << 6400.0;
        QTest::newRow("Python, between samples") << "python:" + examples + "estimator.py"
                                                 << "twls" << 4267.3;
        QTest::newRow("C") << "exec:" + m_scratch.path("in c") << "ieee-p" << 6400.0;
        QTest::newRow("C, between samples") << "exec:" + m_scratch.path("in c") << "ieee-p" << 4267.3;
        if (!QStandardPaths::findExecutable("octave-cli").isEmpty())
            QTest::newRow("Octave") << "exec:" + examples + "estimator.m"
                                    << "ieee-p" << 6400.0;
    }

    void anExampleMatchesItsBuiltInTwin()
    {
        QFETCH(QString, own);
        QFETCH(QString, twin);
        QFETCH(double, sampleRateHz);
        for (const int phases : {1, 3}) {
            signal::Scenario scenario = io::presetScenario("mixed");
            std::tie(scenario.sampleRateHz, scenario.phases, scenario.durationS) = std::tuple(sampleRateHz, phases, 1);
            const analyses::Comparison c = run({own, twin}, engine::Source(scenario));
            QCOMPARE(c.traces[0].problem.text(), "");
            for (std::size_t i = 0; i < c.timeline->size(); ++i) {
                VERIFY_BELOW(c.traces[0].differenceFrom(c.traces[1], Metric::Tve, i).value(), 1e-8);
                VERIFY_BELOW(c.traces[0].differenceFrom(c.traces[1], Metric::Fe, i).value(), 1e-8);
                VERIFY_BELOW(c.traces[0].differenceFrom(c.traces[1], Metric::Rfe, i).value(), 1e-4);
            }
            VERIFY_NEAR(c.traces[0].latencyS.value(), c.traces[1].latencyS.value(), 1.01 / sampleRateHz);
        }
    }

    // A record that starts off the second, with skew and a missing sample.
    void onARecordingItKeepsTheClockAndSkipsWhatIsMissing()
    {
        io::Recording recording{.nominalHz = 50,
                                .clock = {.seconds = 1'700'000'000, .fraction = 0.123'456},
                                .segments = {{.first = 0, .count = 3200, .startS = 0, .rateHz = 3200}}};
        recording.analog.push_back(
            {.name = "V",
             .skewS = 1e-4,
             .values = signal::Generator({.sampleRateHz = 3200, .offsetHz = 1}).samples(0, 3200).front()});
        recording.analog[0].values[1500] = std::nan("");
        const analyses::Comparison c = run({"python:" + examples + "estimator.py", "twls"},
                                           {std::make_shared<const io::Recording>(recording), {}});
        int valid = 0;
        for (std::size_t i = 0; i < c.timeline->size(); ++i) {
            QCOMPARE(c.traces[0].frames[i].estimate() != nullptr, c.traces[1].frames[i].estimate() != nullptr);
            VERIFY_BELOW(c.traces[0].differenceFrom(c.traces[1], Metric::Tve, i).value_or(0), 1e-8);
            valid += c.traces[0].frames[i].estimate() != nullptr ? 1 : 0;
        }
        VERIFY_BETWEEN(valid, 45, 47);
    }

    // The first sample is no report instant, and each report lies 0.38 samples off, which at 1 Hz is 0.075 % of TVE.
    // Each of the two has an image of 0.01 %.
    void aLibraryKeepsTheClockOfARecording()
    {
        qputenv("PATH", qgetenv("PATH") + ":" PHASORBENCH_BUILD_DIR);
        const QString library = m_scratch.path("fixed.so");
        QCOMPARE(runProgram("cc", {"-shared", "-fPIC", examples + "fixed_point.c", "-o", library, "-lm"}).exitCode, 0);
        io::Recording recording{.nominalHz = 50,
                                .clock = {.seconds = 1'700'000'000, .fraction = 0.123'456},
                                .segments = {{.first = 0, .count = 3200, .startS = 0, .rateHz = 3200}}};
        recording.analog.push_back(
            {.skewS = 1e-4,
             .values = signal::Generator({.sampleRateHz = 3200, .offsetHz = 1}).samples(0, 3200).front()});
        const analyses::Comparison c =
            run({"lib:" + library, "ieee-p"}, {std::make_shared<const io::Recording>(recording), {}});
        QCOMPARE(c.traces[0].problem.text(), "");
        for (std::size_t i = 3; i + 3 < c.timeline->size(); ++i)
            VERIFY_BELOW(c.traces[0].differenceFrom(c.traces[1], Metric::Tve, i).value_or(1), 0.025);
    }

    // Two of three balanced phases hold two thirds of the positive sequence.
    void aDeadPhaseCountsAsZero()
    {
        io::Recording recording{.nominalHz = 50,
                                .segments = {{.first = 0, .count = 3200, .startS = 0, .rateHz = 3200}}};
        for (std::vector<double>& phase :
             signal::Generator({.sampleRateHz = 3200, .phases = 3, .magnitude = 90}).samples(0, 3200))
            recording.analog.push_back({.values = std::move(phase)});
        std::ranges::fill(recording.analog[1].values, 0);
        const auto shared = std::make_shared<const io::Recording>(recording);
        const QStringList specs{"python:" + examples + "estimator.py", "twls"};
        for (const analyses::Trace& trace : run(specs, {shared, {{0, 1, 2}}}).traces) {
            QVERIFY(trace.frames[25].estimate() != nullptr);
            VERIFY_NEAR(std::abs(trace.frames[25].estimate()->phasor), 60.0, 1e-9);
        }
        for (const analyses::Trace& trace : run(specs, {shared, {{1}}}).traces)
            QCOMPARE(std::get<estimators::Failure>(trace.frames[25].outcome), estimators::Failure::NoFundamental);
    }

    void theExampleInCPassesClassP()
    {
        engine::Progress progress;
        QVERIFY(analyses::runCompliance(
                    {.estimators = {parseAnySpec("exec:" + m_scratch.path("in c"))}, .sampleRateHz = 1600}, progress)
                    .allPass());
    }

    void latencyIsMeasured_data()
    {
        QTest::addColumn<QByteArray>("level");
        QTest::addColumn<double>("latencyS");
        QTest::newRow("the past, with state") << QByteArray("np.cumsum(x)[n]") << 0.0;
        QTest::newRow("100 samples ahead") << QByteArray("x[n + 100]") << 100 / 6400.0;
        QTest::newRow("a faint peek") << QByteArray("x[n] + 1e-6 * x[n + 777]") << 777 / 6400.0;
        QTest::newRow("to the end of a block") << QByteArray("x[n // 640 * 640 + 639]") << 639 / 6400.0;
        QTest::newRow("all of it") << QByteArray("x.std() + 0 * t") << 1.2;
    }

    void latencyIsMeasured()
    {
        QFETCH(QByteArray, level);
        QFETCH(double, latencyS);
        const analyses::Comparison c = run({python(
            "n = np.round(t * fs).astype(int); print('harmless'); return 1e4 + " + level + ", f0 + 0 * t, 0 * t")});
        QCOMPARE(c.traces[0].problem.text(), "");
        VERIFY_NEAR(c.traces[0].latencyS.value(), latencyS, 1e-9);
    }

    void aFailureIsReportedAndTheOthersGoOn_data()
    {
        QTest::addColumn<QString>("own");
        QTest::addColumn<QString>("words");
        QTest::newRow("traceback") << python("return 1 / 0") << "line 3, in estimate";
        QTest::newRow("syntax") << python("return (") << "SyntaxError";
        QTest::newRow("crash") << python("os.abort()") << "it crashed";
        QTest::newRow("hang") << python("time.sleep(1000)") << "no whole answer within 3 s";
        QTest::newRow("short") << python("return t[1:], t, t") << "phasor of shape";
        QTest::newRow("nothing") << python("pass") << "three arrays";
        QTest::newRow("random") << python("return np.random.rand(len(t)), f0 + 0 * t, t") << "two different answers";
        QTest::newRow("only on the real signal")
            << python("assert x.std() < 150; return 1 + 0 * t, f0 + 0 * t, t") << "AssertionError";
        QTest::newRow("no program") << "exec:no-such-estimator"
                                    << "not found";
        QTest::newRow("stray printing") << "exec:echo starting up; cat"
                                        << "starting up";
        QTest::newRow("a flood") << "exec:yes"
                                 << "to standard output";
        QTest::newRow("own error text") << "exec:echo no licence >&2; exit 3"
                                        << "no licence";
        QTest::newRow("newer protocol") << R"(exec:printf 'PBPLUGIN\0\0\0\0\0\0\0\100'; cat)"
                                        << "version 2";
    }

    void aFailureIsReportedAndTheOthersGoOn()
    {
        QFETCH(QString, own);
        QFETCH(QString, words);
        qputenv("PHASORBENCH_PLUGIN_TIMEOUT", own == python("time.sleep(1000)") ? "3" : "");
        const analyses::Comparison c = run({own, "dft"}, engine::Source({.durationS = 1, .magnitude = 1000}));
        VERIFY_CONTAINS(QString::fromStdString(c.traces[0].problem.text()), words);
        QCOMPARE(scoresOf(c, c.span)[0].invalid, c.timeline->size());
        QCOMPARE(scoresOf(c, c.span)[1].invalid, 0U);
    }

private:
    QString python(const QByteArray& body) const
    {
        return "python:" +
               m_scratch.write(QString("own%1.py").arg(qHash(body)),
                               "import os, time, numpy as np\ndef estimate(x, fs, f0, t):\n    " + body + '\n');
    }

    Scratch m_scratch;
};

QTEST_GUILESS_MAIN(TestPlugins)
#include "tst_plugins.moc"
