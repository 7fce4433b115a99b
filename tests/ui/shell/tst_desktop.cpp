#include "core/analyses/signal_export.h"
#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"
#include "ui/charts/format.h"
#include "ui/shell/desktop.h"
#include "ui/shell/export_commands.h"
#include "ui/shell/preferences.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLabel>
#include <QLibrary>
#include <QLineEdit>
#include <QSemaphore>
#include <QTabWidget>

using namespace pb;
using namespace pb::test;

namespace {

const QString version1 = PHASORBENCH_SOURCE_DIR "/tests/data/project-1.json";

std::function<void(QDialog&)> press(const QString& button)
{
    return [button](QDialog& dialog) { dialog.findChild<QAbstractButton*>(button)->click(); };
}

} // namespace

class TestDesktop : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        QFile::remove(ui::Preferences().lastStatePath());
        ui::Preferences().setLanguage(ui::Language::English);
        ui::Preferences().setColourScheme(ui::ColourScheme::Light);
    }

    void everyControlOfAVersion1ProjectIsRestored()
    {
        BenchWindow bench;
        bench.onNextDialog(press("without"));
        bench.drop(version1);
        QCOMPARE(bench.page().objectName(), "sweep");
        QCOMPARE(bench.find<QComboBox>("second/parameter").currentData(), "estimator.cycles");
        QCOMPARE(bench.find<QDoubleSpinBox>("first/to").value(), 60);
        QCOMPARE(bench.find<QComboBox>("statistic").currentText(), "RMS");
        bench.showPage("harmonics");
        QCOMPARE(bench.find<QComboBox>("transformer").currentText(), "class 0.5");
        QCOMPARE(bench.find<QDoubleSpinBox>("at_s").value(), 1);
        bench.showPage("oscillation");
        QCOMPARE(bench.find<QDoubleSpinBox>("to_s").value(), 2.5);
        bench.showPage("compliance");
        QVERIFY(bench.find<QAbstractButton>("phases.1").isChecked() && bench.find<QCheckBox>("noisy").isChecked());
        bench.showPage("papers");
        QVERIFY(bench.find<QAbstractButton>("papers/tpe").isChecked());
        bench.showPage("comparison");
        QVERIFY(bench.find<QAbstractButton>("phase/rate").isChecked());
        QCOMPARE(bench.find<QComboBox>("speed").currentText(), "0.5×");
        QCOMPARE(bench.chart("phase").link().visible(), (ui::charts::Range{-0.875, -0.125}));
        QCOMPARE(bench.chart("phase").link().cursors(), (ui::charts::Range{-0.75, -0.25}));
    }

    void anUnknownKeyIsShownAndTheProjectOpens()
    {
        const Scratch scratch;
        BenchWindow bench;
        bench.drop(scratch.write("p.json", R"({"format": "phasorbench-project", "version": 2, "klass": "M"})"));
        VERIFY_CONTAINS(bench.takeMessage(), "klass");
        QCOMPARE(bench.session().path(), scratch.path("p.json"));
    }

    void theStateThatRelease1KeptIsTakenUpAndLeftAsItIs()
    {
        const QString kept = QFileInfo(ui::Preferences().lastStatePath()).path() + "/last-state.json";
        const QByteArray text = R"({"format": "phasorbench-project", "version": 1, "view": {"page": "oscillation"}})";
        QFile file(kept);
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(text) > 0 && file.flush());
        QCOMPARE(ui::Desktop({}).window().page().objectName(), "oscillation");
        QCOMPARE(io::readFile(kept, 1000), text);
        QVERIFY(file.remove());
    }

    void anExportDoesNotReplaceTheOpenRecording()
    {
        const Scratch scratch;
        analyses::exportSignal(engine::Source({.durationS = 0.5}), {scratch.path("a.csv")});
        const QByteArray samples = scratch.read("a.csv");
        BenchWindow bench;
        bench.drop(scratch.path("a.csv"));
        bench.onNextDialog([&](QDialog& chooser) {
            dynamic_cast<QFileDialog&>(chooser).setOption(QFileDialog::DontConfirmOverwrite);
            chooser.findChild<QLineEdit*>("fileNameEdit")->setText(scratch.path("a.csv"));
            chooser.accept();
        });
        bench.trigger("export");
        VERIFY_CONTAINS(bench.takeMessage(), "this is an input");
        QCOMPARE(scratch.read("a.csv"), samples);
    }

    void aSavedProjectAsksForItsMovedRecording()
    {
        const Scratch scratch;
        analyses::exportSignal(engine::Source({.durationS = 0.5, .magnitude = 77}), {scratch.path("a.csv")});
        BenchWindow bench;
        bench.drop(scratch.path("a.csv"));
        bench.tick("dft");
        bench.triggerWithFile("save", scratch.path("p.json"));
        QCOMPARE(ui::Preferences().recentFiles().mid(0, 2),
                 QStringList({scratch.path("p.json"), scratch.path("a.csv")}));
        bench.trigger("new");
        QVERIFY(QFile::rename(scratch.path("a.csv"), scratch.path("b.csv")));

        bench.onNextDialog([&](QDialog& question) {
            press("locate")(question);
            bench.answerWithFile(scratch.path("b.csv"));
        });
        bench.drop(scratch.path("p.json"));
        VERIFY_NEAR(bench.drawn("amplitude", "twls").at(3), 77.0, 1e-4);
        QVERIFY(bench.drawn("amplitude", "dft").empty());
        QVERIFY(bench.window().windowTitle().startsWith("p.json*"));
    }

    void quittingWithUnsavedChangesAsks_data()
    {
        QTest::addColumn<QString>("reply");
        QTest::addColumn<bool>("closes");
        QTest::addColumn<bool>("saves");
        QTest::newRow("save") << "saveChanges" << true << true;
        QTest::newRow("discard") << "discard" << true << false;
        QTest::newRow("cancel") << "cancel" << false << false;
    }

    void quittingWithUnsavedChangesAsks()
    {
        QFETCH(QString, reply);
        QFETCH(bool, closes);
        QFETCH(bool, saves);
        const Scratch scratch;
        BenchWindow bench;
        bench.triggerWithFile("save", scratch.path("p.json"));
        bench.type("offset_hz", "1.625");
        bench.onNextDialog(press(reply));
        bench.window().findChild<QAction*>("quit")->trigger();
        QCOMPARE(bench.window().isVisible(), !closes);
        QCOMPARE(scratch.read("p.json").contains("1.625"), saves);
    }

    void aSaveThatFailsDoesNotQuitAndAnUnnamedProjectDoesNotAsk()
    {
        const Scratch scratch;
        BenchWindow bench;
        bench.session().markSaved(scratch.path("gone/p.json"));
        bench.tick("dft");
        bench.onNextDialog(press("saveChanges"));
        QVERIFY(!bench.window().close());
        VERIFY_CONTAINS(bench.takeMessage(), "p.json");
        bench.onNextDialog(press("discard"));
        bench.trigger("new");
        bench.tick("dft");
        QVERIFY(bench.window().close());
    }

    void openingWithUnsavedChangesAsks()
    {
        const Scratch scratch;
        const QString other = scratch.write("other.json", R"({"format": "phasorbench-project", "version": 2})");
        BenchWindow bench;
        bench.triggerWithFile("save", scratch.path("p.json"));
        bench.type("offset_hz", "1.625");
        bench.onNextDialog(press("cancel"));
        bench.drop(other);
        QVERIFY(bench.window().windowTitle().startsWith("p.json*"));

        // Opening the same file again gives what has just been saved.
        bench.onNextDialog(press("saveChanges"));
        bench.drop(scratch.path("p.json"));
        QCOMPARE(bench.session().project().scenario.offsetHz, 1.625);

        bench.type("offset_hz", "2");
        bench.onNextDialog(press("discard"));
        bench.drop(other);
        QCOMPARE(bench.session().path(), other);
        QVERIFY(scratch.read("p.json").contains("1.625"));
    }

    void aNewerProjectIsRefusedAndLeftAlone()
    {
        const Scratch scratch;
        const QByteArray newer = R"({"format": "phasorbench-project", "version": 3})";
        BenchWindow bench;
        bench.drop(scratch.write("p.json", newer));
        VERIFY_CONTAINS(bench.takeMessage(), "newer PhasorBench");
        QVERIFY(bench.session().path().isEmpty());
        QCOMPARE(scratch.read("p.json"), newer);
    }

    void anOwnEstimatorsSettingsAreInTheFormAndTheProject()
    {
        const Scratch scratch;
        const auto source = [](const QByteArray& defaults) {
            return "def estimate(x, fs, f0, t, " + defaults + "):\n    return level * len(word) + 0 * t, None, None\n";
        };
        BenchWindow bench;
        const auto shown = [&] {
            const std::vector<double> drawn =
                bench.drawn("amplitude", bench.session().project().specs().back().label().c_str());
            return drawn.empty() ? 0 : drawn.back();
        };
        bench.trigger("run");
        bench.click("amplitude/value");
        bench.drop(scratch.write("mine.py", source("level=2.0, word='a'")));
        bench.type("setting.word", "abc");
        QCOMPARE(bench.session().project().specs().back().label(), "mine.py:word=abc");
        QTRY_COMPARE_WITH_TIMEOUT(shown(), 6.0, 60'000);

        // What was changed stays, and the rest follows the file.
        scratch.write("mine.py", source("level=5.0, word='ab'"));
        QTRY_COMPARE_WITH_TIMEOUT(bench.session().project().specs().back().real("level"), 5.0, 60'000);
        QTRY_COMPARE_WITH_TIMEOUT(shown(), 15.0, 60'000);

        // A project keeps the defaults that it was saved with.
        bench.triggerWithFile("save", scratch.path("p.json"));
        bench.trigger("new");
        scratch.write("mine.py", source("level=7.0, word='abc'"));
        bench.onNextDialog(press("run"));
        bench.drop(scratch.path("p.json"));
        QCOMPARE(bench.session().project().specs().back().label(), "mine.py:level=5");
    }

    void anOwnEstimatorFollowsItsFileAndIsNotStartedUnasked()
    {
        const Scratch scratch;
        BenchWindow bench;
        bench.trigger("run");
        bench.click("amplitude/value");
        bench.triggerWithFile("newProgram", scratch.path("mine.py"));
        VERIFY_NEAR(bench.drawn("amplitude", "mine.py").at(9), bench.drawn("amplitude", "twls").at(9), 1e-8);

        const QByteArray source = scratch.read("mine.py");
        scratch.write("mine.py", source + "\n1 / 0\n");
        QTRY_VERIFY_WITH_TIMEOUT(bench.find<QLabel>("failure").text().contains("ZeroDivisionError"), 60'000);
        QVERIFY(!bench.drawn("amplitude", "twls").empty());
        scratch.write("mine.py", source + "\nopen(__file__ + '.ran', 'w')\n");
        QTRY_VERIFY_WITH_TIMEOUT(!bench.drawn("amplitude", "mine.py").empty(), 60'000);

        bench.triggerWithFile("save", scratch.path("p.json"));
        for (const QString reply : {"untick", "run"}) {
            bench.session().markSaved(scratch.path("p.json"));
            bench.trigger("new");
            QFile::remove(scratch.path("mine.py.ran"));
            bench.onNextDialog(press(reply));
            bench.drop(scratch.path("p.json"));
            QCOMPARE(QFile::exists(scratch.path("mine.py.ran")), reply == u"run");
        }
    }

    void aDroppedLibraryIsKnownByTheSystemsOwnNames()
    {
        const Scratch scratch;
        ui::Session session;
        ui::MainWindow window(session);
        const QStringList names{"mine.so.1", "mine.dll"};
        const QString path = scratch.write(*std::ranges::find_if(names, &QLibrary::isLibrary), "not built");
        window.open(path);
        QVERIFY(session.project().specs().back().method().id == "lib:" + path.toStdString());
    }

    void stateThemeAndLanguageOutliveTheWindow()
    {
        {
            ui::Desktop first({});
            first.session().edit([](project::Project& project) { project.scenario.offsetHz = 1.75; });
            for (const char* action : {"page.harmonics", "theme.2", "language.2"})
                first.window().findChild<QAction*>(action)->trigger();
            QTRY_COMPARE(first.window().findChild<QTabWidget*>("pages")->tabText(1), "录波分析");
        }
        ui::applyColourScheme(ui::ColourScheme::Light);
        ui::Desktop second({});
        QCOMPARE(second.session().project().scenario.offsetHz, 1.75);
        QCOMPARE(second.window().page().objectName(), "harmonics");
        QCOMPARE(second.window().findChild<QTabWidget*>("pages")->tabText(3), "谐波");
        QVERIFY(QApplication::palette().window().color().lightness() < 100);
    }

    void reportsFollowTheLanguageAndDataDoesNot()
    {
        const Scratch scratch;
        for (const ui::Language language : {ui::Language::English, ui::Language::Chinese}) {
            const ui::InstalledLanguage installed(language);
            BenchWindow bench;
            bench.showPage("sweep");
            for (const QString extension : {"csv", "json", "pdf"})
                bench.triggerWithFile("export",
                                      scratch.path((language == ui::Language::English ? "en." : "zh.") + extension));
        }
        QVERIFY(scratch.read("en.csv").size() > 1000);
        QCOMPARE(scratch.read("zh.csv"), scratch.read("en.csv"));
        QCOMPARE(scratch.read("zh.json"), scratch.read("en.json"));
        VERIFY_CONTAINS(runProgram("pdftotext", {scratch.path("zh.pdf"), "-"}).out, "结论");
    }

    void aSecondExportDoesNotDropTheFirst()
    {
        BenchWindow bench;
        auto& jobs = *bench.window().findChild<ui::ExportCommands*>()->findChild<ui::JobRunner*>();
        QSemaphore go;
        bool delivered = false;
        jobs.start(
            {}, [&](engine::Progress&) { return go.tryAcquire(1, 600'000); }, [&](bool done) { delivered = done; });
        bench.window().findChild<QAction*>("export")->trigger();
        const QString message = bench.takeMessage();
        go.release();
        bench.settle();
        VERIFY_CONTAINS(message, "still being read or written");
        QVERIFY(delivered);
    }

    void everyControlHasANameForScreenReaders()
    {
        BenchWindow bench;
        for (const QWidget* widget : bench.window().findChildren<QWidget*>()) {
            const auto* button = qobject_cast<const QAbstractButton*>(widget);
            const bool isControl = button != nullptr || widget->inherits("QComboBox") ||
                                   widget->inherits("QAbstractSpinBox") || widget->inherits("QSlider");
            if (isControl && widget->focusPolicy() != Qt::NoFocus && (button == nullptr || button->text().isEmpty()))
                QVERIFY2(!widget->accessibleName().isEmpty(),
                         qPrintable(widget->metaObject()->className() + (" " + widget->objectName())));
        }
    }
};

QTEST_MAIN(TestDesktop)
#include "tst_desktop.moc"
