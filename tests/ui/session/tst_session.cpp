#include "core/analyses/signal_export.h"
#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QDialog>
#include <QPushButton>

#include <QAbstractButton>
#include <QDir>
#include <QLabel>
#include <QSignalSpy>

using namespace pb;
using namespace pb::test;

namespace {

constexpr int patienceMs = 60'000;

auto offsetTo(double hz)
{
    return [hz](project::Project& project) { project.scenario.offsetHz = hz; };
}

QString recordingIn(const Scratch& scratch, const QString& name, double durationS = 0.5)
{
    analyses::exportSignal(engine::Source({.durationS = durationS}), {scratch.path(name)});
    return scratch.path(name);
}

} // namespace

class TestSession : public QObject {
    Q_OBJECT

private slots:
    void editsUndoAndRedoAndAGestureIsOneStep()
    {
        ui::Session session;
        const project::Project start = session.project();
        session.edit(offsetTo(1), "slider");
        session.edit(offsetTo(2), "slider");
        session.edit(offsetTo(3));
        session.undo();
        QCOMPARE(session.source()->generator()->scenario().offsetHz, 2);
        session.undo();
        QVERIFY(session.project() == start && !session.canUndo());
        session.redo();
        session.edit(offsetTo(4));
        QVERIFY(!session.canRedo());
    }

    void aSetUpThatCannotRunIsKeptAndExplained()
    {
        ui::Session session;
        session.edit([](project::Project& project) { project.scenario.harmonics = {{.order = 99}}; });
        QVERIFY(!session.source());
        VERIFY_CONTAINS(session.context().problem.text().c_str(), "Nyquist");
    }

    void aFileThatCannotBeReadLeavesWhatIsOpen()
    {
        const Scratch scratch;
        ui::Session session;
        const QSignalSpy failed(&session, &ui::Session::failed);
        for (const QString& path : {recordingIn(scratch, "good.csv"), scratch.write("bad.cfg", "nonsense")}) {
            session.openFile({path});
            QTRY_VERIFY_WITH_TIMEOUT(!session.isLoading(), patienceMs);
            QCOMPARE(session.source()->recording()->path, scratch.path("good.csv"));
        }
        QCOMPARE(failed.size(), 1);
    }

    void timesWithinASignalDoNotOutliveIt()
    {
        const Scratch scratch;
        ui::Session session;
        session.edit([](project::Project& project) { project.of<analyses::OscillationChoices>().fromS = 3; });
        session.edit(offsetTo(1));
        QCOMPARE(session.project().of<analyses::OscillationChoices>().fromS, 3);
        session.openFile({recordingIn(scratch, "short.csv")});
        QTRY_VERIFY_WITH_TIMEOUT(!session.isLoading(), patienceMs);
        QVERIFY(!session.project().of<analyses::OscillationChoices>().fromS);
        session.undo();
        QCOMPARE(session.project().of<analyses::OscillationChoices>().fromS, 3);
    }

    void undoingTheOpeningOfAProjectLetsGoOfItsFile_data()
    {
        QTest::addColumn<bool>("whileLoading");
        QTest::newRow("while it loads") << true;
        QTest::newRow("once it is open") << false;
    }

    void undoingTheOpeningOfAProjectLetsGoOfItsFile()
    {
        QFETCH(bool, whileLoading);
        const Scratch scratch;
        recordingIn(scratch, "a.csv");
        const QByteArray other = R"({"format": "phasorbench-project", "recording": {"path": "a.csv"}})";
        BenchWindow bench;
        bench.triggerWithFile("save", scratch.path("mine.json"));
        bench.session().edit(offsetTo(1.5));

        bench.onNextDialog([](QDialog& dialog) { dialog.findChild<QPushButton*>("discard")->click(); });
        bench.window().open(scratch.write("other.json", other));
        QVERIFY(bench.session().isLoading());
        if (!whileLoading)
            bench.settle();
        bench.trigger("undo");
        bench.trigger("save");
        QCOMPARE(scratch.read("other.json"), other);
        QCOMPARE(io::JsonNode::load(scratch.path("mine.json"))["scenario"]["offset_hz"].number(), 1.5);
    }

    void whatAPythonEstimatorImportsOrReadsIsLoadedAgain()
    {
        const Scratch scratch;
        scratch.write("gain.py", "GAIN = 2\n");
        scratch.write("bias.txt", "0");
        BenchWindow bench;
        bench.click("amplitude/value");
        bench.drop(scratch.write("mine.py", "import gain, pathlib\n"
                                            "BIAS = float(pathlib.Path(__file__).with_name('bias.txt').read_text())\n"
                                            "def estimate(x, fs, f0, t):\n"
                                            "    return 0j * t + gain.GAIN + BIAS, 0 * t + f0, 0 * t\n"));
        const auto shows = [&](double magnitude) {
            const std::vector<double> drawn = bench.drawn("amplitude", "mine.py");
            return !drawn.empty() && std::abs(drawn.back() - magnitude) < 1e-9;
        };
        QVERIFY(shows(2));
        scratch.write("gain.py", "GAIN = (\n");
        QTRY_VERIFY_WITH_TIMEOUT(bench.find<QLabel>("failure").text().contains("SyntaxError"), patienceMs);
        scratch.write("gain.py", "GAIN = 3\n");
        QTRY_VERIFY_WITH_TIMEOUT(shows(3), patienceMs);

        scratch.write("bias.txt", "4");
        bench.find<QAbstractButton>("runAgain").click();
        QTRY_VERIFY_WITH_TIMEOUT(shows(7), patienceMs);
    }

    void aProgramThatLeavesTheListKeepsNoProcess()
    {
        const Scratch scratch;
        const QString script = scratch.write("mine.py", io::readFile(":/examples/estimator.py", 100'000) +
                                                            "\nimport os\nopen(f'{__file__}.{os.getpid()}', 'w')\n");
        const auto running = [&] {
            return std::ranges::count_if(QDir(scratch.path("")).entryInfoList({"mine.py.*"}),
                                         [](const QFileInfo& mark) { return QFile::exists("/proc/" + mark.suffix()); });
        };
        BenchWindow bench;
        bench.drop(script);
        QVERIFY(running() > 0);
        bench.click("remove");
        QTRY_COMPARE_WITH_TIMEOUT(running(), 0, patienceMs);

        bench.trigger("undo");
        QTRY_VERIFY_WITH_TIMEOUT(running() > 0, patienceMs);
        bench.trigger("new");
        QTRY_COMPARE_WITH_TIMEOUT(running(), 0, patienceMs);
    }
};

QTEST_MAIN(TestSession)
#include "tst_session.moc"
