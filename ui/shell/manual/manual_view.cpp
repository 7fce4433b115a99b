#include "ui/shell/manual/manual_view.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"

#include <QAbstractTextDocumentLayout>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextList>
#include <QTextTable>

namespace pb::ui {
namespace {

constexpr int margin = 18;

/// Changing a format splits and joins fragments, so they are listed before any is changed.
struct Run {
    QTextCursor cursor;
    QTextCharFormat format;
};

std::vector<Run> runsOf(QTextDocument& document)
{
    std::vector<Run> runs;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        for (auto each = block.begin(); !each.atEnd(); ++each) {
            QTextCursor cursor(&document);
            cursor.setPosition(each.fragment().position());
            cursor.setPosition(each.fragment().position() + each.fragment().length(), QTextCursor::KeepAnchor);
            runs.push_back({cursor, each.fragment().charFormat()});
        }
    }
    return runs;
}

void styleBlocks(QTextDocument& document, const QPalette& palette)
{
    const auto isCode = [](const QTextBlock& block) {
        return block.isValid() && block.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage);
    };
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (cursor.currentTable() != nullptr) {
            format.setTopMargin(0);
            format.setBottomMargin(0);
        } else if (isCode(block)) {
            format.setBackground(palette.window());
            format.setNonBreakableLines(false);
            format.setTopMargin(isCode(block.previous()) ? 0 : 8);
            format.setBottomMargin(isCode(block.next()) ? 0 : 8);
        } else {
            format.setTopMargin(format.headingLevel() > 1 ? 22 : 4);
            format.setBottomMargin(block.textList() != nullptr ? 4 : 8);
        }
        cursor.setBlockFormat(format);
    }
}

void styleTable(QTextTable& table, const QPalette& palette)
{
    QTextTableFormat format = table.format();
    format.setBorder(1);
    format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setBorderCollapse(true);
    format.setBorderBrush(palette.mid());
    format.setCellSpacing(0);
    format.setCellPadding(5);
    format.setTopMargin(6);
    format.setBottomMargin(10);
    table.setFormat(format);
    for (int column = 0; column < table.columns(); ++column) {
        QTextTableCell heading = table.cellAt(0, column);
        QTextCharFormat shaded = heading.format();
        shaded.setBackground(palette.window());
        heading.setFormat(shaded);
    }
}

void styleWords(QTextDocument& document, const QPalette& palette)
{
    for (auto& [cursor, format] : runsOf(document)) {
        if (format.isAnchor())
            format.setForeground(palette.link());
        // Code follows the size of the text around it.
        format.clearProperty(QTextFormat::FontPointSize);
        format.clearProperty(QTextFormat::FontPixelSize);
        if (const int level = cursor.blockFormat().headingLevel(); level > 0) {
            format.setProperty(QTextFormat::FontSizeAdjustment, 4 - level);
            format.setFontWeight(QFont::Bold);
        }
        cursor.setCharFormat(format);
    }
}

} // namespace

ManualView::ManualView()
{
    described(this, "manualText", tx("Manual"));
    setOpenLinks(false);
    setFrameShape(NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    document()->setUndoRedoEnabled(false);
    document()->setIndentWidth(26);
}

void ManualView::load(const QString& page)
{
    m_page = page;
    manual::read(page, *document());
    QTextCursor whole(document());
    whole.beginEditBlock();
    document()->setDocumentMargin(margin);
    styleBlocks(*document(), palette());
    styleWords(*document(), palette());
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame))
            styleTable(*table, palette());
    }
    fitPictures();
    whole.endEditBlock();
}

// Qt would scale a picture without smoothing it, which makes the text in it unreadable.
void ManualView::fitPictures()
{
    const int room = std::max(viewport()->width() - 2 * margin - 2, 100);
    for (auto& [cursor, format] : runsOf(*document())) {
        if (!format.isImageFormat())
            continue;
        QTextImageFormat picture = format.toImageFormat();
        const QPixmap whole(manual::resourcePath(picture.name()));
        const int width = std::min(whole.width(), room);
        if (whole.isNull() || picture.width() == width)
            continue;
        QPixmap fitted = whole.scaledToWidth(qRound(width * devicePixelRatio()), Qt::SmoothTransformation);
        fitted.setDevicePixelRatio(devicePixelRatio());
        document()->addResource(QTextDocument::ImageResource, picture.name(), fitted);
        picture.setWidth(width);
        picture.setHeight(fitted.deviceIndependentSize().height());
        cursor.setCharFormat(picture);
    }
}

void ManualView::open(const manual::Place& place)
{
    if (place.page != m_page)
        load(place.page);
    const std::vector<manual::Section> sections = manual::sectionsOf(*document());
    const auto section = std::ranges::find(sections, place.section, &manual::Section::anchor);
    const QTextBlock block = document()->findBlock(section != sections.end() ? section->position : 0);
    setTextCursor(QTextCursor(block));
    // Qt lays a long page out bit by bit; asking for its size finishes that, so that the bar reaches the section.
    const QAbstractTextDocumentLayout& layout = *document()->documentLayout();
    static_cast<void>(layout.documentSize());
    verticalScrollBar()->setValue(block.position() > 0 ? qRound(layout.blockBoundingRect(block).top()) - 8 : 0);
}

bool ManualView::findNext(const QString& text, QTextDocument::FindFlags flags)
{
    if (find(text, flags))
        return true;
    const bool backwards = flags.testFlag(QTextDocument::FindBackward);
    QStringList pages = manual::pages();
    if (backwards)
        std::ranges::reverse(pages);
    std::rotate(pages.begin(), pages.begin() + pages.indexOf(m_page) + 1, pages.end());
    const auto next = std::ranges::find_if(pages, [&](const QString& page) {
        QTextDocument other;
        manual::read(page, other);
        return !other.find(text).isNull();
    });
    if (next == pages.end())
        return false;
    open({.page = *next});
    moveCursor(backwards ? QTextCursor::End : QTextCursor::Start);
    return find(text, flags);
}

void ManualView::resizeEvent(QResizeEvent* event)
{
    QTextBrowser::resizeEvent(event);
    fitPictures();
}

void ManualView::changeEvent(QEvent* event)
{
    QTextBrowser::changeEvent(event);
    if (event->type() != QEvent::PaletteChange || m_page.isEmpty())
        return;
    const int scrolled = verticalScrollBar()->value();
    open({.page = std::exchange(m_page, {})});
    verticalScrollBar()->setValue(scrolled);
}

} // namespace pb::ui
