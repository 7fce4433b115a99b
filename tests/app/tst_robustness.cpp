#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QDir>
#include <QProcess>

using namespace pb;
using namespace pb::test;

namespace {

ProgramRun limited(const QString& limit, const QStringList& arguments)
{
    return runProgram("sh",
                      QStringList{"-c", "ulimit " + limit + R"( && exec "$0" "$@")", PHASORBENCH_PROGRAM} + arguments);
}

} // namespace

class TestRobustness : public QObject {
    Q_OBJECT

private slots:
    // A limit on file size fails a write just as a full disk does.
    void aFullDiskLeavesTheEarlierFileWhole()
    {
        const Scratch scratch;
        for (const QString name : {"r.pdf", "r.html", "r.csv", "r.json", "s.cfg"}) {
            const QString path = scratch.write(name, "earlier");
            const ProgramRun run = limited("-f 8", {name == u"s.cfg" ? "generate" : "compare", "--preset", "am",
                                                    name == u"s.cfg" ? "--out" : "--report", path});
            QCOMPARE(run.exitCode, 2);
            VERIFY_CONTAINS(run.err, scratch.path(name.left(2)));
            VERIFY_CONTAINS(run.err, "too large");
            QCOMPARE(scratch.read(name), "earlier");
        }
        QCOMPARE(QDir(scratch.path("")).entryList(QDir::Files | QDir::Hidden).size(), 5);
    }

    void aReadOnlyFolderLeavesTheEarlierFileWhole()
    {
        const Scratch scratch;
        const QString path = scratch.write("r.csv", "earlier");
        QVERIFY(QFile::setPermissions(scratch.path(""), QFile::ReadOwner | QFile::ExeOwner));
        QStringList command{PHASORBENCH_PROGRAM, "compare", "--preset", "am", "--report", path};
        // Root writes anywhere, unless it gives up the right to.
        if (QFileInfo(scratch.path("")).isWritable())
            command =
                QStringList{"setpriv", "--bounding-set", "-dac_override", "--inh-caps", "-dac_override"} + command;
        const ProgramRun run = runProgram(command.front(), command.mid(1));
        QVERIFY(QFile::setPermissions(scratch.path(""), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner));
        if (run.err.startsWith("setpriv"))
            QSKIP("root cannot give up its rights here");
        QCOMPARE(run.exitCode, 2);
        QCOMPARE(scratch.read("r.csv"), "earlier");
    }

    void aKillWhileWritingLeavesTheEarlierFileWhole()
    {
        const Scratch scratch;
        QProcess bench;
        bench.start(PHASORBENCH_PROGRAM, {"generate", "--preset", "static", "--duration", "1000", "--out",
                                          scratch.write("s.csv", "earlier")});
        const auto isWriting = [&] {
            QFile counters(QString("/proc/%1/io").arg(bench.processId()));
            return counters.open(QIODevice::ReadOnly) &&
                   counters.readAll().split('\n').value(1).mid(7).toLongLong() > 1'000'000;
        };
        QVERIFY(QTest::qWaitFor(isWriting, 300'000));
        bench.kill();
        QVERIFY(bench.waitForFinished());
        QCOMPARE(bench.exitStatus(), QProcess::CrashExit);
        QCOMPARE(scratch.read("s.csv"), "earlier");
    }

    void aPipeIsWrittenToAndNotReplaced()
    {
        const Scratch scratch;
        QCOMPARE(runProgram("mkfifo", {scratch.path("pipe")}).exitCode, 0);
        QProcess reader;
        reader.start("cat", {scratch.path("pipe")});
        QCOMPARE(runBench({"estimators", "--out", scratch.path("pipe")}).exitCode, 0);
        QCOMPARE(runProgram("test", {"-p", scratch.path("pipe")}).exitCode, 0);
        QVERIFY(reader.waitForFinished());
        QCOMPARE(reader.readAll(), runBench({"estimators"}).out);
    }

    void anOutputNeverReplacesAnInput()
    {
        const Scratch scratch;
        const QString cfg = scratch.path("s.cfg");
        const QString truth = scratch.path("t.csv");
        QCOMPARE(
            runBench({"generate", "--preset", "static", "--duration", "0.2", "--out", cfg, "--truth", truth}).exitCode,
            0);
        const QString project = scratch.write("p.json", R"({"format": "phasorbench-project"})");
        const QString scenario = scratch.write("s.json", "{}");
        const QString unused = scratch.write(
            "q.json", R"({"format": "phasorbench-project", "source": "generator", "recording": {"path": "s.cfg"}})");
        const QString profile = scratch.write("limits.json", runBench({"standards", "gb-26862"}).out);
        const QString script = scratch.write("mine.py", "pass");
        QVERIFY(QFile::link(truth, scratch.path("link.csv")));
        QCOMPARE(runProgram("ln", {scratch.path("s.dat"), scratch.path("hard.csv")}).exitCode, 0);
        for (const QStringList& arguments :
             {QStringList{"estimate", cfg, "--estimator", "dft", "--out", scratch.path("s.dat")},
              {"info", cfg, "--out", cfg},
              {"info", cfg, "--out", scratch.path("s.hdr")},
              {"info", cfg, "--out", scratch.write("s.INF", "notes")},
              {"info", cfg, "--out", scratch.path("hard.csv")},
              {"comply", unused, "--out", scratch.path("s.dat")},
              {"standards", profile, "--out", profile},
              {"generate", "--scenario", scenario, "--out", scratch.path("x.csv"), "--truth", scenario},
              {"generate", "--scenario", scenario, "--out", scenario},
              {"estimate", cfg, "--estimator", "python:" + script, "--out", script},
              {"grade", cfg, truth, "--report", scratch.path("link.csv")},
              {"compare", project, "--report", project},
              {"harmonics", "--scenario", scenario, "--report", scenario}}) {
            const QString name = QFileInfo(arguments.back()).fileName();
            const QByteArray before = scratch.read(name);
            const ProgramRun run = runBench(arguments);
            QCOMPARE(run.exitCode, 2);
            VERIFY_CONTAINS(run.err, "would replace it");
            QCOMPARE(scratch.read(name), before);
        }
    }

    void inputPastALimitIsRefusedWithinTwoGigabytes()
    {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("AddressSanitizer reserves far more address space than that");
#endif
        const Scratch scratch;
        const QByteArray tail = "1,V,,,V,1,0,0,-9,9,1,1,P\n50\n1\n6400,4000000000\n01/01/2020,00:00:00.0\n01/01/"
                                "2020,00:00:00.0\nBINARY\n1\n";
        for (const char* name :
             {"long.dat", "long.csv", "long.json", "tall.cfg", "long.zip", "long.lvm", "long_01.out"})
            QVERIFY(QFile::resize(scratch.write(name, "1"), 40'000'000'000));
        // Each declares, and sparsely holds, more values than are allowed.
        const QByteArray array =
            QByteArray("\x93NUMPY\1\0\x76\0", 10) +
            QByteArray("{'descr': '|i1', 'fortran_order': False, 'shape': (2000000000,), }").leftJustified(117) + '\n';
        const QByteArray sound = QByteArray::fromHex(
            "52494646 24943577 57415645 666d7420 10000000 0100 0100 401f0000 401f0000 0100 0800 64617461 00943577");
        const QByteArray matrix = QByteArray::fromHex("32000000 00943577 01000000 00000000 02000000 7800");
        for (const auto& [name, head] : {std::pair("long.npy", array), {"long.wav", sound}, {"long.mat", matrix}})
            QVERIFY(QFile::resize(scratch.write(name, head), 2'000'000'000 + head.size()));
        const QByteArray row = QByteArray("1,").repeated(6000) + "1\n";
        for (const QStringList& arguments :
             {QStringList{"info", scratch.write("long.cfg", "S,D,1999\n1,1A,0D\n" + tail)},
              {"info", scratch.write("wide.cfg", "S,D,1999\n900000000,900000000A,0D\n" + tail)},
              {"info", scratch.path("long.csv")},
              {"phasors", scratch.path("long.csv")},
              {"phasors", scratch.write("wide.csv", "time," + QByteArray("mag,angle,").repeated(3000).chopped(1) +
                                                        '\n' + row + row)},
              {"info", scratch.path("long.zip")},
              {"info", scratch.path("long.lvm")},
              {"info", scratch.path("long_01.out")},
              {"info", scratch.path("long.npy"), "--sample-rate", "8000"},
              {"info", scratch.path("long.wav")},
              {"info", scratch.path("long.mat")},
              {"info", scratch.path("tall.cfg")},
              {"compare", scratch.path("long.json")},
              {"standards", scratch.path("long.json")},
              {"harmonics", "--preset", "static", "--duration", "6000"},
              {"compare", "--preset", "static", "--duration", "90000"},
              {"compare", "--preset", "static", "--duration", "9000", "--rate", "6400"},
              {"sweep", "--preset", "noise", "--over", "offset_hz=-5:5:0.1", "--seeds", "9000"}}) {
            const ProgramRun run = limited("-v 2000000", arguments);
            QCOMPARE(run.exitCode, 2);
            VERIFY_CONTAINS(run.err, "limit");
        }
    }

    // A new thread asks for a stack of the size that the limit on stacks allows, which here does not fit.
    void workGoesOnWhereNoThreadCanStart()
    {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("AddressSanitizer reserves far more address space than that");
#endif
        const QString limits = "-s 3000000 && ulimit -v 2000000";
        const QStringList arguments{"estimate", "--preset", "mixed", "--duration", "12", "--estimator", "twls"};
        const ProgramRun alone = limited(limits, arguments);
        QCOMPARE(alone.exitCode, 0);
        QCOMPARE(alone.out, runBench(arguments).out);
        const ProgramRun withProgram = limited(limits, arguments + QStringList{"--estimator", "exec:cat"});
        QCOMPARE(withProgram.exitCode, 2);
        VERIFY_CONTAINS(withProgram.err, "refuses to start another thread");
    }

    void resultsDoNotDependOnThreadsOrLocale()
    {
        const QStringList arguments{PHASORBENCH_PROGRAM, "estimate",        "--preset",    "mixed",  "--duration", "12",
                                    "--estimator",       "adaptive-taylor", "--estimator", "i-ipdft"};
        const ProgramRun one = runProgram("env", QStringList{"PHASORBENCH_THREADS=1", "LC_ALL=C"} + arguments);
        QCOMPARE(one.csv().size(), 1200);
        QCOMPARE(
            runProgram("env", QStringList{"PHASORBENCH_THREADS=7", "LC_ALL=de_DE.UTF-8", "LANGUAGE=zh_CN"} + arguments)
                .out,
            one.out);
    }
};

QTEST_GUILESS_MAIN(TestRobustness)
#include "tst_robustness.moc"
