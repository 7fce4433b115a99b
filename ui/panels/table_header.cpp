#include "ui/panels/table_header.h"

#include <QPainter>

namespace pb::ui {

Qt::Alignment alignmentOf(const report::Table::Column& column)
{
    return Qt::AlignVCenter | (column.isText ? Qt::AlignLeft : Qt::AlignRight);
}

QString indentOf(const report::Table& table, std::size_t column)
{
    return column > 0 && table.columns[column].isText && !table.columns[column - 1].isText ? "    " : "";
}

TableHeader::TableHeader(const TableModel& source) : QHeaderView(Qt::Horizontal), m_source(source) {}

QSize TableHeader::sizeHint() const
{
    return {0, fontMetrics().height() * (m_source.table().hasGroups() ? 2 : 1) + 6};
}

QRect TableHeader::lineOf(std::size_t column, int top) const
{
    const auto section = static_cast<int>(column);
    return QRect(sectionViewportPosition(section), top, sectionSize(section), fontMetrics().height())
        .adjusted(cellPadding, 0, -cellPadding, 0);
}

void TableHeader::paintTitle(QPainter& painter, std::size_t column) const
{
    const report::Table::Column& heading = m_source.table().columns[column];
    const std::optional<TableModel::Order> order = m_source.order();
    const bool sorts = order && order->column == column;
    QRect text;
    painter.setPen(palette().color(sorts ? QPalette::Link : QPalette::WindowText));
    painter.drawText(lineOf(column, height() - fontMetrics().height() - 3), static_cast<int>(alignmentOf(heading)),
                     indentOf(m_source.table(), column) + heading.title, &text);
    if (!sorts)
        return;
    const QPointF middle(heading.isText ? text.right() + 7 : text.left() - 4, text.center().y() + 1);
    const double rise = order->descending ? -2.5 : 2.5;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().link());
    painter.drawPolygon(QPolygonF({{-3, rise}, {3, rise}, {0, -rise}}).translated(middle));
    painter.restore();
}

void TableHeader::paintEvent(QPaintEvent* /*event*/)
{
    const report::Table& table = m_source.table();
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().window());
    for (std::size_t c = 0; c < table.columns.size(); ++c)
        paintTitle(painter, c);
    painter.setPen(palette().color(QPalette::WindowText));
    for (std::size_t c = 0; c < table.columns.size(); c += table.groupSpan(c)) {
        const QRect group = lineOf(c, 2) | lineOf(c + table.groupSpan(c) - 1, 2);
        const bool spans = table.groupSpan(c) > 1;
        painter.drawText(group, (spans ? Qt::AlignHCenter : Qt::AlignRight) | Qt::AlignVCenter, table.columns[c].group);
        if (spans)
            painter.fillRect(QRect(group.left() + 2, group.bottom() + 1, group.width() - 2, 1), palette().mid());
    }
}

} // namespace pb::ui
