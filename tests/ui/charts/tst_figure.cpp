#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"
#include "ui/panels/figure_dialog.h"
#include "ui/panels/widgets.h"

#include <QClipboard>
#include <QPushButton>
#include <QRegularExpression>
#include <QXmlStreamReader>

using namespace pb;
using namespace pb::ui::charts;

namespace {

/// Positions 3 and 13 of the palette have the same dashes on their own.
Figure example(const project::FigureStyle& style)
{
    Plot plot{.title = "TVE <b> & co",
              .x = {.title = "Time", .unit = "s"},
              .y = {.unit = "%"},
              .levels = {{.y = 1, .label = "limit"}}};
    for (const int colour : {3, 13})
        plot.curves.push_back(
            {"a&" + QString::number(colour), Ink::series(colour), makePoints({0, 1}, {0.1 * colour, 0.5})});
    return {.panels = {panelOf(std::make_shared<const Plot>(plot))}, .style = style};
}

double numberAfter(const QByteArray& text, const QString& pattern)
{
    return QRegularExpression(pattern + R"(([\d.]+))").match(QString::fromLatin1(text)).captured(1).toDouble();
}

} // namespace

class TestFigure : public QObject {
    Q_OBJECT

private slots:
    void eachFormatHasTheSizeAskedFor()
    {
        const Figure figure = example({.widthMm = 127, .heightMm = 50.8, .dotsPerInch = 300});
        const test::Scratch scratch;
        figure.save(scratch.path("figure.png"));
        const QImage image(scratch.path("figure.png"));
        QCOMPARE(image.size(), QSize(1500, 600));
        QCOMPARE(image.dotsPerMeterX(), 11811);
        QCOMPARE(numberAfter(figure.pdf(), R"(/MediaBox \[0 0 )"), 360);
        QCOMPARE(numberAfter(figure.pdf(), R"(/MediaBox \[0 0 \S+ )"), 144);
        QCOMPARE(numberAfter(figure.svg(), "<svg width=\""), 127);
        VERIFY_REFUSED(figure.save(scratch.path("figure.jpg")), ".pdf, .svg, .png");
    }

    void textIsEightPointsAndStaysText()
    {
        QXmlStreamReader reader(example({}).svg());
        QStringList texts;
        double dotsPerUnit = 0;
        while (!reader.atEnd()) {
            if (reader.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (reader.attributes().hasAttribute("transform"))
                dotsPerUnit = numberAfter(reader.attributes().value("transform").toLatin1(), R"(matrix\()");
            if (reader.name() == u"text") {
                // A dot is a tenth of a millimetre.
                VERIFY_NEAR(reader.attributes().value("font-size").toDouble() * dotsPerUnit * 72 / 254, 8, 0.02);
                texts << reader.readElementText();
            }
        }
        QVERIFY(!reader.hasError());
        QVERIFY(texts.contains("a&13") && texts.contains("TVE <b> & co (%)"));
        QVERIFY(!example({.hasLegend = false}).svg().contains("a&amp;13"));
    }

    void blackAndWhiteHasNoColourAndNoTwoLinesAlike()
    {
        QVERIFY(!example({}).image(100).allGray());
        QVERIFY(example({.isBlackAndWhite = true}).image(100).allGray());
        Theme theme = Theme::forPrint();
        const std::array colours{0, 3, 7, 10, 13, 14, 17, 20, 21, 23};
        for (const int colour : colours)
            theme.makeRoomFor(Ink::series(colour));
        QSet<QList<qreal>> patterns;
        for (const int colour : colours)
            patterns << theme.pen(Ink::series(colour), 1).dashPattern();
        QCOMPARE(patterns.size(), std::ssize(colours));
    }

    void theDialogSetsTheGridOrOneChartAndItsStyleIsUndone()
    {
        test::BenchWindow bench;
        bench.settle();
        bench.onNextDialog([&](QDialog& dialog) {
            const auto& figures = dynamic_cast<ui::FigureDialog&>(dialog);
            const std::size_t inView = figures.figure().panels.size();
            const bool openedCramped = figures.figure().isCramped();
            dialog.findChild<QPushButton*>("oneColumn")->click();
            const double narrowMm = figures.figure().style.widthMm;
            dialog.findChild<QPushButton*>("twoColumns")->click();
            const Figure wide = figures.figure();
            dialog.findChild<QComboBox*>("chart")->setCurrentIndex(2);
            const Figure single = figures.figure();
            dialog.reject();
            QVERIFY(inView >= 6 && !openedCramped && !wide.isCramped());
            QCOMPARE(narrowMm, 88.9);
            QCOMPARE(wide.style.widthMm, 181.9);
            QCOMPARE(single.panels.size(), 1U);
            QCOMPARE(single.panels.front().title, wide.panels[1].title);
        });
        bench.trigger("exportFigure");
        QCOMPARE(bench.session().project().figure.perRow, 2);
        bench.trigger("undo");
        QCOMPARE(bench.session().project().figure.perRow, 1);
    }

    void theRoomMadeForAGridIsKeptOnlyOnceTheUserChangesSomething()
    {
        test::BenchWindow bench;
        const auto visit = [&](const std::function<void(QDialog&)>& work) {
            double shownMm = 0;
            bench.onNextDialog([&](QDialog& dialog) {
                shownMm = dialog.findChild<QDoubleSpinBox*>("width_mm")->value();
                work(dialog);
                dialog.reject();
            });
            bench.trigger("exportFigure");
            return shownMm;
        };
        VERIFY_NEAR(visit([](QDialog&) {}), 181.9, 1e-9);
        QVERIFY(bench.session().project().figure == project::FigureStyle());

        visit([](QDialog& dialog) { dialog.findChild<QAbstractButton*>("legend")->click(); });
        QCOMPARE(bench.session().project().figure.widthMm, 181.9);
        QVERIFY(!bench.session().project().figure.hasLegend);
        bench.trigger("undo");
        QVERIFY(bench.session().project().figure == project::FigureStyle());
    }

    void theScoreboardIsCopiedAsLatex()
    {
        test::BenchWindow bench;
        bench.settle();
        bench.find<QAction>("scoreboard/copyLatex").trigger();
        VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "\ntwls-tracked & ");
    }
};

QTEST_MAIN(TestFigure)
#include "tst_figure.moc"
