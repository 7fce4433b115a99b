#include "core/analyses/signal_export.h"
#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"
#include "ui/charts/format.h"
#include "ui/shell/desktop.h"
#include "ui/shell/file_commands.h"
#include "ui/shell/preferences.h"
#include "ui/shell/project_commands.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QLabel>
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
        QJsonObject saved = io::JsonNode::load(version1).object()["view"].toObject();
        saved.remove("page");
        for (const QString& page : saved.keys()) {
            bench.showPage(page);
            QCOMPARE(bench.page().view(), saved[page].toObject());
        }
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
            bench.onNextDialog([&](QDialog& chooser) {
                chooser.findChild<QLineEdit*>("fileNameEdit")->setText(scratch.path("b.csv"));
                chooser.accept();
            });
        });
        bench.drop(scratch.path("p.json"));
        VERIFY_NEAR(bench.drawn("amplitude", "twls").at(3), 77.0, 1e-4);
        QVERIFY(bench.drawn("amplitude", "dft").empty());
        QVERIFY(bench.window().windowTitle().startsWith("p.json*"));
    }

    void aNewerProjectIsRefusedAndLeftAlone()
    {
        const Scratch scratch;
        const QByteArray newer = R"({"format": "phasorbench-project", "version": 2})";
        BenchWindow bench;
        bench.drop(scratch.write("p.json", newer));
        VERIFY_CONTAINS(bench.takeMessage(), "newer PhasorBench");
        QVERIFY(bench.window().projects().path().isEmpty());
        QCOMPARE(scratch.read("p.json"), newer);
    }

    void anOwnEstimatorFollowsItsFileAndIsNotStartedUnasked()
    {
        const Scratch scratch;
        BenchWindow bench;
        bench.trigger("run");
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
            bench.trigger("new");
            QFile::remove(scratch.path("mine.py.ran"));
            bench.onNextDialog(press(reply));
            bench.drop(scratch.path("p.json"));
            QCOMPARE(QFile::exists(scratch.path("mine.py.ran")), reply == u"run");
        }
    }

    void stateThemeAndLanguageOutliveTheWindow()
    {
        {
            ui::Desktop first({});
            first.session().edit([](project::Project& project) { project.scenario.offsetHz = 1.75; });
            for (const char* action : {"page.harmonics", "theme.2", "language.2"})
                first.window().findChild<QAction*>(action)->trigger();
            QTRY_COMPARE(first.window().findChild<QTabWidget*>("pages")->tabText(2), "谐波");
        }
        ui::applyColourScheme(ui::ColourScheme::Light);
        ui::Desktop second({});
        QCOMPARE(second.session().project().scenario.offsetHz, 1.75);
        QCOMPARE(second.window().page().objectName(), "harmonics");
        QCOMPARE(second.window().findChild<QTabWidget*>("pages")->tabText(2), "谐波");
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
        auto& jobs = *bench.window().findChild<ui::FileCommands*>()->findChild<ui::JobRunner*>();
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
