#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "ui/shell/manual/manual_view.h"

#include <QDir>
#include <QLabel>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>
#include <QTreeWidget>

using namespace pb;
using namespace pb::test;
namespace manual = ui::manual;

namespace {

bool exists(const manual::Place& place)
{
    QTextDocument document;
    manual::read(place.page, document);
    return manual::pages().contains(place.page) &&
           (place.section.isEmpty() ||
            std::ranges::count(manual::sectionsOf(document), place.section, &manual::Section::anchor) == 1);
}

std::vector<QTextFragment> fragmentsOf(const QTextDocument& document)
{
    std::vector<QTextFragment> fragments;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        for (auto each = block.begin(); !each.atEnd(); ++each)
            fragments.push_back(each.fragment());
    }
    return fragments;
}

void clickLink(ui::ManualView& view, const QString& link)
{
    const std::vector<QTextFragment> fragments = fragmentsOf(*view.document());
    QTextCursor cursor(view.document());
    cursor.setPosition(
        std::ranges::find(fragments, link, [](const auto& each) { return each.charFormat().anchorHref(); })
            ->position() +
        1);
    view.setTextCursor(cursor);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.cursorRect().center());
}

QString lineAtTop(const ui::ManualView& view)
{
    return view.cursorForPosition({30, 16}).block().text();
}

} // namespace

class TestManual : public QObject {
    Q_OBJECT

private slots:
    void everyPageIsThereAndEveryLinkAndPictureResolves()
    {
        QStringList pages = manual::pages();
        QCOMPARE(pages.front(), "guide.md");
        pages.sort();
        QCOMPARE(pages, QDir(PHASORBENCH_SOURCE_DIR "/docs").entryList({"*.md"}, QDir::Files, QDir::Name));
        int links = 0;
        int pictures = 0;
        for (const QString& page : pages) {
            QTextDocument document;
            manual::read(page, document);
            for (const QTextFragment& fragment : fragmentsOf(document)) {
                const QTextCharFormat format = fragment.charFormat();
                if (const QString name = format.toImageFormat().name(); format.isImageFormat()) {
                    QVERIFY2(!QImage(manual::resourcePath(name)).isNull(), qPrintable(page + ": " + name));
                    ++pictures;
                } else if (const QString link = format.anchorHref(); !link.isEmpty() && QUrl(link).isRelative()) {
                    QVERIFY2(exists(manual::follow(link, page)), qPrintable(page + ": " + link));
                    ++links;
                }
            }
        }
        QVERIFY(links > 10 && pictures > 3);
        QVERIFY(!exists({.page = "guide.md", .section = "no-such-section"}));
    }

    void everyPageOfTheWindowHasAPlace()
    {
        for (const analyses::Analysis& analysis : analyses::allAnalyses())
            QVERIFY2(exists(manual::placeFor(analysis.id)), qPrintable(analysis.id));
        QCOMPARE(manual::placeFor("field").page, "field.md");
        QCOMPARE(manual::placeFor("unheard-of").page, "guide.md");
    }

    void f1OpensItAtThePageInView()
    {
        BenchWindow bench;
        bench.showPage("oscillation");
        QTest::keyClick(&bench.window(), Qt::Key_F1);
        auto& view = bench.find<ui::ManualView>("manualText");
        QVERIFY(view.isVisible());
        QCOMPARE(view.page(), manual::placeFor("oscillation").page);
        view.open({.page = "methods.md", .section = "taylor-oscillation"});
        QCOMPARE(lineAtTop(view), "taylor-oscillation");
        QVERIFY(qobject_cast<QTextTable*>(view.document()->rootFrame()->childFrames().value(0)) != nullptr);
    }

    void linksContentsAndTheWayBackLeadWhereTheySay()
    {
        BenchWindow bench;
        bench.trigger("manual");
        auto& view = bench.find<ui::ManualView>("manualText");
        auto& contents = bench.find<QTreeWidget>("manualContents");
        QCOMPARE(view.page(), "guide.md");
        QCOMPARE(view.horizontalScrollBar()->maximum(), 0);
        contents.setCurrentItem(contents.findItems("Field signals", Qt::MatchExactly).value(0));
        QCOMPARE(view.page(), "field.md");
        clickLink(view, "signals.md#scenarios");
        QCOMPARE(lineAtTop(view), "Scenarios");
        QCOMPARE(contents.currentItem()->text(0), "Scenarios");
        bench.click("manualWindow/back");
        QCOMPARE(view.page(), "field.md");
        bench.click("manualWindow/forward");
        QCOMPARE(lineAtTop(view), "Scenarios");
    }

    void findGoesThroughEveryPage()
    {
        BenchWindow bench;
        bench.trigger("manual");
        auto& view = bench.find<ui::ManualView>("manualText");
        bench.type("manualFind", "layers.py");
        QCOMPARE(view.page(), "architecture.md");
        QCOMPARE(view.textCursor().selectedText(), "layers.py");
        bench.type("manualFind", "qqq");
        VERIFY_CONTAINS(bench.find<QLabel>("notFound").text(), "No page");
    }
};

QTEST_MAIN(TestManual)
#include "tst_manual.moc"
