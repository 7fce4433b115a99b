#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "ui/charts/format.h"
#include "ui/panels/table_view.h"
#include "ui/report/glossary.h"
#include "ui/report/scoreboard.h"
#include "ui/shell/language.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QHeaderView>
#include <QSignalSpy>
#include <QWhatsThis>

using namespace pb;
using namespace pb::test;

namespace {

/// Rows a, b, c and so on.
ui::report::Table tableOf(const std::vector<std::optional<double>>& seconds)
{
    ui::report::Table table{.columns = {{.title = "Name", .isText = true}, {.title = "Time"}}};
    for (const std::optional<double> value : seconds)
        table.rows.push_back({{.text = QChar(u'a' + static_cast<int>(table.rows.size()))},
                              {.text = ui::formatQuantity(value, "s"), .value = value}});
    return table;
}

QStringList namesIn(const ui::report::Table& table)
{
    QStringList names;
    for (const std::vector<ui::report::Cell>& row : table.rows)
        names << row.front().text;
    return names;
}

int columnOf(const ui::TableView& view, const QString& heading)
{
    int column = view.model()->columnCount() - 1;
    while (column >= 0 && view.model()->headerData(column, Qt::Horizontal) != heading)
        --column;
    return column;
}

void clickHeading(BenchWindow& bench, const QString& heading)
{
    auto& view = bench.find<ui::TableView>("scoreboard");
    QTest::mouseClick(view.horizontalHeader()->viewport(), Qt::LeftButton, {},
                      {view.columnViewportPosition(columnOf(view, heading)) + 15, 20});
    bench.settle();
}

} // namespace

class TestTables : public QObject {
    Q_OBJECT

private slots:
    void onlyTheCellsThatChangedAreAnnounced()
    {
        ui::TableModel model;
        model.setTable(tableOf({1.0, 2.0, 3.0}));
        const QSignalSpy cells(&model, &ui::TableModel::dataChanged);
        const QSignalSpy headings(&model, &ui::TableModel::headerDataChanged);
        ui::report::Table table = tableOf({1.0, 5.0, 3.0});
        model.setTable(table);
        QCOMPARE(cells.size(), 1);
        QCOMPARE(cells.front().first(2), (QVariantList{model.index(1, 1), model.index(1, 1)}));
        QCOMPARE(headings.size(), 0);
        table.columns.back().title = "Cost";
        model.setTable(table);
        QCOMPARE(headings.size(), 1);
    }

    void numbersSortByValueAndMissingOnesComeLast()
    {
        ui::TableModel model;
        const QAbstractItemModelTester tester(&model);
        model.setTable(tableOf({2e-3, std::nullopt, 900e-6, std::nan(""), 10e-3}));
        const QPersistentModelIndex kept = model.index(0, 1);
        model.setOrder({{.column = 1}});
        QCOMPARE(namesIn(model.table()).join(""), "caebd");
        QCOMPARE(kept.row(), 1);
        model.setOrder({{.column = 1, .descending = true}});
        QCOMPARE(namesIn(model.table()).join(""), "eacbd");
        model.setOrder({{.column = 0, .descending = true}});
        QCOMPARE(namesIn(model.table()).join(""), "edcba");
        model.setOrder({});
        QCOMPARE(namesIn(model.table()).join(""), "abcde");
    }

    void aHeadingSortsTheScoreboardAndThatIsUndone()
    {
        BenchWindow bench;
        bench.trigger("run");
        auto& view = bench.find<ui::TableView>("scoreboard");
        const QStringList listed = namesIn(view.table());
        // Half of 1.75 cycles is the shortest wait, and four cycles the longest.
        clickHeading(bench, "Latency");
        QCOMPARE(namesIn(view.table()).front(), "twls");
        clickHeading(bench, "Latency");
        QCOMPARE(namesIn(view.table()).front(), "phase-difference");
        clickHeading(bench, "Latency");
        QCOMPARE(namesIn(view.table()), listed);
        bench.trigger("undo");
        QCOMPARE(namesIn(view.table()).front(), "phase-difference");

        view.setFocus();
        view.setCurrentIndex(view.model()->index(0, columnOf(view, "FE (Hz) RMS")));
        QTest::keyClick(&view, Qt::Key_S);
        QCOMPARE(bench.session().project().scoreOrder.column, "fe_hz.rms");
    }

    void everyColumnOfTheScoreboardHasAKeyAndValues()
    {
        BenchWindow bench;
        for (const bool hasTruth : {true, false}) {
            bench.trigger(hasTruth ? "run" : "example");
            const ui::report::Table& table = bench.find<ui::TableView>("scoreboard").table();
            const QStringList keys = ui::report::scoreboardKeys(hasTruth);
            QCOMPARE(keys.size(), std::ssize(table.columns));
            QCOMPARE(table.columns[keys.indexOf("latency")].title, "Latency");
            for (std::size_t c = 1; c < table.columns.size(); ++c)
                QVERIFY2(table.rows[1][c].value, qPrintable(keys[c]));
        }
    }

    void rowsHoldStillUnderThePointer()
    {
        BenchWindow bench;
        bench.trigger("run");
        auto& view = bench.find<ui::TableView>("scoreboard");
        clickHeading(bench, "Latency");
        QTest::mouseMove(bench.window().windowHandle(), view.viewport()->mapTo(&bench.window(), QPoint(200, 5)));
        QTRY_COMPARE(bench.session().pointedAt(), view.table().rows[0][0].ink->index);
        QVERIFY(view.model()->index(0, 3).data(Qt::BackgroundRole).isValid());
        QVERIFY(!view.model()->index(1, 3).data(Qt::BackgroundRole).isValid());

        bench.session().edit([](project::Project& project) {
            project.estimators[1].spec = project.estimators[1].spec.with("cycles", "4");
        });
        bench.settle();
        QCOMPARE(namesIn(view.table()).front(), "twls:cycles=4");
        QTest::mouseMove(bench.window().windowHandle(), {600, 5});
        QTRY_COMPARE(namesIn(view.table()).front(), "twls-tracked");
        QCOMPARE(bench.session().pointedAt(), std::nullopt);
    }

    void aClickOnARowShowsItAloneAndThenAll()
    {
        BenchWindow bench;
        bench.trigger("run");
        auto& view = bench.find<ui::TableView>("scoreboard");
        clickHeading(bench, "Latency");
        const auto clickFirstRow = [&](Qt::KeyboardModifiers modifiers) {
            QTest::mouseClick(view.viewport(), Qt::LeftButton, modifiers, {200, 5});
            bench.settle();
            return bench.session().project().shownAlone();
        };
        const int twls = bench.session().project().estimators[1].colour;
        QCOMPARE(clickFirstRow(Qt::ControlModifier), std::nullopt);
        QCOMPARE(clickFirstRow({}), twls);
        QCOMPARE(clickFirstRow({}), std::nullopt);
        QTest::keyClick(&view, Qt::Key_Return);
        QCOMPARE(bench.session().project().shownAlone(), twls);
    }

    void theKeyboardExplainsAColumn()
    {
        BenchWindow bench;
        auto& view = bench.find<ui::TableView>("scoreboard");
        const int column = columnOf(view, "TVE (%) RMS");
        const QString help = view.model()->headerData(column, Qt::Horizontal, Qt::AccessibleDescriptionRole).toString();
        VERIFY_CONTAINS(help, "Total vector error");
        VERIFY_CONTAINS(help, "mean square");
        view.setFocus();
        view.setCurrentIndex(view.model()->index(0, column));
        QTest::keyClick(&view, Qt::Key_F1, Qt::ShiftModifier);
        QVERIFY(QApplication::activePopupWidget() != nullptr);
        QWhatsThis::hideText();
    }

    void everyHeadingOfAFigureIsExplainedInEitherLanguage()
    {
        QStringList unexplained;
        for (const ui::Language language : {ui::Language::English, ui::Language::Chinese}) {
            const ui::InstalledLanguage installed(language);
            BenchWindow bench;
            bench.session().edit([](project::Project& project) {
                project.estimators.erase(project.estimators.begin() + 1, project.estimators.end());
                project.of<analyses::FieldChoices>().draws = 1;
            });
            for (const QString page :
                 {"comparison", "compliance", "harmonics", "oscillation", "sweep", "field", "phasors"}) {
                if (page == u"phasors")
                    bench.trigger("phasorExample");
                bench.showPage(page);
                for (QTableView* view : bench.page().findChildren<QTableView*>()) {
                    for (const auto& column : dynamic_cast<ui::TableView&>(*view).table().columns) {
                        if (!column.isText && column.title != u"dft" && ui::report::explain(column).isEmpty())
                            unexplained << page + ": " + column.group + u' ' + column.title;
                    }
                }
            }
        }
        QVERIFY2(unexplained.isEmpty(), qUtf8Printable(unexplained.join("; ")));
    }
};

QTEST_MAIN(TestTables)
#include "tst_tables.moc"
