#include "core/dsp/angles.h"
#include "tests/support/checks.h"
#include "ui/charts/chart_export.h"
#include "ui/charts/edge_marks.h"
#include "ui/charts/envelope.h"
#include "ui/charts/readout.h"

#include <QPainter>

using namespace pb;
using namespace pb::test;
using namespace pb::ui::charts;

namespace {

/// Two seconds at 45 Hz on a 50 Hz system, whose peak steps from 1 to 2 half way.
Curve steppedWave()
{
    constexpr double rateHz = 9000;
    std::vector<double> x;
    std::vector<double> y;
    for (int n = 0; n <= 2 * rateHz; ++n) {
        x.push_back(n / rateHz);
        y.push_back((n < rateHz ? 1 : 2) * std::cos(dsp::twoPi * 45 * n / rateHz));
    }
    return {.name = "u", .ink = Ink::phase(0), .points = makePoints(x, y), .period = 0.02};
}

Frame frameOf(const Plot& plot, Range y, QSizeF size = {400, 200}, std::optional<int> forward = {})
{
    return {std::make_shared<const Plot>(plot), size, fittedX(plot), y, {.font = printFont(10), .forward = forward}};
}

Curve flat(const QString& name, int colour, double y)
{
    return {.name = name, .ink = Ink::series(colour), .points = makePoints({0, 1}, {y, y})};
}

QImage pictureOf(const Frame& frame)
{
    QImage image(frame.size().toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    frame.paintBeneath(painter);
    frame.paintAbove(painter);
    return image;
}

int countOf(const QImage& image, const QRectF& box, const QColor& colour)
{
    const QImage part = image.copy(box.toRect());
    int count = 0;
    for (int x = 0; x < part.width(); ++x) {
        for (int y = 0; y < part.height(); ++y)
            count += part.pixel(x, y) == colour.rgb() ? 1 : 0;
    }
    return count;
}

} // namespace

class TestLegibility : public QObject {
    Q_OBJECT

private slots:
    void anEnvelopeFollowsThePeaks()
    {
        const Envelope envelope = envelopeOf(steppedWave(), {0, 2}, 300).value();
        QCOMPARE(envelope.upper.x(0), 0.0);
        QCOMPARE(envelope.upper.x(envelope.upper.size() - 1), 2.0);
        for (std::size_t i = 0; i < envelope.upper.size(); ++i) {
            if (const double x = envelope.upper.x(i); std::abs(x - 1) > 0.02) {
                VERIFY_NEAR(envelope.upper.y(i), x < 1 ? 1.0 : 2.0, 1e-9);
                VERIFY_NEAR(envelope.lower.y(i), x < 1 ? -1.0 : -2.0, 1e-9);
            }
        }
    }

    void cyclesAreDrawnWhereTheyCanBeSeen()
    {
        QVERIFY(!envelopeOf(steppedWave(), {0, 0.2}, 300));
        const Frame whole = frameOf({.curves = {steppedWave()}}, {-3, 3});
        QCOMPARE(whole.runs().size(), 2U);
        const QColor inside = pictureOf(whole).pixelColor(whole.pixelOf({0.31, 0.53}).toPoint());
        VERIFY_BETWEEN(inside.lightness(), 200, 250);
    }

    void anEnvelopeKeepsASpikeAndAGap()
    {
        std::vector<double> y(100'000, 0.0);
        y[12'345] = 7;
        y[70'000] = gap;
        const Curve curve{.points = std::make_shared<const Points>(0, 1e-4, y, nullptr), .period = 0.02};
        const Envelope envelope = envelopeOf(curve, {0, 10}, 300).value();
        const Extent all = envelope.upper.extent(0, envelope.upper.size());
        QVERIFY(all.highest == 7 && all.hasGap);
    }

    void aLineLeavesTheAxisWhereItCrossesIt()
    {
        QCOMPARE(traceRuns(Points({0, 4}, {-1, 3}), {{0, 4}}, {{0, 1}}, 100, false).at(0),
                 (QList<QPointF>{{0, 0}, {0.25, 0}, {0.5, 1}, {1, 1}}));
        QCOMPARE(traceRuns(Points({0, 4}, {100, 0.01}), {{0, 4}}, {{1, 100}, true}, 100, false).at(0),
                 (QList<QPointF>{{0, 1}, {0.5, 0}, {1, 0}}));
    }

    void whatLeavesAnAxisIsMarkedOnThatEdge()
    {
        const Points points({0.5, 1.5, 2.5, 3.5, 4.5}, {-0.1, 1e-9, 0.1, -50, gap});
        const std::vector<EdgeMark> marks = edgeMarksOf(points, {{0, 5}}, {{1e-3, 1}, true}, 5, 0, 1);
        QCOMPARE(marks.size(), 2U);
        QVERIFY(marks[0].shareX == 0.3 && !marks[0].isAbove);
        QVERIFY(marks[1].shareX == 0.7 && marks[1].isAbove);
        QVERIFY(edgeMarksOf(points, {{0, 5}}, {{1e-10, 100}, true}, 5, 0, 1).empty());
    }

    void curvesThatAreOutTogetherAreAllSeen()
    {
        const Frame frame =
            frameOf({.y = {.logarithmic = true}, .curves = {flat("a", 0, 0), flat("b", 1, 1e-12), flat("c", 2, 0.1)}},
                    {1e-3, 1});
        const QImage picture = pictureOf(frame);
        const QRectF floor(frame.area().bottomLeft() - QPointF(0, 8), frame.area().bottomRight());
        for (const int colour : {0, 1, 2})
            QCOMPARE(countOf(picture, floor, Theme().colour(Ink::series(colour))) > 0, colour < 2);
    }

    void limitLabelsStandOutsideTheData()
    {
        for (const double width : {140.0, 320.0, 900.0}) {
            Plot plot{.title = "TVE",
                      .curves = {flat("a", 0, 1)},
                      .levels = {{.y = 3, .label = "IEEE 3 %"},
                                 {.y = 0.9, .label = "GB 0.9 % (implied, provisional)", .secondary = true}}};
            const Frame labelled = frameOf(plot, {0, 4}, {width, 200});
            QVERIFY(!labelled.keyBox().isEmpty() && labelled.keyBox().bottom() < labelled.area().top());
            QVERIFY(QRectF({}, labelled.size()).contains(labelled.keyBox()));
            // Other words change nothing within the area.
            plot.levels[0].label = "IEEE 8 %";
            const QImage other = pictureOf(frameOf(plot, {0, 4}, {width, 200}));
            const QRect area = labelled.area().toRect();
            QVERIFY(other != pictureOf(labelled) && other.copy(area) == pictureOf(labelled).copy(area));
        }
    }

    void aLimitBeyondTheAxisIsNotDrawnOnItsEdge()
    {
        const Plot plot{.curves = {flat("a", 0, 1)}, .levels = {{.y = 3, .label = "limit"}}};
        for (const double top : {2.0, 4.0}) {
            const Frame frame = frameOf(plot, {0, top});
            QCOMPARE(countOf(pictureOf(frame), frame.area().adjusted(0, -2, 0, 2), Theme().limit(false)) > 0, top > 3);
        }
        QCOMPARE(LevelKey(plot.levels, {{0, 2}}, QFontMetricsF(QFont()), 300, 12).entries().at(0).text, "limit ↑");
    }

    void aTraceThatIsForwardIsDrawnLastAndOthersFade()
    {
        const Plot plot{.curves = {flat("a", 4, 1), flat("b", 7, 3)}};
        const Frame frame = frameOf(plot, {0, 4}, {400, 200}, 4);
        QCOMPARE(frame.runs().back().curve->name, "a");
        QCOMPARE(frame.colourOf(Ink::series(4)), Theme().colour(Ink::series(4)));
        QVERIFY(frame.colourOf(Ink::series(7)).lightness() > 200);
        QCOMPARE(traceNear(frame, {200, frame.pixelY(3) + 3}), 7);
        QCOMPARE(traceNear(frame, {200, frame.pixelY(2)}), std::nullopt);
        // Pointing at one that this chart lacks leaves it as it is.
        QCOMPARE(frameOf(plot, {0, 4}, {400, 200}, 5).colourOf(Ink::series(7)), Theme().colour(Ink::series(7)));
    }

    void theTrackerSaysWhatIsDoubtful()
    {
        const Frame frame =
            frameOf({.curves = {{.name = "a", .points = makePoints({0, 1, 2}, {5, 6, 7}), .doubtful = {1}}}}, {0, 9});
        QCOMPARE(readoutOf(frame, 1.1, 0, {}).back().cells, (QStringList{"a", "6.00000", "doubtful"}));
        QCOMPARE(readoutOf(frame, 1.9, 0, {}).back().cells, (QStringList{"a", "7.00000"}));
    }
};

QTEST_MAIN(TestLegibility)
#include "tst_legibility.moc"
