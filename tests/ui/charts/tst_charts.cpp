#include "tests/support/checks.h"
#include "tests/support/scratch.h"
#include "ui/charts/chart_export.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/format.h"
#include "ui/charts/x_link.h"

#include <QImage>
#include <QXmlStreamReader>

#include <random>

using namespace pb;
using namespace pb::test;

namespace {

using namespace ui::charts;

} // namespace

class TestCharts : public QObject {
    Q_OBJECT

private slots:
    void thePyramidAgreesWithAPlainScan()
    {
        std::mt19937 random(2);
        std::vector<double> y(70'000);
        for (double& value : y)
            value = random() % 20'000 == 0 ? gap : static_cast<double>(random());
        const Points points(0, 1, y, nullptr);
        for (int trial = 0; trial < 200; ++trial) {
            const std::size_t first = random() % y.size();
            const std::size_t end =
                first + random() % std::min<std::size_t>(y.size() - first + 1, trial % 2 == 0 ? 100 : y.size());
            Extent plain;
            for (std::size_t i = first; i < end; ++i)
                plain.add(y[i]);
            const Extent fast = points.extent(first, end);
            QVERIFY(fast.lowest == plain.lowest && fast.highest == plain.highest && fast.hasGap == plain.hasGap);
        }
    }

    void reducingKeepsASingleSpike()
    {
        std::vector<double> y(1'000'000, 1.0);
        y[654'321] = 9;
        const auto runs = traceRuns(Points(0, 1e-6, y, nullptr), {{0, 1}}, {{0, 10}}, 300, false);
        QCOMPARE(runs.size(), 1U);
        QVERIFY(runs[0].size() <= 602);
        const QPointF top = std::ranges::max(runs[0], {}, &QPointF::y);
        QCOMPARE(top.y(), 0.9);
        VERIFY_NEAR(top.x(), 0.654, 0.004);
    }

    void linesBreakAtGapsAndWhereAnglesWrap()
    {
        const Points points({0, 1, 2, 3, 4, 5, 6}, {170, 179, -179, -170, gap, 0, 5});
        QCOMPARE(traceRuns(points, {{0, 6}}, {{-180, 180}}, 100, true).size(), 3U);
        QCOMPARE(traceRuns(points, {{0, 6}}, {{-180, 180}}, 100, false).size(), 2U);
    }

    void zeroLiesOnTheFloorOfALogAxis()
    {
        const auto runs = traceRuns(Points({0, 1, 2}, {0, -0.01, 1}), {{0, 2}}, {{1e-4, 1}, true}, 100, false);
        QCOMPARE(runs.at(0), (QList<QPointF>{{0, 0}, {0.5, 0.5}, {1, 1}}));
    }

    void linesAreCutAtTheSides()
    {
        const auto runs = traceRuns(Points({0, 10}, {0, 10}), {{2, 4}}, {{0, 10}}, 100, false);
        QCOMPARE(runs.at(0), (QList<QPointF>{{0, 0.2}, {1, 0.4}}));
    }

    void theAxisHoldsDataAndLimits()
    {
        Plot plot{.curves = {{.name = "a", .points = makePoints({0, 1}, {0.002, 0.003})}},
                  .levels = {{.y = 3, .label = "limit", .mirrored = true}}};
        QVERIFY(fittedY(plot, {0, 1}, {}).contains(-3));
        plot.y.logarithmic = true;
        QCOMPARE(fittedY(plot, {0, 1}, {}), (Range{1e-3, 10}));
    }

    void zoomStaysWithinTheWhole()
    {
        XLink link;
        link.setWhole({0, 10});
        link.zoom(0.5, 8);
        QCOMPARE(link.visible(), (Range{4, 9}));
        link.pan(7);
        QCOMPARE(link.visible(), (Range{5, 10}));
        link.zoom(9, 6);
        QCOMPARE(link.visible(), (Range{0, 10}));
        link.setCursors(Range{12, 3});
        QCOMPARE(link.cursors(), (Range{3, 10}));
    }

    // A view keeps its drawn axes from one frame to the next, which must never outlast what they show.
    void aMovingChartLooksLikeAFreshOne()
    {
        Plot plot{.title = "t", .y = {.unit = "V"}, .curves = {{.name = "a", .points = makePoints({0, 1}, {1, 3})}}};
        const auto pictureOn = [&](ChartView& view) {
            view.resize(300, 200);
            view.show();
            // Twice, so that a fresh view is in motion too.
            for (int frame = 0; frame < 2; ++frame)
                view.setPlot(std::make_shared<const Plot>(plot), true);
            return view.grab().toImage();
        };
        const std::vector<std::function<void()>> changes{
            [&] {
                plot.curves[0].points = makePoints({0, 1}, {3, 1});
            },
            [&] {
                plot.curves[0].points = makePoints({0, 1}, {30, 10});
            },
            [&] { plot.y.unit = "A"; },
            [&] { plot.x.title = "Time"; },
            [&] {
                plot.shades = {{0.2, 0.4}};
            },
            [&] {
                plot.curves[0].points = makePoints({0, 2}, {30, 10});
            },
            [&] {
                plot.curves[0].points = makePoints({0, 2}, {gap, gap});
            },
        };
        ChartView moving;
        QImage before = pictureOn(moving);
        for (const std::function<void()>& change : changes) {
            change();
            ChartView fresh;
            const QImage now = pictureOn(moving);
            QVERIFY(now != before);
            QVERIFY(now == pictureOn(fresh));
            before = now;
        }
    }

    void numbersCarryPrefixes()
    {
        QCOMPARE(ui::formatQuantity(130'727.6, "V", 5), "130.73 kV");
        QCOMPARE(ui::formatQuantity(0.005, "Hz"), "5 mHz");
        QCOMPARE(ui::formatQuantity(1500, "kV", 4), "1500 kV");
        QCOMPARE(ui::formatNumber(0.0000123), "1.23e-5");
        QCOMPARE(ui::formatNumber(9.996), "10.0");
        QCOMPARE(ui::formatNumber({}), "–");
    }

    void aChartSavesAsPictureAndNumbers()
    {
        const Scratch scratch;
        const auto plot =
            std::make_shared<const Plot>(Plot{.title = "<b>&",
                                              .x = {.unit = "s"},
                                              .curves = {{"=A1", Ink::series(2), makePoints({0, 1, 2}, {1, 3, 2})}}});
        for (const char* name : {"c.png", "c.svg", "c.csv"})
            saveChart(plot, {0.5, 2}, scratch.path(name));
        QCOMPARE(scratch.read("c.csv"), "trace,x (s),y,y_upper\n'=A1,1,3,\n'=A1,2,2,\n");

        const QImage image(scratch.path("c.png"));
        int coloured = 0;
        for (int x = 0; x < image.width(); ++x) {
            for (int y = 0; y < image.height() * 9 / 10; ++y)
                coloured += image.pixelColor(x, y).hsvSaturation() > 150 ? 1 : 0;
        }
        VERIFY_BETWEEN(coloured, 1000, 10'000);
        QXmlStreamReader svg(scratch.read("c.svg"));
        QString words;
        while (!svg.atEnd())
            words += svg.readNext() == QXmlStreamReader::Characters ? svg.text().toString() : "";
        QVERIFY(!svg.hasError());
        VERIFY_CONTAINS(words, "<b>&");
        VERIFY_CONTAINS(scratch.read("c.svg"), "#0072b2");
    }
};

QTEST_MAIN(TestCharts)
#include "tst_charts.moc"
