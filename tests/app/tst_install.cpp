#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QRegularExpression>

using namespace pb;
using namespace pb::test;

class TestInstall : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        QCOMPARE(runProgram(PHASORBENCH_CMAKE, {"--install", PHASORBENCH_BUILD_DIR, "--prefix", m_scratch.path("usr")})
                     .exitCode,
                 0);
    }

    void theInstalledProgramRunsItsExamples()
    {
        const ProgramRun run =
            runProgram(m_scratch.path("usr/bin/phasorbench"),
                       {"compare", examples() + "simulated-fault.cfg", "--estimator",
                        "python:" + examples() + "estimator.py", "--report", m_scratch.path("r.pdf")});
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        QVERIFY(m_scratch.read("r.pdf").startsWith("%PDF"));
        VERIFY_CONTAINS(m_scratch.read("usr/share/applications/phasorbench.desktop"), "Exec=phasorbench");
    }

    void theManualPageHasEveryCommandAndOptionOfTheHelp()
    {
        const QString page =
            QString(runProgram("gzip", {"-dc", m_scratch.path("usr/share/man/man1/phasorbench.1.gz")}).out)
                .replace("\\-", "-");
        const QStringList commands = listedInHelp({});
        QVERIFY(commands.contains("comply"));
        for (const QString& command : commands) {
            const QString section = page.section(".SS " + command + '\n', 1).section("\n.S", 0, 0);
            for (const QString& option : listedInHelp({command}))
                VERIFY_CONTAINS(section, ".B \\&" + option);
        }
    }

    void bashCompletesWhatTheHelpLists()
    {
        QCOMPARE(completed({""}), listedInHelp({}));
        QCOMPARE(completed({"comply", "--"}), listedInHelp({"comply"}) << "--help");
        QCOMPARE(completed({"comply", "--class", ""}), (QStringList{"P", "M"}));
        QCOMPARE(completed({"comply", "--standard", "g"}), QStringList{"gb-26862"});
        QCOMPARE(completed({"comply", "--test", "l"}), QStringList{"latency"});
        QCOMPARE(completed({"record", "--loop", ""}), QString("a b c ab bc ca positive").split(' '));
        QCOMPARE(completed({"compare", "--preset", "=", "mi"}), QStringList{"mixed"});
        QCOMPARE(completed({"compare", "--json", "--estimator", "ieee"}), (QStringList{"ieee-p", "ieee-m"}));
        for (const QStringList& beforeAFile : {QStringList{"compare", ""},
                                               {"compare", "--out", ""},
                                               {"compare", "--channel", ""},
                                               {"compare", "--estimator", "python", ":", "d"}})
            QCOMPARE(completed(beforeAFile), QStringList());
    }

    void theAppStreamDataHasTheProgramsVersion()
    {
        VERIFY_CONTAINS(m_scratch.read("usr/share/metainfo/org.phasorbench.PhasorBench.metainfo.xml"),
                        "<release version=\"" + runBench({"--version"}).out.trimmed().split(' ').back() + '"');
    }

    // Off nominal by d, a one-cycle DFT passes sinc(d) of the tone and d/(2 + d) of that as its image.
    void theLibraryExampleBuildsAgainstTheInstalledPackage()
    {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("a sanitised library does not link into a plain program");
#endif
        build(examples() + "library", "b");
        const double d = 0.04;
        const double gain = std::sin(M_PI * d) / (M_PI * d);
        VERIFY_WITHIN_SHARE(runProgram(m_scratch.path("b/worst_tve"), {}).out.split(' ').front().toDouble(),
                            100 * (1 - gain + gain * d / (2 + d)), 0.01);
    }

    void aProgramWrittenForRelease1BuildsAgainstTheInstalledPackage()
    {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("a sanitised library does not link into a plain program");
#endif
        build(PHASORBENCH_SOURCE_DIR "/tests/release_1_0", "c");
        const ProgramRun run = runProgram(m_scratch.path("c/client"), {m_scratch.path("c")});
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
    }

private:
    /// The commands, or one command's options.
    [[nodiscard]] static QStringList listedInHelp(const QStringList& command)
    {
        static const QRegularExpression entry("^  (?!phasorbench)(\\S+)", QRegularExpression::MultilineOption);
        const QString help = runBench(command + QStringList{"--help"}).out;
        QStringList names;
        for (const QRegularExpressionMatch& match : entry.globalMatch(help))
            names << match.captured(1);
        return names;
    }

    /// What the installed script offers for the last word.
    [[nodiscard]] QStringList completed(const QStringList& words) const
    {
        const QString script = ". \"$0\"; COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); "
                               "_phasorbench \"$1\" \"${!#}\"; echo ${COMPREPLY[*]}";
        const QStringList start{"-c", script, m_scratch.path("usr/share/bash-completion/completions/phasorbench"),
                                m_scratch.path("usr/bin/phasorbench")};
        return QString(runProgram("bash", start + words).out.trimmed()).split(' ', Qt::SkipEmptyParts);
    }

    void build(const QString& source, const QString& folder) const
    {
        for (const QStringList& step : {QStringList{"-G", "Ninja", "-S", source, "-B", m_scratch.path(folder),
                                                    "-DCMAKE_PREFIX_PATH=" + m_scratch.path("usr")},
                                        {"--build", m_scratch.path(folder)}}) {
            const ProgramRun run = runProgram(PHASORBENCH_CMAKE, step);
            QVERIFY2(run.exitCode == 0, qPrintable(run.out + run.err));
        }
    }

    [[nodiscard]] QString examples() const
    {
        return m_scratch.path("usr/share/phasorbench/examples/");
    }

    Scratch m_scratch;
};

QTEST_GUILESS_MAIN(TestInstall)
#include "tst_install.moc"
