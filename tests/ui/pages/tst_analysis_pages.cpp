#include "core/dsp/angles.h"
#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"
#include "ui/pages/table_page.h"
#include "ui/panels/table_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

using namespace pb;
using namespace pb::test;

namespace {

void keepOnly(BenchWindow& bench, const QStringList& wanted)
{
    bench.session().edit([&](project::Project& project) {
        for (project::EstimatorEntry& entry : project.estimators)
            entry.enabled = wanted.contains(QString::fromStdString(entry.spec.text()));
    });
    bench.settle();
}

} // namespace

class TestAnalysisPages : public QObject {
    Q_OBJECT

private slots:
    void aComplianceCellExplainsItselfAndGoesLive()
    {
        const Scratch scratch;
        BenchWindow bench;
        keepOnly(bench, {"dft", "ieee-p"});
        bench.showPage("compliance");
        bench.type("sample_rate_hz", "1600");
        QCOMPARE(bench.cell("matrix", "ieee-p", "Verdict"), "✓ PASS (incomplete)");
        bench.click("phases.1");
        QVERIFY(bench.cell("matrix", "dft", "Range").startsWith(u'✗'));
        auto& matrix = bench.find<ui::TableView>("matrix");
        matrix.setCurrentIndex(matrix.model()->index(0, 2));
        // The DFT's droop and image at 48 Hz.
        VERIFY_WITHIN_SHARE(bench.drawn("chart0", "dft").front(), 100 * (1 - dsp::sinc(0.04) - dsp::sinc(1.96)), 0.03);
        QCOMPARE(bench.levelLabels("chart0"), QStringList{"limit 1 %"});
        bench.triggerWithFile("export", scratch.path("c.html"));
        VERIFY_CONTAINS(scratch.read("c.html"), "certifies no device");

        bench.click("sendWorstCase");
        QCOMPARE(bench.page().objectName(), "comparison");
        QCOMPARE(std::abs(bench.session().project().scenario.offsetHz), 2.0);
        QVERIFY(std::ranges::max(bench.drawn("total", "dft")) > 2);
    }

    void aProfileOfOnesOwnDrivesTheChartsToo()
    {
        const Scratch scratch;
        BenchWindow bench;
        bench.triggerWithFile("saveProfile", scratch.path("mine.json"));
        bench.triggerWithFile(
            "loadProfile",
            scratch.write("mine.json", scratch.read("mine.json").replace("\"tve_pct\": 3", "\"tve_pct\": 2.25")));
        QCOMPARE(bench.levelLabels("total").front(), "IEEE* 2.25 %");
        bench.triggerWithFile(
            "loadProfile",
            scratch.write("bad.json", scratch.read("mine.json").replace("\"span_hz\": 2", "\"span_hz\": true")));
        VERIFY_CONTAINS(bench.takeMessage(), "rows.1.conditions.span_hz");
    }

    void harmonicsAreReadAtTheCursor()
    {
        BenchWindow bench;
        bench.click("preset.harmonic");
        bench.showPage("harmonics");
        bench.type("trend_order", "5");
        VERIFY_NEAR(bench.cell("table", "Algorithm 5", "Order 5 %").toDouble(), 3.0, 1e-3);
        VERIFY_NEAR(bench.cell("table", "Algorithm 5", "THD %").toDouble(), std::sqrt(35.0), 1e-3);
        VERIFY_NEAR(bench.drawn("chart1", "Algorithm 5").at(7), 3.0, 1e-3);
        bench.choose("transformer", "class 1");
        VERIFY_CONTAINS(bench.cell("table", "Algorithm 5", "Class I limit used"), "✓ 20 %");
    }

    void anOscillationIsFittedOverTheChosenRange()
    {
        BenchWindow bench;
        bench.click("preset.am");
        bench.showPage("oscillation");
        bench.type("from_s", "0.13");
        QCOMPARE(bench.cell("table", "Damped fit", "Frequency Hz"), "2.0000");
        VERIFY_NEAR(bench.cell("table", "Damped fit", "Initial phase (°) amplitude").toDouble(), 720 * 0.14, 0.02);
        bench.click("preset.noise");
        VERIFY_CONTAINS(bench.find<QLabel>("note").text(), "No oscillation");
    }

    void aSweepDrawsCurvesBoundsAndHeatMaps()
    {
        BenchWindow bench;
        keepOnly(bench, {"dft"});
        bench.click("preset.static");
        bench.showPage("sweep");
        bench.click("phases.3");
        VERIFY_NEAR(bench.drawn("chart0", "dft").back(), 100 * (1 - dsp::sinc(0.1)), 1e-3);
        bench.choose("first/parameter", "White noise: SNR");
        VERIFY_WITHIN_SHARE(bench.drawn("chart0", "Bound for dft").front(), 100 * std::sqrt(2 / (100.0 * 257 * 3)),
                            1e-6);
        bench.type("first/points", "3");
        bench.choose("second/parameter", "Estimator: Window");
        QCOMPARE(bench.chart("chart0").plot()->heat.value().values.size(), 18U);
    }

    void aSweepIsNotRunAgainForAnotherLookAtIt()
    {
        BenchWindow bench;
        keepOnly(bench, {"dft", "twls"});
        bench.showPage("sweep");
        bench.session().edit([](project::Project& project) {
            project.toggleAlone(project.enabledColours().front());
            project.figure.widthMm = 120;
        });
        QVERIFY(bench.page().isSettled());
    }

    void aPaperIsRecomputedWithOneClick()
    {
        const Scratch scratch;
        BenchWindow bench;
        bench.window().findChild<QTabWidget*>("pages")->setCurrentWidget(&bench.find<QWidget>("papers"));
        bench.click("phase-difference");
        VERIFY_NEAR(bench.cell("table", "1", "Algorithm 1 computed").toDouble(), 0.100008, 1e-6);
        bench.triggerWithFile("export", scratch.path("p.json"));
        QCOMPARE(QJsonDocument::fromJson(scratch.read("p.json"))["cells"].toArray().size(), 4 * 19 * 3);
    }

    void aSignalGoesOutAndADevicesPhasorsComeBack()
    {
        const Scratch scratch;
        BenchWindow bench;
        bench.click("preset.static");
        bench.onNextDialog([&](QDialog& first) {
            first.findChild<QLineEdit*>("fileNameEdit")->setText(scratch.path("s.cfg"));
            first.accept();
            bench.onNextDialog([](QDialog& second) { second.accept(); });
        });
        bench.trigger("exportSignal");
        bench.drop(scratch.path("s.cfg"));

        const QString device = scratch.write("pmu.csv", scratch.read("s-truth.csv").replace(",100,", ",102,"));
        bench.onNextDialog([&](QDialog& chooser) {
            chooser.findChild<QLineEdit*>("fileNameEdit")->setText(device);
            chooser.accept();
            bench.onNextDialog([](QDialog& mapping) {
                QTRY_VERIFY(mapping.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->isEnabled());
                QCOMPARE(mapping.findChild<QComboBox*>("column1")->currentText(), "Time");
                QCOMPARE(mapping.findChild<QComboBox*>("column2")->currentText(), "not used");
                mapping.accept();
            });
        });
        bench.trigger("loadDevice");
        VERIFY_NEAR(bench.drawn("total", "pmu.csv").at(50), 2 / 1.02, 0.01);
        VERIFY_CONTAINS(bench.find<QLabel>("limits").text(), "off by a constant 2 %");
        bench.click("playsScenario");
        QCOMPARE(bench.cell("scoreboard", "pmu.csv", "TVE (%) worst"), "2.00");
        bench.click("waveform/error");
        VERIFY_NEAR(std::ranges::max(bench.drawn("waveform", "pmu.csv")), 2 * dsp::sqrt2, 0.02);
    }

    void undoCoversThePagesControls()
    {
        BenchWindow bench;
        bench.trigger("run");
        bench.click("preset.harmonic");
        bench.click("phase/rate");
        bench.showPage("harmonics");
        bench.type("trend_order", "5");
        bench.choose("transformer", "class 1");
        bench.chart("chart1").link().setTracker(0.52);
        QCOMPARE(bench.find<QDoubleSpinBox>("at_s").value(), 0.5);
        bench.trigger("undo");
        QCOMPARE(bench.find<QComboBox>("transformer").currentText(), "none");
        bench.trigger("undo");
        QCOMPARE(bench.find<QDoubleSpinBox>("trend_order").value(), 3);
        VERIFY_NEAR(bench.cell("table", "Algorithm 5", "Order 3 %").toDouble(), 5.0, 1e-3);
        bench.showPage("comparison");
        QCOMPARE(bench.chart("phase").plot()->title, "Phase rate");
        bench.trigger("undo");
        QCOMPARE(bench.chart("phase").plot()->title, "Angle error");
    }

    void anAnalysisWithoutAPageOfItsOwnGetsOne()
    {
        analyses::Analysis doubling = analyses::analysisOf<analyses::HarmonicChoices>();
        doubling.job = [](const analyses::Choices& choices, const analyses::Context&) {
            return [order = std::get<analyses::HarmonicChoices>(choices).trendOrder](engine::Progress&) {
                return analyses::Result{.table = {{"twice"}, [order](const auto& take) { take({2 * order}); }}};
            };
        };
        ui::Session session;
        ui::TablePage page(session, doubling);
        page.show();
        page.findChild<QDoubleSpinBox*>("trend_order")->setValue(21);
        QTRY_VERIFY(page.isSettled());
        QCOMPARE(page.findChild<QTableView*>()->model()->index(0, 0).data().toDouble(), 42);
        QCOMPARE(page.reportMaker()().json()["results"].toArray().first().toObject()["twice"], 42);
    }

    void aRecordingShowsItsPhasorsAndReplays()
    {
        BenchWindow bench;
        bench.trigger("example");
        ui::charts::XLink& link = bench.chart("phase").link();
        link.setTracker(0.5);
        VERIFY_CONTAINS(bench.find<QWidget>("phasors").accessibleDescription(), "positive 400 A -9.0°");
        bench.choose("speed", "10×");
        bench.trigger("run");
        QTRY_VERIFY(link.visible().from > 1.4);
        QTRY_COMPARE(bench.window().findChild<QAction*>("run")->text(), "&Run");
    }
};

QTEST_MAIN(TestAnalysisPages)
#include "tst_analysis_pages.moc"
