#include "core/engine/plugins/program_spec.h"
#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QScrollBar>
#include <QWheelEvent>

using namespace pb;
using namespace pb::test;

namespace {

/// The window at its smallest, paused.
struct Bench : BenchWindow {
    Bench()
    {
        window().resize(1280, 720);
        trigger("run");
    }

    QModelIndex row(const QString& text)
    {
        return list.model()->match(list.model()->index(0, 0), Qt::DisplayRole, text, 1, Qt::MatchExactly).value(0);
    }

    /// A negative `x` counts from the right.
    QPoint place(const QString& text, int x)
    {
        list.scrollTo(row(text));
        return {x < 0 ? list.viewport()->width() + x : x, list.visualRect(row(text)).center().y()};
    }

    void clickRow(const QString& text, int x)
    {
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, place(text, x));
        settle();
    }

    void rename(const QString& text, const QString& name)
    {
        clickRow(text, 120);
        QTest::keyClick(&list, Qt::Key_F2);
        type("estimatorName", name);
    }

    QStringList rows()
    {
        QStringList texts;
        for (int r = 0; r < list.model()->rowCount(); ++r)
            texts << list.model()->index(r, 0).data().toString();
        return texts;
    }

    int colourOf(const std::string& label)
    {
        const std::vector<project::EstimatorEntry>& entries = session().project().estimators;
        return std::ranges::find(entries, label, [](const auto& each) { return each.namedSpec().label(); })->colour;
    }

    QListView& list = find<QListView>("estimators");
    QAbstractItemModelTester tester{list.model()};
};

bool isInView(const QWidget& widget)
{
    return widget.visibleRegion().boundingRect() == widget.rect();
}

} // namespace

class TestSidePanel : public QObject {
    Q_OBJECT

private slots:
    void aNameShowsEverywhereAsItWasTypedAndIsUndone()
    {
        const QString name = "<b>A&B</b> %2";
        const Scratch scratch;
        Bench bench;
        bench.rename("dft", name);
        QVERIFY(bench.row(name).isValid());
        QCOMPARE(bench.cell("scoreboard", name, "Latency"), "20 ms");
        QVERIFY(!bench.drawn("total", name).empty());
        bench.triggerWithFile("export", scratch.path("live.html"));
        VERIFY_CONTAINS(QString(scratch.read("live.html")), name.toHtmlEscaped());
        QVERIFY(!scratch.read("live.html").contains(name.toUtf8()));
        bench.showPage("sweep");
        QVERIFY(bench.cell("table", name, "Points over the limit") != u"(no such cell)");
        bench.trigger("undo");
        QVERIFY(bench.row("dft").isValid());
    }

    void aNameOutlivesItsProgramsReloadAndTheFormIsInView()
    {
        const Scratch scratch;
        Bench bench;
        bench.drop(scratch.write("mine.py", io::readFile(":/examples/window.py", 100'000)));
        QTRY_VERIFY_WITH_TIMEOUT(bench.window().findChild<QWidget*>("setting.cycles") != nullptr, 60'000);
        QCOMPARE(bench.rows().mid(0, 2), QStringList({"Your own", "mine.py"}));
        bench.rename("mine.py", "Mine");
        QVERIFY(isInView(bench.find<QWidget>("setting.cycles")));
        QCOMPARE(bench.window().size(), QSize(1280, 720));
        scratch.write("mine.py", scratch.read("mine.py").replace("cycles=1.75", "cycles=2.5"));
        QTRY_COMPARE_WITH_TIMEOUT(bench.session().project().specs().back().real("cycles"), 2.5, 60'000);
        QCOMPARE(bench.session().project().specs().back().label(), "Mine");
    }

    void aProgramThatHasNotRunIsNotSaidToHaveNoSettings()
    {
        const Scratch scratch;
        Bench bench;
        const QString path =
            scratch.write("mine.py", "def estimate(x, fs, f0, t):\n    return 1 + 0j * t, None, None\n");
        bench.session().edit(
            [&](project::Project& project) { project.add(engine::plugins::specForFile(path), false); });
        bench.settle();
        VERIFY_CONTAINS(bench.find<QLabel>("noSettings").text(), "show once it is ticked");
        bench.tick("mine.py");
        QCOMPARE(bench.find<QLabel>("noSettings").text(), "It has no settings.");
    }

    void aSwatchRecoloursAndSoDoesTheKeyboard()
    {
        Bench bench;
        bench.clickRow("dft", 29);
        QTest::mouseClick(&bench.find<QWidget>("colour.2"), Qt::LeftButton);
        bench.settle();
        QCOMPARE(bench.colourOf("dft"), 2);
        QCOMPARE(bench.colourOf("twls-tracked"), 0);
        const std::vector<ui::charts::Curve>& curves = bench.chart("total").plot()->curves;
        QCOMPARE(std::ranges::find(curves, "dft", &ui::charts::Curve::name)->ink, ui::charts::Ink::series(2));

        bench.window().activateWindow();
        bench.list.setFocus();
        QTRY_VERIFY(bench.list.hasFocus());
        QTest::keyClick(&bench.list, Qt::Key_F2, Qt::ShiftModifier);
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Return})
            QTest::keyClick(QApplication::activePopupWidget()->focusWidget(), key);
        QCOMPARE(bench.colourOf("dft"), 3);
        bench.trigger("undo");
        QCOMPARE(bench.colourOf("dft"), 2);
    }

    void theSearchLeavesWhatMatchesUnderItsFamily()
    {
        Bench bench;
        QCOMPARE(bench.rows().size(), 20 + 5);
        auto& search = bench.find<QLineEdit>("estimatorSearch");
        QTest::keyClicks(&search, "KALMAN");
        QCOMPARE(bench.rows(), QStringList({"Tracking loops", "taylor-kalman"}));
        search.setText("relay zero");
        QCOMPARE(bench.rows(), QStringList({"Relay algorithms", "zero-crossing"}));
        bench.tick("zero-crossing");
        QCOMPARE(bench.session().project().enabledSpecs().back().text(), "zero-crossing");
        search.setText("no such thing");
        QVERIFY(bench.rows().isEmpty() && !bench.find<QWidget>("remove").isEnabled());
        QTest::keyClick(&search, Qt::Key_Escape);
        QCOMPARE(bench.list.currentIndex(), bench.row("zero-crossing"));
    }

    void theNeighbourTakesThePlaceOfOneRemoved()
    {
        Bench bench;
        bench.clickRow("dft", 120);
        bench.click("remove");
        QCOMPARE(bench.list.currentIndex(), bench.row("two-window-dft"));
        bench.trigger("undo");
        QCOMPARE(bench.list.currentIndex(), bench.row("dft"));
    }

    void pointingAtARowTellsTheSession()
    {
        Bench bench;
        QTest::mouseMove(bench.window().windowHandle(),
                         bench.list.viewport()->mapTo(&bench.window(), bench.place("two-window-dft", 120)));
        QTRY_COMPARE(bench.session().pointedAt(), bench.colourOf("two-window-dft"));
        QTest::mouseMove(bench.window().windowHandle(), {600, 5});
        QTRY_COMPARE(bench.session().pointedAt(), std::nullopt);

        bench.list.setFocus();
        bench.list.setCurrentIndex(bench.row("dft"));
        QTest::keyClick(&bench.list, Qt::Key_Down);
        QTRY_COMPARE(bench.session().pointedAt(), bench.colourOf("two-window-dft"));
        bench.list.clearFocus();
        QCOMPARE(bench.session().pointedAt(), std::nullopt);

        const QPoint blank = bench.place("dft", -40);
        const QRgb before = bench.list.viewport()->grab().toImage().pixel(blank);
        bench.session().pointAt(bench.colourOf("dft"));
        QVERIFY(bench.list.viewport()->grab().toImage().pixel(blank) != before);
    }

    void anEyeShowsItsEstimatorAloneAndThenAll()
    {
        Bench bench;
        const auto alone = [&] { return bench.session().project().of<analyses::ComparisonChoices>().alone; };
        bench.clickRow("twls", -12);
        QCOMPARE(alone(), bench.colourOf("twls"));
        bench.clickRow("twls", -12);
        QCOMPARE(alone(), -1);
        bench.clickRow("cosine", -12);
        QCOMPARE(bench.session().project().shownAlone(), bench.colourOf("cosine"));
        bench.tick("cosine");
        QCOMPARE(alone(), -1);
        QTest::keyClick(&bench.list, Qt::Key_Return);
        QCOMPARE(alone(), bench.colourOf("cosine"));
    }

    void noClickMovesTheListOrCutsAForm()
    {
        Bench bench;
        const QRect geometry = bench.list.geometry();
        for (const QString& text : bench.rows()) {
            bench.clickRow(text, 120);
            QCOMPARE(bench.list.geometry(), geometry);
            for (const QWidget* control : bench.window().findChildren<QWidget*>(QRegularExpression("^setting\\.")))
                QVERIFY2(isInView(*control), qPrintable(text + u' ' + control->objectName()));
        }
        // The first row in view is cut in half.
        const int scrolled = bench.list.sizeHintForRow(0) * 3 / 2;
        bench.list.verticalScrollBar()->setValue(scrolled);
        QTest::mouseClick(bench.list.viewport(), Qt::LeftButton, {}, {120, 2});
        QTest::qWait(QApplication::doubleClickInterval() + 200);
        QCOMPARE(bench.list.currentIndex(), bench.row("dft"));
        QCOMPARE(bench.list.verticalScrollBar()->value(), scrolled);
    }

    void neitherFNorAPassingWheelChangesADropDown()
    {
        Bench bench;
        const project::Project before = bench.session().project();
        for (const QString page : {"comparison", "harmonics", "sweep"}) {
            bench.showPage(page);
            for (QComboBox* box : bench.window().findChildren<QComboBox*>()) {
                if (!box->isVisible())
                    continue;
                const QString text = box->currentText();
                QWheelEvent wheel({5, 5}, {}, {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
                QApplication::sendEvent(box, &wheel);
                box->setFocus();
                QTest::keyClick(box, Qt::Key_F);
                QCOMPARE(box->currentText(), text);
                box->clearFocus();
            }
        }
        QVERIFY(bench.session().project() == before);

        const QList<ui::charts::ChartView*> charts = bench.page().findChildren<ui::charts::ChartView*>();
        ui::charts::ChartView& chart = **std::ranges::find_if(charts, &QWidget::isVisible);
        QTest::keyClick(&chart, Qt::Key_Plus);
        QVERIFY(chart.link().visible() != chart.link().whole());
        QTest::keyClick(&bench.find<QComboBox>("statistic"), Qt::Key_F);
        QCOMPARE(chart.link().visible(), chart.link().whole());
    }

    void aPresetScrollsToItsOwnControls()
    {
        Bench bench;
        for (const auto& [preset, control] : {std::pair{"noise", "noise.snr_db"},
                                              {"harmonic", "harmonics.3.order"},
                                              {"step", "steps.1.time_s"},
                                              {"am", "am.depth_pct"},
                                              {"static", "offset_hz"}}) {
            bench.click(QString("preset.") + preset);
            QVERIFY2(isInView(bench.find<QWidget>(control)), preset);
        }
    }
};

QTEST_MAIN(TestSidePanel)
#include "tst_side_panel.moc"
