#include "core/estimators/registry.h"
#include "core/io/text/json.h"
#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"
#include "ui/pages/live/live_page.h"
#include "ui/panels/table_view.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>

using namespace pb;
using namespace pb::test;
using analyses::ComplianceChoices;

namespace {

void list(BenchWindow& bench, const std::vector<std::string>& specs)
{
    bench.session().edit([&](project::Project& project) {
        project.estimators.clear();
        for (const std::string& spec : specs)
            project.add(estimators::parseSpec(spec));
    });
    bench.settle();
}

void showCompliance(BenchWindow& bench, const std::vector<std::string>& specs, const ComplianceChoices& choices)
{
    list(bench, specs);
    bench.session().edit([&](project::Project& project) { project.of<ComplianceChoices>() = choices; });
    bench.showPage("compliance");
}

void clickCell(BenchWindow& bench, const QString& name, int row, int column)
{
    auto& table = bench.find<ui::TableView>(name);
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                      table.visualRect(table.model()->index(row, column)).center());
    bench.settle();
}

QJsonObject resultOf(BenchWindow& bench, int estimator)
{
    return bench.page().reportMaker()().json().value("results")[estimator].toObject();
}

/// Chooses an estimator's check of that metric, goes to Live, and returns the check's value.
double goLive(BenchWindow& bench, int estimator, const QString& metric)
{
    const QJsonArray checks = resultOf(bench, estimator).value("checks").toArray();
    int row = 0;
    while (row + 1 < checks.size() && checks[row]["metric"] != metric)
        ++row;
    clickCell(bench, "matrix", estimator, 2);
    clickCell(bench, "checks", row, 1);
    bench.click("sendWorstCase");
    return checks[row]["worst"].toDouble();
}

} // namespace

class TestCompliancePage : public QObject {
    Q_OBJECT

private slots:
    void aPlanIsWrittenAndADeviceJudged()
    {
        const Scratch scratch;
        BenchWindow bench;
        showCompliance(bench, {"dft"}, {.sampleRateHz = 800, .tests = {"ramp", "latency"}});
        bench.click("judges.device");
        QVERIFY(!bench.page().reportMaker());
        QString summary;
        bench.onNextDialog([&](QDialog& dialog) {
            dialog.findChild<QDoubleSpinBox*>("voltage_v")->setValue(50);
            summary = dialog.findChild<QLabel*>("planSummary")->text();
            bench.answerWithFile(scratch.path(""));
            dialog.findChild<QAbstractButton*>("write")->click();
        });
        bench.click("writePlan");
        VERIFY_CONTAINS(summary, "48 s: 3 points in 1 MB, with peaks of 70.71 V");

        const QString table = scratch.path("dev.csv");
        QCOMPARE(runBench({"estimate", scratch.path("plan.cfg"), "--estimator", "ieee-p", "--channel", "1,2,3", "--out",
                           table})
                     .exitCode,
                 0);
        bench.answerWithFile(table);
        bench.click("devicePhasors");
        VERIFY_CONTAINS(bench.cell("matrix", "dev.csv", "Ramp"), "✓");
        QCOMPARE(bench.cell("matrix", "dev.csv", "Latency"), "not tested");
        clickCell(bench, "matrix", 0, 3);
        VERIFY_CONTAINS(bench.chart("chart0").plot()->emptyText, "arrival times");

        bench.type("ratio", "1.0105");
        VERIFY_CONTAINS(bench.cell("matrix", "dev.csv", "Verdict"), "FAIL");
        bench.type("tve_uncertainty_pct", "0.1");
        VERIFY_CONTAINS(bench.cell("matrix", "dev.csv", "Verdict"), "UNDECIDED");
        const QString saved = scratch.path("project.json");
        project::saveProject({bench.session().project()}, saved);
        VERIFY_CONTAINS(scratch.read("project.json"), R"("plan": "plan.json")");
        QVERIFY(project::projectFromJson(io::JsonNode::load(saved)).project == bench.session().project());
        QCOMPARE(runBench({"comply", saved, "--json"}).json(), bench.page().reportMaker()().json());
        bench.trigger("undo");
        VERIFY_CONTAINS(bench.cell("matrix", "dev.csv", "Verdict"), "FAIL");

        bench.click("judges.estimators");
        QCOMPARE(resultOf(bench, 0)["estimator"], "dft");
        bench.drop(scratch.path("plan.json"));
        QCOMPARE(resultOf(bench, 0)["estimator"], "dev.csv");
    }

    // On one phase the image fails the DFT off nominal. The iterative method removes it.
    void itOpensOnTheWorstFailureUntilAnotherCellIsChosen()
    {
        BenchWindow bench;
        showCompliance(bench, {"i-ipdft", "dft"}, {.sampleRateHz = 800, .phases = 1, .tests = {"magnitude", "ramp"}});
        QCOMPARE(bench.find<QLabel>("cellTitle").text(), "dft: Ramp");
        clickCell(bench, "matrix", 0, 2);
        bench.click("runAgain");
        QCOMPARE(bench.find<QLabel>("cellTitle").text(), "i-ipdft: Magnitude");
        clickCell(bench, "matrix", 1, 0);
        QCOMPARE(bench.find<QLabel>("cellTitle").text(), "dft: Ramp");
    }

    void oneTestRunsAloneAndIsNoPass()
    {
        BenchWindow bench;
        showCompliance(bench, {"ieee-p"}, {.sampleRateHz = 800});
        bench.choose("tests", "Ramp");
        QCOMPARE(bench.cell("matrix", "ieee-p", "Verdict"), "– INCOMPLETE");
        QCOMPARE(bench.find<ui::TableView>("matrix").table().columns.size(), 3U);
        VERIFY_CONTAINS(bench.find<QLabel>("note").text(), "Only these tests were run: Ramp.");
        bench.trigger("undo");
        QCOMPARE(bench.find<QComboBox>("tests").currentText(), "All tests");
        VERIFY_CONTAINS(bench.cell("matrix", "ieee-p", "Verdict"), "PASS");
    }

    void liveShowsTheVeryFailure_data()
    {
        QTest::addColumn<QString>("test");
        QTest::addColumn<QString>("metric");
        QTest::addColumn<QString>("chart");
        QTest::addColumn<QString>("estimator");
        QTest::newRow("steady") << "frequency-range"
                                << "fe_hz"
                                << "frequency"
                                << "dft";
        QTest::newRow("the ramp's ends are left out") << "ramp"
                                                      << "rfe_hz_s"
                                                      << "rocof"
                                                      << "twls";
        QTest::newRow("sequential") << "phase-modulation"
                                    << "tve_pct"
                                    << "total"
                                    << "dsogi-pll";
    }

    void liveShowsTheVeryFailure()
    {
        QFETCH(QString, test);
        QFETCH(QString, metric);
        QFETCH(QString, chart);
        QFETCH(QString, estimator);
        BenchWindow bench;
        bench.session().edit([](project::Project& project) {
            project.reportRate = 25;
            auto& live = project.of<analyses::ComparisonChoices>();
            live.threshold = 500;
            live.withTruth[3] = live.withTruth[4] = analyses::ChartMode::Value;
            live.withTruth[5] = analyses::ChartMode::Tpe;
        });
        showCompliance(bench, {"ieee-p", estimator.toStdString()},
                       {.sampleRateHz = 1600, .phases = 1, .noisy = true, .snrDb = 70, .seed = 5, .tests = {test}});
        const double worst = goLive(bench, 1, metric);

        const project::Project& project = bench.session().project();
        QCOMPARE(bench.page().objectName(), "comparison");
        QVERIFY(project.scenario.phases == 1 && project.scenario.sampleRateHz == 1600 && project.scenario.noise);
        QCOMPARE(project.of<analyses::ComparisonChoices>().alone, project.estimators[1].colour);
        VERIFY_WITHIN_SHARE(resultOf(bench, 1).value(metric)["worst"].toDouble(), worst, 1e-9);
        const double moment = dynamic_cast<ui::LivePage&>(bench.page()).link().tracker().value();
        const ui::charts::Points& drawn =
            *std::ranges::find(bench.chart(chart).plot()->curves, estimator, &ui::charts::Curve::name)->points;
        std::size_t at = 0;
        while (drawn.x(at) < moment - 1e-6)
            ++at;
        VERIFY_WITHIN_SHARE(std::abs(drawn.y(at)), worst, 1e-9);
    }

    void theCursorsMeasureAStep_data()
    {
        QTest::addColumn<QString>("metric");
        QTest::newRow("response") << "tve_response_s";
        QTest::newRow("delay") << "delay_s";
        QTest::newRow("overshoot") << "overshoot_pct";
    }

    void theCursorsMeasureAStep()
    {
        QFETCH(QString, metric);
        BenchWindow bench;
        showCompliance(bench, {"ieee-m"}, {.sampleRateHz = 800, .tests = {"phase-step"}});
        const double worst = goLive(bench, 0, metric);
        QCOMPARE(bench.session().project().scenario.steps.size(), 1U);
        // The filter settles on the truth, so an overshoot in % of the 10° step is an angle error.
        if (metric == u"overshoot_pct")
            VERIFY_WITHIN_SHARE(resultOf(bench, 0).value("angle_deg")["worst"].toDouble(), worst / 10, 1e-6);
        else
            VERIFY_NEAR(dynamic_cast<ui::LivePage&>(bench.page()).link().cursors().value().length(), worst, 1e-9);
    }

    void aBaselineIsKeptSavedAndUndone()
    {
        const Scratch scratch;
        BenchWindow bench;
        showCompliance(bench, {"dft"}, {.sampleRateHz = 800, .phases = 1, .tests = {"frequency-range"}});
        bench.type("firmware", "2.1 <rc>");
        bench.click("keepBaseline");
        QCOMPARE(bench.cell("matrix", "dft", "Change").trimmed(), "no change");
        list(bench, {"ieee-p"});
        QCOMPARE(bench.cell("checks", "Frequency range", "Change").trimmed(), "better, now passes");
        VERIFY_CONTAINS(bench.find<QLabel>("baselineNote").text(), "firmware 2.1 <rc>. ieee-p is held against dft.");

        const QString path = scratch.path("project.json");
        project::saveProject({bench.session().project()}, path);
        QVERIFY(project::projectFromJson(io::JsonNode::load(path)).project.choices ==
                bench.session().project().choices);
        bench.triggerWithFile("export", scratch.path("r.xml"));
        VERIFY_CONTAINS(scratch.read("r.xml"), "): better.");
        VERIFY_CONTAINS(scratch.read("r.xml"), "2.1 &lt;rc&gt;");

        bench.click("phases.3");
        QCOMPARE(bench.cell("matrix", "ieee-p", "Change").trimmed(), "not compared");
        VERIFY_CONTAINS(bench.find<QLabel>("baselineNote").text(), "1 phase, not 3 phases");
        bench.click("forgetBaseline");
        QVERIFY(!bench.find<QLabel>("baselineNote").isVisible());
        bench.trigger("undo");
        QVERIFY(bench.find<QLabel>("baselineNote").isVisible());
    }

    void aBaselineComesFromAFile()
    {
        const Scratch scratch;
        BenchWindow bench;
        showCompliance(bench, {"ieee-p"}, {.sampleRateHz = 800, .phases = 1, .tests = {"frequency-range"}});
        bench.triggerWithFile("export", scratch.path("good.json"));
        list(bench, {"dft"});
        const auto load = [&](const QString& file) {
            bench.answerWithFile(file);
            bench.click("loadBaseline");
        };
        load(scratch.write("other.json", "{}"));
        VERIFY_CONTAINS(bench.takeMessage(), "other.json: this is not a compliance result");
        load(scratch.path("good.json"));
        QCOMPARE(bench.cell("checks", "Frequency range", "Change").trimmed(), "worse, now fails");
        bench.click("forgetBaseline");
        bench.drop(scratch.path("good.json"));
        VERIFY_CONTAINS(bench.cell("matrix", "dft", "Change").trimmed(), "worse");
    }
};

QTEST_MAIN(TestCompliancePage)
#include "core/project/project_file.h"
#include "tst_compliance_page.moc"
