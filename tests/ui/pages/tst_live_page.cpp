#include "core/dsp/angles.h"
#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"
#include "ui/charts/readout.h"
#include "ui/pages/live/live_page.h"
#include "ui/panels/estimator_list_model.h"
#include "ui/panels/table_view.h"

#include <QAbstractItemModelTester>
#include <QDialog>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLabel>
#include <QListView>
#include <QScreen>
#include <QSlider>

using namespace pb;
using namespace pb::test;

class TestLivePage : public QObject {
    Q_OBJECT

private slots:
    void opensRunningWithEveryEstimatorDrawn()
    {
        BenchWindow bench;
        for (const char* name :
             {"dft", "twls", "twls-tracked", "taylor-oscillation", "two-window-dft", "phase-difference"}) {
            for (const char* chart : {"amplitude", "phase", "frequency", "rocof", "total"})
                QVERIFY2(bench.drawn(chart, name).size() >= 100, name);
        }
        const std::vector<double> before = bench.drawn("phase", "dft");
        QTRY_VERIFY(bench.drawn("phase", "dft") != before);

        QTest::keyClick(&bench.chart("phase"), Qt::Key_Space);
        bench.settle();
        const std::vector<double> paused = bench.drawn("phase", "dft");
        QTest::qWait(150);
        QVERIFY(bench.drawn("phase", "dft") == paused);
        bench.trigger("restart");
        QVERIFY(bench.drawn("phase", "dft").size() < 60);
    }

    // While it runs, the numbers are renewed less often than the charts.
    void pausingBringsTheNumbersUpToTheCharts()
    {
        BenchWindow bench;
        auto& page = dynamic_cast<ui::LivePage&>(bench.page());
        for (int round = 0; round < 3; ++round) {
            page.playback().setRunning(true);
            emit page.playback().advanced(1);
            bench.settle();
            page.playback().setRunning(false);
            const double nowS = page.reportMaker()().json()["to_s"].toDouble();
            QCOMPARE(bench.find<QLabel>("position").text(), QString("now = %1 s").arg(nowS, 0, 'f', 1));
        }
    }

    // Frames share samples and paint only what moved, which must leave what a fresh start and a whole painting give.
    void aRunOfFramesLeavesNoTrace()
    {
        BenchWindow bench;
        auto& page = dynamic_cast<ui::LivePage&>(bench.page());
        page.playback().setRunning(false);
        bench.click("preset.static");
        bench.type("offset_hz", "1");
        for (int frame = 0; frame < 40; ++frame) {
            emit page.playback().advanced(0.02);
            bench.settle();
        }
        const double nowS = page.reportMaker()().json()["to_s"].toDouble();
        const signal::Scenario& scenario = bench.session().project().scenario;
        const QList<QPointF> samples = bench.chart("waveform").drawnPoints("VA");
        QVERIFY(samples.size() > 500);
        // The points at the ends are interpolated.
        for (const QPointF point : samples.mid(1, samples.size() - 2)) {
            const double angleRad = dsp::twoPi * 51 * (nowS + point.x()) + dsp::toRadians(scenario.angleDeg);
            VERIFY_NEAR(point.y(), 100 * dsp::sqrt2 * std::cos(angleRad), 1e-6);
        }

        bench.click("preset.am");
        for (int frame = 0; frame < 10; ++frame) {
            emit page.playback().advanced(0.06);
            bench.settle();
        }
        const auto onScreen = [&] { return page.screen()->grabWindow(bench.window().winId()).toImage(); };
        QCoreApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest);
        const QImage left = onScreen();
        QCOMPARE(left.size(), bench.window().size());
        bench.window().repaint();
        QVERIFY(onScreen() == left);
    }

    void aPresetAndItsParametersShowInThePlottedNumbers()
    {
        BenchWindow bench;
        bench.trigger("run");
        bench.click("amplitude/value");
        bench.click("frequency/value");
        bench.click("preset.am");
        VERIFY_NEAR(std::ranges::max(bench.drawn("amplitude", "twls")), 110.0, 0.1);
        VERIFY_NEAR(std::ranges::min(bench.drawn("amplitude", "Truth")), 90.0, 0.1);
        QCOMPARE(bench.levelLabels("total"), (QStringList{"IEEE 3 %", "GB 0.56 % (implied, provisional)"}));
        QCOMPARE(bench.levelLabels("rocof"), (QStringList{"IEEE 2.3 Hz/s", "GB 100 mHz/s (provisional)"}));
        bench.type("am.depth_pct", "25");
        VERIFY_NEAR(std::ranges::max(bench.drawn("amplitude", "twls")), 125.0, 0.2);
        VERIFY_CONTAINS(bench.find<QLabel>("limits").text(), "outside every test");

        bench.click("preset.static");
        bench.find<QSlider>("offset_hz.slider").setValue(10);
        bench.settle();
        for (const double frequencyHz : bench.drawn("frequency", "twls-tracked"))
            VERIFY_NEAR(frequencyHz, 51.0, 1e-6);
        // The DFT's droop and image at one hertz off.
        const double dftTve = 100 * (1 - dsp::sinc(0.02) + dsp::sinc(2.02));
        VERIFY_WITHIN_SHARE(std::ranges::max(bench.drawn("total", "dft")), dftTve, 0.005);
        VERIFY_WITHIN_SHARE(bench.cell("scoreboard", "dft", "TVE (%) worst").toDouble(), dftTve, 0.01);

        bench.click("nominal.60");
        bench.click("frequency/error");
        bench.click("logarithmic");
        VERIFY_BELOW(std::ranges::max(bench.drawn("frequency", "twls-tracked")), 1e-6);
        QCOMPARE(bench.levelLabels("frequency"), QStringList{"IEEE 5 mHz"});
        for (const double nominalHz : {60.0, 60.0, 50.0}) {
            bench.trigger("undo");
            QCOMPARE(bench.session().nominalHz(), nominalHz);
        }
    }

    void anImpossibleSignalLeavesNoStaleCurve()
    {
        BenchWindow bench;
        bench.type("harmonics.1.order", "70");
        VERIFY_CONTAINS(bench.find<QLabel>("limits").text(), "Nyquist");
        QVERIFY(bench.drawn("total", "dft").empty());
        bench.type("harmonics.1.order", "7");
        QVERIFY(!bench.drawn("total", "dft").empty());
    }

    void estimatorsAreTickedCopiedAndSet()
    {
        BenchWindow bench;
        const QAbstractItemModelTester listTester(bench.find<QListView>("estimators").model());
        const QAbstractItemModelTester tableTester(bench.find<QTableView>("scoreboard").model());
        bench.tick("dft");
        QVERIFY(bench.drawn("total", "dft").empty());
        bench.tick("dft");
        QCOMPARE(bench.cell("scoreboard", "dft", "Latency"), "20 ms");
        auto& list = bench.find<QListView>("estimators");
        list.setCurrentIndex(list.model()->index(1, 0));
        bench.click("duplicate");
        bench.type("setting.cycles", "3");
        QCOMPARE(bench.cell("scoreboard", "dft:cycles=3", "Latency"), "40 ms");
        const std::vector<ui::charts::Curve>& curves = bench.chart("total").plot()->curves;
        QCOMPARE(std::ranges::count(curves, curves.back().ink, &ui::charts::Curve::ink), 1);
    }

    void zoomTrackerAndCursorsAreShared()
    {
        BenchWindow bench;
        bench.trigger("example");
        ui::charts::ChartView& chart = bench.chart("amplitude");
        const QPointF middle = QRectF(chart.rect()).center();
        QWheelEvent wheel(middle, middle, {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(chart.viewport(), &wheel);
        const QList<QPointF> other = bench.chart("frequency").drawnPoints("dft");
        VERIFY_NEAR(other.back().x() - other.front().x(), 2 * 0.512, 0.001);
        QTest::keyClick(&chart, Qt::Key_F);
        QCOMPARE(chart.link().visible(), chart.link().whole());

        chart.link().setCursors(ui::charts::Range{0.2, 0.6});
        bench.settle();
        QCOMPARE(bench.cell("scoreboard", "dft", "Invalid"), "0 of 21");
        QTest::mouseDClick(chart.viewport(), Qt::LeftButton);
        QVERIFY(chart.isVisible() && !bench.chart("frequency").isVisible());
    }

    void aFileOpensAndABadOneLeavesItOpen()
    {
        const Scratch scratch;
        QByteArray text = "<b>U</b> (kV)\n";
        for (int n = 0; n < 3000; ++n)
            text += QByteArray::number(20 * dsp::sqrt2 * std::cos(dsp::twoPi * 59.9 * n / 3000), 'f', 9) + '\n';
        BenchWindow bench;
        bench.onNextDialog([](QDialog& dialog) {
            QTest::keyClicks(dialog.findChild<QWidget*>("sample-rate"), "3000");
            dialog.accept();
        });
        bench.drop(scratch.write("bus.csv", text));
        QCOMPARE(bench.session().reportRate(), 60);
        VERIFY_NEAR(bench.drawn("amplitude", "twls-tracked").at(20), 20.0, 1e-6);
        VERIFY_NEAR(bench.drawn("frequency", "twls-tracked").at(20), 59.9, 1e-6);
        QCOMPARE(bench.chart("total").plot()->title, "Dynamic TPE");

        bench.triggerWithFile("open", scratch.write("bad.cfg", "not\nCOMTRADE\n"));
        VERIFY_CONTAINS(bench.takeMessage(), "bad.cfg, line 2");
        VERIFY_NEAR(bench.drawn("amplitude", "twls-tracked").at(20), 20.0, 1e-6);
    }

    void aRealRelayRecordReadsRight()
    {
        SKIP_WITHOUT_PUBLIC_RECORDINGS();
        BenchWindow bench;
        bench.triggerWithFile("open", publicRecordings() + "abb-float32-ns-wrap/Comtrade1.cfg");
        QCOMPARE(bench.session().source()->channels(), io::ChannelSet{5});
        const auto reading = [&](const char* chart) {
            const auto readings = readingsAt(*bench.chart(chart).plot(), 2.86);
            return std::ranges::find(readings, QString("phase-difference"), &ui::charts::Reading::name)->value.value();
        };
        VERIFY_NEAR(reading("amplitude"), 130'730, 10);
        VERIFY_NEAR(reading("frequency"), 59.992, 0.001);
    }

    void exportsHoldWhatIsOnScreen()
    {
        const Scratch scratch;
        BenchWindow bench;
        bench.trigger("run");
        bench.click("preset.static");
        for (const char* name : {"r.pdf", "r.html", "r.csv", "r.json"})
            bench.triggerWithFile("export", scratch.path(name));

        const QString shown = bench.cell("scoreboard", "dft", "TVE (%) worst");
        const QJsonObject dft = QJsonDocument::fromJson(scratch.read("r.json"))["results"][0].toObject();
        VERIFY_WITHIN_SHARE(dft["tve_pct"]["worst"].toDouble(), shown.toDouble(), 0.002);
        QCOMPARE(scratch.read("r.csv").count(",dft,"), dft["frames"].toInt());
        VERIFY_CONTAINS(scratch.read("r.html"), u'>' + shown + u'<');
        QVERIFY(scratch.read("r.pdf").startsWith("%PDF") && !scratch.read("r.pdf").contains("/Subtype /Image"));
        VERIFY_CONTAINS(runProgram("pdftotext", {scratch.path("r.pdf"), "-"}).out, shown);
    }
};

QTEST_MAIN(TestLivePage)
#include "tst_live_page.moc"
