#include "core/project/project_file.h"
#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "tests/support/line_fault.h"
#include "tests/support/scratch.h"
#include "ui/charts/figure.h"
#include "ui/charts/format.h"
#include "ui/panels/table_view.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QJsonDocument>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

using namespace pb;
using namespace pb::test;
using analyses::RecordChoices;
using ui::charts::Range;

namespace {

/// The Record page on a fault from A to earth, with two estimators.
class FaultBench : public BenchWindow {
public:
    FaultBench()
    {
        session().edit([](project::Project& project) {
            for (project::EstimatorEntry& entry : project.estimators)
                entry.enabled = entry.spec.text() == "dft" || entry.spec.text() == "twls";
        });
        showPage("record");
        drop(scratch.write("fault.cff", LineFault().comtrade()));
    }

    [[nodiscard]] Range cursors() { return chart("chart0").link().cursors().value(); }
    [[nodiscard]] QString text(const QString& label) { return find<QLabel>(label).text(); }

    [[nodiscard]] QStringList curvesOf(const QString& name)
    {
        QStringList names;
        for (const ui::charts::Curve& curve : chart(name).plot()->curves)
            names << curve.name;
        return names;
    }

    [[nodiscard]] double valueAt(const QString& name, double timeS)
    {
        const ui::charts::Points& points = *chart(name).plot()->curves.at(0).points;
        return points.y(points.nearest(timeS));
    }

    void clickEvent(int row)
    {
        auto& list = find<ui::TableView>("events");
        list.scrollTo(list.model()->index(row, 0));
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualRect(list.model()->index(row, 1)).center());
        settle();
    }

    Scratch scratch;
};

} // namespace

class TestRecordPage : public QObject {
    Q_OBJECT

private slots:
    void itOpensOnTheFault()
    {
        FaultBench bench;
        QCOMPARE(bench.curvesOf("chart0"), (QStringList{"VA", "VB", "VC"}));
        QCOMPARE(bench.curvesOf("chart1"), (QStringList{"ILA", "ILB", "ILC"}));
        QCOMPARE(bench.curvesOf("chart2"), (QStringList{"TRIP", "52A"}));
        QCOMPARE(bench.curvesOf("chart4"), (QStringList{"dft", "twls"}));
        QCOMPARE(bench.chart("chart4").plot()->curves[0].points->size(), 400U);
        const double faultA = std::abs(LineFault().during().currents[0]);
        VERIFY_WITHIN_SHARE(bench.valueAt("chart4", 0.2), faultA, 1e-9);
        VERIFY_CONTAINS(bench.text("headline"), "Onset at 0.1000 s");
        VERIFY_CONTAINS(bench.text("headline"), "→ " + ui::formatQuantity(faultA, "A"));
        VERIFY_CONTAINS(bench.text("headline"), "primary values");
        VERIFY_CONTAINS(bench.text("remarks"), "Guessed currents: ILA, ILB, ILC");
        VERIFY_CONTAINS(bench.find<QWidget>("phasors").accessibleDescription(),
                        "Ia " + ui::formatQuantity(faultA, "A", 4));
    }

    void anEventMovesTheChosenCursor()
    {
        FaultBench bench;
        const Range opening = bench.cursors();
        bench.clickEvent(2);
        QCOMPARE(bench.cursors(), (Range{opening.from, LineFault::tripS}));
        bench.click("chooseA");
        bench.clickEvent(0);
        QCOMPARE(bench.text("interval"), "Δ 40 ms");
        QTest::keyClick(&bench.find<QWidget>("events"), Qt::Key_Down);
        VERIFY_NEAR(bench.cursors().from, 0.12, 1e-9);

        bench.chart("chart0").link().show({0, 0.15});
        bench.clickEvent(4);
        QCOMPARE(bench.cursors(), (Range{LineFault::tripS, LineFault::clearedS}));
        QVERIFY(bench.chart("chart0").link().visible().contains(LineFault::clearedS));
        bench.trigger("undo");
        VERIFY_NEAR(bench.cursors().from, 0.12, 1e-9);
    }

    void aDragUndoesAsOne()
    {
        FaultBench bench;
        const Range opening = bench.cursors();
        for (const double toS : {0.21, 0.22, 0.23})
            bench.chart("chart0").link().setCursors(Range{opening.from, toS});
        QCOMPARE(bench.session().project().of<RecordChoices>().cursorBS, 0.23);
        bench.trigger("undo");
        QCOMPARE(bench.cursors(), opening);
    }

    void eachEstimatorReachesTheLine()
    {
        FaultBench bench;
        QCOMPARE(bench.find<QComboBox>("loop").currentText(), "A to earth");
        QCOMPARE(bench.cell("readings", "X", "At B"), "14 Ω");
        bench.type("k0", QString::number(std::abs(LineFault::k0), 'f', 9));
        bench.type("k0_angle_deg", QString::number(dsp::toDegrees(std::arg(LineFault::k0)), 'f', 9));
        for (const QString estimator : {"dft", "twls"}) {
            QCOMPARE(bench.cell("estimates", estimator, "R (Ω)"), "2.000");
            const QList<QPointF> path = bench.chart("plane").drawnPoints(estimator);
            QVERIFY(path.size() > 5);
            // The healthy phases' currents die away, which leaves a gap in the path just before its ring.
            const auto isRing = [&](const ui::charts::Curve& curve) {
                return curve.name == estimator && curve.shape == ui::charts::Curve::Shape::Dots;
            };
            const auto ring = std::ranges::find_if(bench.chart("plane").plot()->curves, isRing);
            QVERIFY(ring != bench.chart("plane").plot()->curves.end());
            VERIFY_NEAR(ring->points->x(0), 2, 1e-6);
            VERIFY_NEAR(ring->points->y(0), 8, 1e-6);
        }
        bench.choose("trend", "R and X");
        VERIFY_NEAR(bench.valueAt("chart4", 0.2), 8, 1e-6);
        bench.choose("trend", "P and Q");
        QCOMPARE(bench.chart("chart3").plot()->y.unit, "MW");
        VERIFY_WITHIN_SHARE(bench.valueAt("chart3", 0.05), 3e-6 * 200 * std::norm(LineFault::before().currents[0]),
                            1e-9);
        bench.choose("trend", "Zero");
        VERIFY_WITHIN_SHARE(bench.valueAt("chart4", 0.2), std::abs(LineFault().sequenceCurrents()[2]), 1e-9);
    }

    void thePlaneKeepsOneScaleAsItZooms()
    {
        FaultBench bench;
        ui::charts::ChartView& plane = bench.chart("plane");
        const Range fitted = *plane.plot()->y.range;
        QTest::keyClick(&plane, Qt::Key_Plus);
        QTest::keyClick(&plane, Qt::Key_Up);
        VERIFY_WITHIN_SHARE(plane.plot()->y.range->length(), 0.8 * fitted.length(), 0.02);
        const ui::charts::Frame frame(plane.plot(), plane.viewport()->size(), plane.link().visible(),
                                      *plane.plot()->y.range, {.font = ui::charts::labelFont(plane.font())});
        VERIFY_WITHIN_SHARE(frame.area().width() / frame.x().range.length(),
                            frame.area().height() / frame.y().range.length(), 1e-6);
        QTest::keyClick(&plane, Qt::Key_F);
        QCOMPARE(*plane.plot()->y.range, fitted);
    }

    void theGuessCanBeChanged()
    {
        FaultBench bench;
        bench.choose("currents", "IA, IB, IC");
        QCOMPARE(bench.curvesOf("chart1"), (QStringList{"IA", "IB", "IC"}));
        bench.onNextDialog([](QDialog& dialog) {
            dialog.findChild<QComboBox*>("currentB")->setCurrentIndex(3);
            const bool refusesATwin = !dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->isEnabled();
            dialog.findChild<QComboBox*>("currentC")->setCurrentIndex(2);
            dialog.findChild<QListWidget*>("others")->item(6)->setCheckState(Qt::Checked);
            dialog.findChild<QListWidget*>("digitals")->item(2)->setCheckState(Qt::Checked);
            dialog.done(refusesATwin ? QDialog::Accepted : QDialog::Rejected);
        });
        bench.click("channels");
        QCOMPARE(bench.curvesOf("chart1"), (QStringList{"IA", "IC", "IB", "ILA"}));
        QCOMPARE(bench.curvesOf("chart2"), (QStringList{"TRIP", "52A", "SPARE"}));
        VERIFY_CONTAINS(bench.text("remarks"), "order A, C, B");

        bench.onNextDialog([](QDialog& dialog) { dialog.findChild<QPushButton*>("guess")->click(); });
        bench.click("channels");
        QCOMPARE(bench.session().project().of<RecordChoices>(), RecordChoices());
    }

    void aWrongChoiceCanBeTakenBack()
    {
        FaultBench bench;
        bench.choose("voltages", "none");
        VERIFY_CONTAINS(bench.chart("plane").plot()->emptyText, "need three voltages");
        bench.choose("currents", "none");
        VERIFY_CONTAINS(bench.chart("chart0").plot()->emptyText, "Choose a voltage or a current");
        QVERIFY(!bench.page().reportMaker());
        bench.choose("voltages", "VA");
        QCOMPARE(bench.curvesOf("chart0").size(), 3);
    }

    void itIsSavedAndItsCommandRepeatsIt()
    {
        FaultBench bench;
        bench.choose("loop", "C to A");
        bench.type("cursorB", "0.25");
        bench.chart("chart0").link().show({0.05, 0.3});
        const ui::report::Report report = bench.page().reportMaker()();
        QStringList words = std::get<ui::report::Facts>(report.blocks.back()).rows.back().second.split(u' ').mid(1);
        const QJsonObject repeated = runBench(words << "--json").json();
        const QJsonObject written = QJsonDocument::fromJson(QJsonDocument(report.json()).toJson()).object();
        for (const QString key : {"loop", "events", "cursors", "trends"})
            QCOMPARE(repeated[key], written[key]);
        VERIFY_CONTAINS(QString::fromUtf8(toHtml(report)), "R–X, C to A");

        const QString path = bench.scratch.path("fault.json");
        project::saveProject({bench.session().project(), bench.window().view()}, path);
        BenchWindow other;
        other.drop(path);
        QCOMPARE(other.page().objectName(), "record");
        QCOMPARE(other.chart("chart0").link().cursors()->to, 0.25);
        VERIFY_NEAR(other.chart("chart0").link().visible().to, 0.3, 1e-9);
        QCOMPARE(runBench({"record", path, "--csv"}).csv().size(), 2 * 25);
    }

    void anEstimatorIsShownAloneInTrendsAndInThePlane()
    {
        FaultBench bench;
        QVERIFY(bench.curvesOf("plane").contains("twls"));
        bench.session().edit([](project::Project& project) { project.toggleAlone(project.enabledColours().front()); });
        bench.settle();
        for (const char* chart : {"chart3", "plane"})
            QVERIFY(bench.curvesOf(chart).contains("dft") && !bench.curvesOf(chart).contains("twls"));
        bench.click("showAll");
        QVERIFY(bench.curvesOf("chart3").contains("twls"));
    }

    void thePlaneAndTheDiagramGoIntoAFigure()
    {
        FaultBench bench;
        const ui::charts::Figure figure{.panels = {bench.chart("plane").panel().value(),
                                                   bench.find<ui::charts::PanelSource>("phasors").panel().value()},
                                        .style = {.heightMm = 120}};
        const QString svg = QString::fromUtf8(figure.svg());
        VERIFY_CONTAINS(svg, "R–X");
        VERIFY_CONTAINS(svg, "DFT at");
    }

    void anotherFileIsGuessedAfresh()
    {
        FaultBench bench;
        bench.choose("currents", "IA, IB, IC");
        bench.drop(bench.scratch.write("other.cff", LineFault{LineFault::Type::BToC}.comtrade()));
        QCOMPARE(bench.curvesOf("chart1").front(), "ILA");
        QCOMPARE(bench.find<QComboBox>("loop").currentText(), "B to C");
    }

    void aMultiRateRecordOpensOnItsFastPart()
    {
        FaultBench bench;
        bench.drop(bench.scratch.write("slow.cff", LineFault::multiRateComtrade()));
        VERIFY_NEAR(bench.chart("chart0").link().visible().to, 0.25, 0.001);
        bench.showPage("comparison");
        VERIFY_NEAR(bench.window().view().zoomS.value().second, 0.25, 0.001);
    }

    void withoutARecordingItSaysWhatItNeeds()
    {
        BenchWindow bench;
        bench.showPage("record");
        QVERIFY(!bench.drawn("chart1", "dft").empty());
        VERIFY_CONTAINS(bench.chart("plane").plot()->emptyText, "Open a recording");
        bench.trigger("phasorExample");
        bench.showPage("record");
        VERIFY_CONTAINS(bench.chart("chart0").plot()->emptyText, "needs the samples of a waveform");
    }
};

QTEST_MAIN(TestRecordPage)
#include "tst_record_page.moc"
