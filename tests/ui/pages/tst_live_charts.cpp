#include "core/dsp/angles.h"
#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"
#include "ui/pages/live/live_page.h"
#include "ui/panels/chart_grid.h"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

using namespace pb;
using namespace pb::test;
using analyses::ComparisonChoices;
using ui::charts::ChartView;
using ui::charts::Range;

namespace {

constexpr std::array errorCharts{"amplitude", "phase", "frequency", "rocof", "total"};
constexpr int colourOfDft = 0;

struct PausedBench : BenchWindow {
    PausedBench() { trigger("run"); }

    [[nodiscard]] const ComparisonChoices& choices() { return session().project().of<ComparisonChoices>(); }
    [[nodiscard]] Range rangeY(const char* name) { return chart(name).frame()->y().range; }

    void press(const char* name, Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(&chart(name), key, modifiers);
        settle();
    }

    void wheel(const char* name, QPointF at, int notches)
    {
        QWheelEvent event(at, at, {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(chart(name).viewport(), &event);
        settle();
    }

    void reopen(const Scratch& scratch)
    {
        triggerWithFile("save", scratch.path("p.json"));
        trigger("new");
        drop(scratch.path("p.json"));
    }
};

void moveTo(ChartView& chart, QPointF at, Qt::MouseButtons buttons = {})
{
    QMouseEvent event(QEvent::MouseMove, at, at, Qt::NoButton, buttons, {});
    QApplication::sendEvent(chart.viewport(), &event);
}

QPoint pixelOn(const ChartView& chart, const QString& trace)
{
    const QPointF point = chart.drawnPoints(trace).at(40);
    return QPointF(chart.frame()->pixelX(point.x()), chart.frame()->pixelY(point.y())).toPoint();
}

void retype(QDialog& dialog, const char* name, const QString& text)
{
    auto* edit = dialog.findChild<QLineEdit*>(name);
    edit->selectAll();
    QTest::keyClicks(edit, text);
}

} // namespace

class TestLiveCharts : public QObject {
    Q_OBJECT

private slots:
    void itOpensOnErrorsAndAFewCycles()
    {
        PausedBench bench;
        for (const char* name : errorCharts)
            QVERIFY2(bench.chart(name).plot()->y.logarithmic && !bench.levelLabels(name).isEmpty(), name);
        QCOMPARE(bench.chart("waveform").link().visible(), (Range{-0.08, 0}));
        QCOMPARE(bench.chart("total").link().visible(), (Range{-2, 0}));
    }

    void aRunningWaveformAtNominalFrequencyStandsStill()
    {
        PausedBench bench;
        bench.click("preset.static");
        bench.type("offset_hz", "0");
        const auto latest = [&] {
            const QList<QPointF> points =
                bench.chart("waveform").drawnPoints(bench.chart("waveform").plot()->curves[0].name);
            return std::ranges::min(points, {}, [](QPointF point) { return std::abs(point.x() + 0.0375); }).y();
        };
        const double before = latest();
        auto& page = dynamic_cast<ui::LivePage&>(bench.page());
        const double fromS = page.reportMaker()().json()["to_s"].toDouble();
        for (int frame = 0; frame < 20; ++frame) {
            emit page.playback().advanced(0.033);
            bench.settle();
            VERIFY_NEAR(latest(), before, 1e-6);
        }
        VERIFY_NEAR(page.reportMaker()().json()["to_s"].toDouble() - fromS, 20 * 0.033, 0.0201);
    }

    void theWaveformZoomsOutToAnEnvelope()
    {
        const Scratch scratch;
        PausedBench bench;
        bench.click("preset.static");
        bench.wheel("waveform", {150, 60}, -20);
        const ChartView& waveform = bench.chart("waveform");
        QCOMPARE(waveform.link().visible(), (Range{-2, 0}));
        for (const QPointF point : waveform.drawnPoints(waveform.plot()->curves[0].name))
            VERIFY_NEAR(std::abs(point.y()), 100 * dsp::sqrt2, 0.1);
        bench.reopen(scratch);
        QCOMPARE(waveform.link().visible(), (Range{-2, 0}));
        bench.trigger("fit");
        QCOMPARE(waveform.link().visible(), (Range{-0.08, 0}));
        bench.trigger("undo");
        QCOMPARE(waveform.link().visible(), (Range{-2, 0}));
    }

    void theWaveformGoesWhereTheOtherChartsAreTaken()
    {
        PausedBench bench;
        ui::charts::XLink& own = bench.chart("waveform").link();
        ui::charts::XLink& shared = bench.chart("total").link();
        shared.show({-1.5, -1.25});
        QCOMPARE(own.visible(), shared.visible());
        own.pan(0.25);
        QCOMPARE(shared.visible(), (Range{-1.25, -1}));
        own.setCursors(Range{-1.2, -1.1});
        QCOMPARE(shared.cursors(), (Range{-1.2, -1.1}));

        dynamic_cast<ui::LivePage&>(bench.page()).showTime(0.5);
        bench.settle();
        VERIFY_NEAR(own.visible().from, -1.54, 1e-9);
        VERIFY_NEAR(own.visible().to, -1.46, 1e-9);
        bench.trigger("example");
        QCOMPARE(own.visible(), shared.whole());
    }

    void eitherStandardsLinesCanBeTurnedOff()
    {
        const Scratch scratch;
        PausedBench bench;
        bench.click("preset.am");
        bench.click("limitLines");
        QCOMPARE(bench.levelLabels("rocof"), QStringList{"GB 100 mHz/s (provisional)"});
        bench.trigger("undo");
        bench.click("otherLimitLines");
        bench.reopen(scratch);
        QCOMPARE(bench.levelLabels("rocof"), QStringList{"IEEE 2.3 Hz/s"});
        bench.triggerWithFile("export", scratch.path("r.html"));
        VERIFY_CONTAINS(scratch.read("r.html"), ">IEEE 2.3 Hz/s</text>");
        QVERIFY(!scratch.read("r.html").contains("GB 100 mHz/s"));
    }

    void pointingAtACurveBringsItForwardEverywhere()
    {
        PausedBench bench;
        ChartView& total = bench.chart("total");
        moveTo(total, pixelOn(total, "dft"));
        QCOMPARE(bench.session().pointedAt(), colourOfDft);
        for (const char* name : errorCharts)
            QCOMPARE(bench.chart(name).frame()->runs().back().curve->name, "dft");
        QEvent leave(QEvent::Leave);
        QApplication::sendEvent(&total, &leave);
        QCOMPARE(bench.session().pointedAt(), std::nullopt);
        QCOMPARE(bench.chart("phase").frame()->runs().front().curve->name, "dft");
        QVERIFY(!bench.session().canUndo());
    }

    void aClickShowsOneAloneAndAButtonBringsTheRestBack()
    {
        const Scratch scratch;
        PausedBench bench;
        auto& back = bench.find<QAbstractButton>("showAll");
        QVERIFY(!back.isVisible());
        QTest::mouseClick(bench.chart("total").viewport(), Qt::LeftButton, {}, pixelOn(bench.chart("total"), "dft"));
        QTRY_COMPARE(bench.choices().alone, colourOfDft);
        bench.reopen(scratch);
        for (const char* name : errorCharts)
            QVERIFY(bench.drawn(name, "twls").empty() && !bench.drawn(name, "dft").empty());
        QCOMPARE(back.text(), "Only dft · Show all");
        bench.click("showAll");
        QVERIFY(!back.isVisible() && !bench.drawn("total", "twls").empty());
        bench.trigger("undo");
        QVERIFY(back.isVisible() && bench.drawn("total", "twls").empty());
        bench.tick("dft");
        QVERIFY(!back.isVisible() && !bench.drawn("total", "twls").empty());
    }

    void aDoubleClickOrADragChoosesNoTrace()
    {
        PausedBench bench;
        ChartView& total = bench.chart("total");
        const QPoint at = pixelOn(total, "dft");
        QTest::mousePress(total.viewport(), Qt::LeftButton, {}, at);
        moveTo(total, at + QPoint(30, 0), Qt::LeftButton);
        QTest::mouseRelease(total.viewport(), Qt::LeftButton, {}, at + QPoint(30, 0));
        QTest::qWait(QApplication::doubleClickInterval() + 100);
        QTest::mouseClick(total.viewport(), Qt::LeftButton, {}, at);
        QTest::mouseDClick(total.viewport(), Qt::LeftButton, {}, at);
        QTest::qWait(QApplication::doubleClickInterval() + 100);
        QVERIFY(bench.choices().alone < 0 && !bench.chart("phase").isVisible());
    }

    void keysChooseATraceToo()
    {
        PausedBench bench;
        bench.press("total", Qt::Key_Down);
        bench.press("total", Qt::Key_Down);
        bench.press("total", Qt::Key_S);
        QVERIFY(bench.drawn("phase", "dft").empty() && !bench.drawn("phase", "twls").empty());
        bench.press("total", Qt::Key_Escape);
        QVERIFY(!bench.drawn("phase", "dft").empty());
    }

    void aGridOfChartsCanFollowTheTraces()
    {
        using namespace ui::charts;
        ui::Session session;
        ui::ChartGrid grid;
        grid.followTraces(session);
        grid.show({std::make_shared<const Plot>(Plot{.curves = {{"a", Ink::series(0), makePoints({0, 1}, {1, 1})},
                                                                {"b", Ink::series(1), makePoints({0, 1}, {2, 2})}}})},
                  1);
        grid.setVisible(true);
        session.pointAt(0);
        QCOMPARE(grid.view(0).frame()->runs().back().curve->name, "a");
        session.edit([](project::Project& project) { project.of<ComparisonChoices>().alone = 1; });
        QVERIFY(grid.view(0).drawnPoints("a").isEmpty());
        grid.findChild<QAbstractButton*>("showAll")->click();
        QVERIFY(!grid.view(0).drawnPoints("a").isEmpty());
    }

    void theTrackersValuesStandOutsideTheirChart()
    {
        PausedBench bench;
        const auto check = [&](ChartView& chart) {
            for (const double share : {0.05, 0.5, 0.95}) {
                moveTo(chart, chart.frame()->pixelOf({share, 0.5}));
                const QWidget& box = bench.find<QWidget>("readout");
                QVERIFY(box.isVisible() && bench.window().rect().contains(box.geometry()));
                QVERIFY(!box.geometry().intersects({chart.mapTo(&bench.window(), QPoint()), chart.size()}));
                VERIFY_CONTAINS(box.accessibleDescription(), "phase-difference");
            }
            QEvent leave(QEvent::Leave);
            QApplication::sendEvent(&chart, &leave);
            QVERIFY(bench.window().findChild<QWidget*>("readout") == nullptr);
        };
        for (const char* name : errorCharts)
            check(bench.chart(name));
        bench.press("total", Qt::Key_Return);
        check(bench.chart("total"));
    }

    void theWheelOverTheAxisZoomsInY()
    {
        PausedBench bench;
        bench.click("amplitude/value");
        const Range fitted = bench.rangeY("amplitude");
        const QPointF onAxis(10, bench.chart("amplitude").frame()->area().center().y());
        bench.wheel("amplitude", onAxis, 2);
        VERIFY_NEAR(bench.rangeY("amplitude").from, fitted.from + 0.18 * fitted.length(), 1e-9);
        VERIFY_NEAR(bench.rangeY("amplitude").length(), 0.64 * fitted.length(), 1e-9);
        QCOMPARE(bench.chart("amplitude").link().visible(), (Range{-2, 0}));
        bench.trigger("undo");
        QCOMPARE(bench.rangeY("amplitude"), fitted);

        bench.press("amplitude", Qt::Key_PageUp);
        bench.press("amplitude", Qt::Key_Up, Qt::ShiftModifier);
        VERIFY_NEAR(bench.rangeY("amplitude").from, fitted.from + 0.18 * fitted.length(), 1e-9);
        bench.trigger("fit");
        QCOMPARE(bench.rangeY("amplitude"), fitted);
    }

    void aRangeIsTypedSavedAndUndone()
    {
        const Scratch scratch;
        PausedBench bench;
        bench.press("total", Qt::Key_R);
        QDialog& dialog = *bench.chart("total").findChild<QDialog*>();
        QPushButton& ok = *dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
        for (const auto& [text, problem] : {std::pair{"0", "above zero"}, {"1e6", "lower end"}, {"one", "number"}}) {
            retype(dialog, "yFrom", text);
            VERIFY_CONTAINS(dialog.findChild<QLabel*>("problem")->text(), problem);
            QVERIFY(!ok.isEnabled());
        }
        retype(dialog, "yFrom", "0.02");
        retype(dialog, "yTo", "5");
        retype(dialog, "xFrom", "-0.5");
        ok.click();
        bench.settle();
        bench.trigger("undo");
        QCOMPARE(bench.choices().ranges, analyses::ChartRanges());
        bench.trigger("redo");
        bench.reopen(scratch);
        QCOMPARE(bench.rangeY("total"), (Range{0.02, 5}));
        QCOMPARE(bench.chart("total").link().visible(), (Range{-0.5, 0}));

        // It was a range of TVE.
        bench.click("total/tpe");
        QVERIFY(!bench.chart("total").plot()->y.range);
        bench.trigger("undo");
        QCOMPARE(bench.rangeY("total"), (Range{0.02, 5}));
    }

    void aRangeIsTypedInTheUnitOfItsAxis()
    {
        PausedBench bench;
        bench.type("magnitude", "100000");
        bench.click("amplitude/value");
        bench.press("amplitude", Qt::Key_R);
        QDialog& dialog = *bench.chart("amplitude").findChild<QDialog*>();
        retype(dialog, "yFrom", "90");
        retype(dialog, "yTo", "110");
        dialog.accept();
        bench.settle();
        QCOMPARE(bench.rangeY("amplitude"), (Range{90'000, 110'000}));
    }

    void threePhasesAreSaidToBeAPositiveSequence()
    {
        PausedBench bench;
        QCOMPARE(bench.chart("amplitude").plot()->note, "");
        bench.click("phases.3");
        for (const char* name : errorCharts)
            QCOMPARE(bench.chart(name).plot()->note, "positive sequence");
        QCOMPARE(bench.chart("waveform").plot()->note, "");
        bench.click("waveform/error");
        QCOMPARE(bench.chart("waveform").plot()->note, "first phase");
    }
};

QTEST_MAIN(TestLiveCharts)
#include "tst_live_charts.moc"
