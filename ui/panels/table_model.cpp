#include "ui/panels/table_model.h"

#include "ui/charts/format.h"
#include "ui/panels/swatch.h"
#include "ui/panels/table_header.h"
#include "ui/panels/widgets.h"
#include "ui/report/glossary.h"
#include "ui/report/tones.h"

#include <QApplication>

#include <numeric>

namespace pb::ui {
namespace {

using report::Cell;

std::vector<std::size_t> sortedRows(const report::Table& table, std::optional<TableModel::Order> order)
{
    std::vector<std::size_t> rows(table.rows.size());
    std::iota(rows.begin(), rows.end(), 0);
    if (!order || order->column >= table.columns.size())
        return rows;
    const bool isText = table.columns[order->column].isText;
    const auto cellOf = [&](std::size_t row) -> const Cell& { return table.rows[row][order->column]; };
    const auto isKnown = [&](const Cell& cell) { return isText || (cell.value && !std::isnan(*cell.value)); };
    const auto isLess = [&](const Cell& a, const Cell& b) {
        return isText ? a.text.compare(b.text, Qt::CaseInsensitive) < 0 : a.value < b.value;
    };
    const auto unknown =
        std::stable_partition(rows.begin(), rows.end(), [&](std::size_t row) { return isKnown(cellOf(row)); });
    std::ranges::stable_sort(
        rows.begin(), unknown,
        [&](const Cell& a, const Cell& b) { return order->descending ? isLess(b, a) : isLess(a, b); }, cellOf);
    return rows;
}

bool isSameColumn(const report::Table::Column& a, const report::Table::Column& b)
{
    return a.title == b.title && a.group == b.group && a.isText == b.isText;
}

} // namespace

bool looksAlike(const Cell& a, const Cell& b)
{
    return a.text == b.text && a.tone == b.tone && a.ink == b.ink;
}

bool haveSameShape(const report::Table& a, const report::Table& b)
{
    return a.rows.size() == b.rows.size() && std::ranges::equal(a.columns, b.columns, isSameColumn);
}

void TableModel::setTable(report::Table table)
{
    if (table.rows.empty() || table.rows.size() != m_given.rows.size() ||
        table.columns.size() != m_given.columns.size()) {
        beginResetModel();
        m_given = std::move(table);
        m_rows = sortedRows(m_given, m_order);
        takeRows();
        endResetModel();
        return;
    }
    const report::Table before = std::move(m_table);
    m_given = std::move(table);
    takeRows();
    if (!m_held)
        sortRows();
    announceChangesFrom(before);
}

// A live table changes in a few cells at a time, and a view paints only those.
void TableModel::announceChangesFrom(const report::Table& before)
{
    if (!haveSameShape(before, m_table)) {
        announceData();
        emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
        return;
    }
    for (int row = 0; row < rowCount({}); ++row) {
        const bool isRetinted = before.rows[row].front().ink != inkOf(row);
        for (int column = 0; column < columnCount({}); ++column) {
            if (isRetinted || !looksAlike(before.rows[row][column], m_table.rows[row][column]))
                emit dataChanged(index(row, column), index(row, column));
        }
    }
}

void TableModel::takeRows()
{
    m_table = m_given;
    for (std::size_t row = 0; row < m_rows.size(); ++row)
        m_table.rows[row] = m_given.rows[m_rows[row]];
}

void TableModel::sortRows()
{
    std::vector<std::size_t> rows = sortedRows(m_given, m_order);
    if (rows == m_rows)
        return;
    emit layoutAboutToBeChanged();
    for (const QModelIndex& kept : persistentIndexList()) {
        const auto row = static_cast<int>(std::ranges::find(rows, m_rows[kept.row()]) - rows.begin());
        changePersistentIndex(kept, index(row, kept.column()));
    }
    m_rows = std::move(rows);
    takeRows();
    emit layoutChanged();
}

void TableModel::announceData()
{
    if (!m_table.rows.empty())
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
}

void TableModel::setOrder(std::optional<Order> order)
{
    if (std::exchange(m_order, order) == order || m_table.columns.empty())
        return;
    sortRows();
    announceData();
    emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
}

void TableModel::holdRows(bool held)
{
    m_held = held;
    if (!held)
        sortRows();
}

void TableModel::setMarks(const Marks& marks)
{
    if (std::exchange(m_marks, marks) != marks)
        announceData();
}

int TableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_table.rows.size());
}

int TableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Cell& cell = m_table.rows[index.row()][index.column()];
    const std::optional<charts::Ink> ink = inkOf(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return indentOf(m_table, index.column()) + cell.text;
    case Qt::ToolTipRole:
        return plainToolTip(cell.toolTip.isEmpty() && cell.text.size() > 30 ? cell.text : cell.toolTip);
    case Qt::TextAlignmentRole:
        return static_cast<int>(alignmentOf(m_table.columns[index.column()]));
    case Qt::ForegroundRole:
        return colourOf(cell.tone, charts::Theme::of(QApplication::palette()));
    case Qt::BackgroundRole:
        return ink && ink == m_marks.pointedAt ? tint(*ink) : QVariant();
    case Qt::FontRole:
        return cell.tone == report::Tone::Best ? boldFont() : QVariant();
    case Qt::DecorationRole:
        return cell.ink ? swatch(*cell.ink, m_marks.alone && m_marks.alone != ink) : QVariant();
    default:
        return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount({}))
        return {};
    const report::Table::Column& column = m_table.columns[section];
    switch (role) {
    case Qt::DisplayRole:
        return (column.group + u' ' + column.title).trimmed();
    case Qt::ToolTipRole:
        return plainToolTip(report::explain(column));
    case Qt::AccessibleDescriptionRole:
        return report::explain(column);
    default:
        return {};
    }
}

} // namespace pb::ui
