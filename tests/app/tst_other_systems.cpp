#include "tests/support/checks.h"
#include "tests/support/scratch.h"

using namespace pb;
using namespace pb::test;

/// What users bring from Windows, or find otherwise on their own system.
class TestOtherSystems : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
#ifndef Q_OS_LINUX
        QSKIP("only Linux has file names that are not Unicode");
#endif
        m_scratch.emplace();
    }

    // QTemporaryDir cannot remove what Qt cannot name.
    void cleanup()
    {
        QCOMPARE(shell("rm -rf ./*").exitCode, 0);
    }

    void aFileNamedInACodePageIsReadUnderItsName_data()
    {
        QTest::addColumn<QString>("extension");
        QTest::addColumn<QString>("bytes");
        QTest::addColumn<QString>("name");
        for (const char* extension : {"cfg", "cff", "wav", "mat", "csv"})
            QTest::newRow(extension) << extension << "$gbk" << QString("故障");
        QTest::newRow("Windows-1251") << "cfg"
                                      << R"($'\xe0\xe2\xe0\xf0\xe8\xff')" << QString("авария");
        QTest::newRow("Latin-1") << "cfg"
                                 << R"(St$'\xf6'rung)" << QString("Störung");
    }

    void aFileNamedInACodePageIsReadUnderItsName()
    {
        QFETCH(QString, extension);
        QFETCH(QString, bytes);
        QFETCH(QString, name);
        const ProgramRun plain = shell("bench generate --preset am --duration 0.5 --out a." + extension +
                                       "; bench estimate a." + extension + " --estimator dft");
        const QString path = bytes + '/' + bytes + '.' + extension;
        const ProgramRun coded =
            shell(QString("mkdir %1; for f in a.*; do mv $f %1/%1${f#a}; done; bench estimate %2 --estimator dft")
                      .arg(bytes, path));
        QVERIFY2(coded.exitCode == 0, qPrintable(coded.err));
        QCOMPARE(coded.out, plain.out);
        VERIFY_CONTAINS(shell("bench compare " + path + " --estimator dft --json").out,
                        name + '/' + name + '.' + extension);
    }

    void itsDataFileIsFoundInAnyCaseAndNeverReplaced()
    {
        QCOMPARE(shell("bench generate --preset am --duration 0.5 --out a.cfg; mv a.cfg $gbk.cfg; cp a.dat $gbk.Dat; "
                       "bench info $gbk.cfg")
                     .exitCode,
                 0);
        VERIFY_CONTAINS(shell("bench compare $gbk.cfg --out $gbk.Dat").err, "故障.Dat: this is an input");
        VERIFY_CONTAINS(shell("ln $gbk.Dat b.csv; bench compare $gbk.cfg --out b.csv").err, "b.csv: this is an input");
        VERIFY_CONTAINS(shell("bench estimators --out $gbk.Dat").err, "cannot be replaced");
        QCOMPARE(shell("cmp a.dat $gbk.Dat").exitCode, 0);
    }

    void aTwinInUtf8IsNeverReadInItsPlace()
    {
        const ProgramRun run =
            shell("bench generate --preset am --duration 0.5 --out 故障.csv; echo 1 >$gbk.csv; bench info $gbk.csv");
        QCOMPARE(run.exitCode, 2);
        VERIFY_CONTAINS(run.err, "Rename it");
    }

    void aFolderNamedInACodePageTakesReportsAndHoldsEstimators()
    {
        const ProgramRun run =
            shell("mkdir $gbk; cp \"$examples/estimator.py\" $gbk/$gbk.py; bench compare --preset am "
                  "--estimator python:$gbk/$gbk.py --report $gbk/r.json; cat $gbk/r.json");
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        VERIFY_CONTAINS(run.out, "python:故障/故障.py");
    }

    void theWorkingFolderMayBeNamedInACodePage()
    {
        const ProgramRun run =
            shell("mkdir $gbk; cd $gbk; bench generate --preset am --out a.cfg; ls; bench compare a.cfg --out ./a.dat");
        VERIFY_CONTAINS(run.out, "a.cfg\na.dat\n");
        VERIFY_CONTAINS(run.err, "a.dat: this is an input");
    }

    void namesInAnArchiveFromWindowsAreDecoded()
    {
        // Python would mark such a name as UTF-8, so the bytes are put in afterwards.
        const ProgramRun run = shell(R"(echo 1 >XXXX.cfg; python3 -m zipfile -c a.zip XXXX.cfg
                                        LC_ALL=C sed -i "s/XXXX/$gbk/g" a.zip; bench info a.zip)");
        VERIFY_CONTAINS(run.err, "its data file 故障.dat is missing");
    }

    void pythonNeedNotBeCalledPython3()
    {
        const QString compare = R"(PATH=$PWD bench compare --preset am --estimator "python:$examples/estimator.py")";
        VERIFY_CONTAINS(shell(compare).err, "python3 could not be started");
        const ProgramRun run =
            shell(R"sh(ln -s "$(python3 -c 'import sys; print(sys.executable)')" python; )sh" + compare);
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
    }

private:
    /// In the scratch folder. Only a shell can pass on a word that is not UTF-8: $gbk is 故障 in GBK.
    [[nodiscard]] ProgramRun shell(const QString& commands) const
    {
        const QString start = R"(set -e; cd "$1"; bench() { "$0" "$@"; }; examples=$2; gbk=$'\xb9\xca\xd5\xcf'; )"
                              "unset PHASORBENCH_PYTHON; ";
        const QString examples = PHASORBENCH_SOURCE_DIR "/resources/examples";
        return runProgram("bash", {"-c", start + commands, PHASORBENCH_PROGRAM, m_scratch->path("."), examples});
    }

    std::optional<Scratch> m_scratch;
};

QTEST_GUILESS_MAIN(TestOtherSystems)
#include "tst_other_systems.moc"
