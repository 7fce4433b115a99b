#include "ui/panels/table_cells.h"

#include <QPainter>

namespace pb::ui {

const QStaticText& TableCells::laidOut(const QString& text, const QFont& font) const
{
    constexpr qsizetype mostTexts = 2000;
    QHash<QString, QStaticText>& texts = m_texts.at(font.bold() ? 1 : 0);
    if (texts.size() > mostTexts)
        texts.clear();
    QStaticText& kept = texts[text];
    if (kept.text() != text) {
        kept.setTextFormat(Qt::PlainText);
        kept.setText(text);
        kept.prepare({}, font);
    }
    return kept;
}

void TableCells::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    QStyleOptionViewItem cell = option;
    initStyleOption(&cell, index);
    const int margin = cell.widget->style()->pixelMetric(QStyle::PM_FocusFrameHMargin, nullptr, cell.widget) + 1;
    const QRect room = cell.rect.adjusted(margin, 0, -margin, 0);
    const QStaticText& text = laidOut(cell.text, cell.font);
    const bool isPlain = cell.icon.isNull() && cell.state.testFlag(QStyle::State_Enabled) &&
                         !cell.state.testAnyFlags(QStyle::State_Selected | QStyle::State_HasFocus) &&
                         !cell.text.contains(QChar::LineSeparator) && text.size().width() <= room.width();
    if (!isPlain) {
        QStyledItemDelegate::paint(painter, option, index);
        return;
    }
    painter->fillRect(cell.rect, cell.backgroundBrush);
    painter->setFont(cell.font);
    painter->setPen(cell.palette.color(QPalette::Text));
    painter->drawStaticText(
        QStyle::alignedRect(cell.direction, cell.displayAlignment, text.size().toSize(), room).topLeft(), text);
}

} // namespace pb::ui
