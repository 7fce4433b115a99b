#include "core/io/scenario_file.h"
#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "ui/panels/table_view.h"

#include <QComboBox>
#include <QLabel>

using namespace pb;
using namespace pb::test;

namespace {

void showField(BenchWindow& bench)
{
    bench.session().edit([](project::Project& project) {
        for (project::EstimatorEntry& entry : project.estimators)
            entry.enabled = entry.spec.text() == "ieee-p" || entry.spec.text() == "ieee-m";
        project.of<analyses::FieldChoices>().draws = 3;
    });
    bench.showPage("field");
}

void clickCell(BenchWindow& bench, int row, int column)
{
    auto& matrix = bench.find<ui::TableView>("matrix");
    const QModelIndex cell = matrix.model()->index(row, column);
    matrix.scrollTo(cell);
    QTest::mouseClick(matrix.viewport(), Qt::LeftButton, {}, matrix.visualRect(cell).center());
    bench.settle();
}

} // namespace

class TestFieldPage : public QObject {
    Q_OBJECT

private slots:
    void itRanksAndPlotsTheTickedEstimators()
    {
        BenchWindow bench;
        showField(bench);
        VERIFY_CONTAINS(bench.find<QLabel>("answer").text(), "ieee-m leads");
        QCOMPARE(bench.cell("matrix", "Fault with offset", "ieee-p"), "415");
        bench.choose("metric", "RFE over 100 ms");
        QCOMPARE(bench.cell("matrix", "Fault with offset", "ieee-p"), "132");
        for (const QString chart : {"chart0", "chart1"}) {
            const std::vector<ui::charts::Curve>& markers = bench.chart(chart).plot()->curves;
            QCOMPARE(markers.size(), 2U);
            VERIFY_WITHIN_SHARE(markers[0].points->y(0),
                                bench.cell("matrix", "Typical worst", markers[0].name).section(u' ', 0, 0).toDouble(),
                                0.005);
        }
        // The P class filter reads one cycle ahead, and its derivatives a little more.
        const std::vector<ui::charts::Curve>& byLatency = bench.chart("chart0").plot()->curves;
        VERIFY_BETWEEN(std::ranges::find(byLatency, "ieee-p", &ui::charts::Curve::name)->points->x(0), 19, 41);
    }

    void aClickOpensTheWorstDrawLive()
    {
        BenchWindow bench;
        showField(bench);
        bench.choose("family", "Sag");
        const ui::report::Table table = bench.find<ui::TableView>("matrix").table();
        QCOMPARE(table.rows.size(), 12U);
        clickCell(bench, 11, 1);
        QCOMPARE(bench.page().objectName(), "comparison");
        const signal::Scenario& scenario = bench.session().project().scenario;
        QCOMPARE(scenario.sags.size(), 1U);
        VERIFY_CONTAINS(table.rows[11][1].toolTip, QString("The worst has seed %1.").arg(scenario.noise.value().seed));

        bench.showPage("field");
        clickCell(bench, 8, 2);
        QVERIFY(bench.session().project().scenario == io::presetScenario("fault-ct"));
    }

    void withoutEstimatorsNothingStaysOnShow()
    {
        BenchWindow bench;
        showField(bench);
        bench.tick("ieee-p");
        bench.tick("ieee-m");
        VERIFY_CONTAINS(bench.chart("chart0").plot()->emptyText, "Tick an estimator");
        QVERIFY(!bench.find<QWidget>("matrix").isVisible() && !bench.page().reportMaker());
    }

    void theGeneratorOffersThePresetsAndTheirParts()
    {
        BenchWindow bench;
        bench.choose("fieldPreset", "Growing sub-super");
        bench.click("nominal.60");
        QCOMPARE(bench.find<QComboBox>("fieldPreset").currentText(), "Growing sub-super");
        QCOMPARE(bench.session().project().scenario.growingTones.at(0).frequencyHz, 27.72);
        bench.type("growing_tones.2.growth_per_s", "5");
        QCOMPARE(bench.session().project().scenario.growingTones.at(1).growthPerS, 5.0);
        QCOMPARE(bench.find<QComboBox>("fieldPreset").currentIndex(), -1);
    }
};

QTEST_MAIN(TestFieldPage)
#include "tst_field_page.moc"
