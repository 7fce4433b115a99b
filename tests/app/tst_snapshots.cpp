#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

using namespace pb;
using namespace pb::test;

// A snapshot is what the program once answered, which says nothing of whether that is right. Its first line is the
// command. One changes only for a corrected or improved result: PHASORBENCH_RENEW_SNAPSHOTS=1 rewrites those that
// differ.
namespace {

const QDir snapshots(PHASORBENCH_SOURCE_DIR "/tests/data/snapshots");

/// Less what depends on the machine or the release.
QString answerTo(const QString& command)
{
    const ProgramRun run = runBench(QProcess::splitCommand(command).mid(1));
    QString text = QString("%1\nexit %2\n%3%4").arg(command).arg(run.exitCode).arg(run.err, QString(run.out));
    for (const char* varying : {"(.time_per_estimate_s.: )[^,\n]+", "(  )[0-9.]+ [nµm]s$",
                                "(PhasorBench |program_version.: .)[0-9.]+", "(--)-+", "( ) +"})
        text.replace(QRegularExpression(varying, QRegularExpression::MultilineOption), "\\1");
    return text;
}

/// The C library's last digit varies with the processor.
bool agree(const QString& actual, const QString& expected)
{
    static const QRegularExpression separator("[ \n,]+");
    return std::ranges::equal(
        actual.trimmed().split(separator), expected.trimmed().split(separator), [](const QString& a, const QString& b) {
            bool isNumber = false;
            bool otherIsNumber = false;
            const double x = a.toDouble(&isNumber);
            const double y = b.toDouble(&otherIsNumber);
            return a == b || (isNumber && otherIsNumber && std::abs(x - y) <= 1e-7 + 1e-6 * std::abs(y));
        });
}

QString firstDifference(const QString& actual, const QString& expected)
{
    const QStringList now = actual.split(u'\n');
    const QStringList before = expected.split(u'\n');
    for (qsizetype i = 0; i < std::max(now.size(), before.size()); ++i) {
        if (!agree(now.value(i), before.value(i)))
            return QString("line %1 is\n%2\nand was\n%3").arg(i + 1).arg(now.value(i), before.value(i));
    }
    return {};
}

} // namespace

class TestSnapshots : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        for (const QString name : {"resources/examples/simulated-fault.cfg", "resources/examples/simulated-fault.dat",
                                   "tests/data/project-1.json", "tests/data/pmu.csv"})
            QVERIFY(QFile::copy(PHASORBENCH_SOURCE_DIR "/" + name, m_scratch.path(QFileInfo(name).fileName())));
        QVERIFY(QDir::setCurrent(m_scratch.path("")));
    }

    void theAnswerMatchesItsSnapshot_data()
    {
        QTest::addColumn<QString>("path");
        for (const QFileInfo& file : snapshots.entryInfoList(QDir::Files))
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
    }

    void theAnswerMatchesItsSnapshot()
    {
        QFETCH(QString, path);
        const QString expected = io::readFile(path, 1'000'000);
        const QString actual = answerTo(expected.section(u'\n', 0, 0));
        const QString difference = firstDifference(actual, expected);
        if (!difference.isEmpty() && qEnvironmentVariableIsSet("PHASORBENCH_RENEW_SNAPSHOTS"))
            io::writeFile(path, actual.toStdString(), io::Replacing::ItsOriginal);
        QVERIFY2(difference.isEmpty(), qUtf8Printable(difference));
    }

    void everyOptionOfRelease1IsStillOffered()
    {
        const QString list = io::readFile(PHASORBENCH_SOURCE_DIR "/tests/data/options-1.txt", 100'000);
        for (const QString& line : list.split(u'\n', Qt::SkipEmptyParts)) {
            const QStringList words = line.split(u' ');
            const QString help = runBench({words.front(), "--help"}).out;
            for (const QString& option : words.mid(1))
                QVERIFY2(help.contains("\n  " + option + u' '), qPrintable(words.front() + u' ' + option));
        }
    }

private:
    Scratch m_scratch;
};

QTEST_GUILESS_MAIN(TestSnapshots)
#include "tst_snapshots.moc"
