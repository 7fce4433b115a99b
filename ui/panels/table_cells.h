#pragma once

#include <QStaticText>
#include <QStyledItemDelegate>

#include <array>

namespace pb::ui {

/// Draws a cell of plain text itself. The style lays each text out three times, which would be a third of a live frame.
class TableCells final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    [[nodiscard]] const QStaticText& laidOut(const QString& text, const QFont& font) const;

    mutable std::array<QHash<QString, QStaticText>, 2> m_texts; ///< plain and bold
};

} // namespace pb::ui
