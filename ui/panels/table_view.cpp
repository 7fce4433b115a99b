#include "ui/panels/table_view.h"

#include "core/io/text/csv_writer.h"
#include "ui/charts/format.h"
#include "ui/report/tones.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

#include <numeric>

namespace pb::ui {
namespace {

constexpr int cellPadding = 4;

Qt::Alignment alignmentOf(const report::Table::Column& column)
{
    return Qt::AlignVCenter | (column.isText ? Qt::AlignLeft : Qt::AlignRight);
}

/// Keeps text that is set to the left clear of the numbers before it.
QString indentOf(const report::Table& table, std::size_t column)
{
    return column > 0 && table.columns[column].isText && !table.columns[column - 1].isText ? "    " : "";
}

QFont boldened(QFont font)
{
    font.setBold(true);
    return font;
}

class GroupedHeader final : public QHeaderView {
public:
    explicit GroupedHeader(const TableModel& source) : QHeaderView(Qt::Horizontal), m_source(source) {}

    [[nodiscard]] QSize sizeHint() const override
    {
        return {0, fontMetrics().height() * (m_source.table().hasGroups() ? 2 : 1) + 6};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const report::Table& table = m_source.table();
        QPainter painter(viewport());
        painter.fillRect(viewport()->rect(), palette().window());
        const int line = fontMetrics().height();
        const auto box = [&](std::size_t column, int top) {
            const auto section = static_cast<int>(column);
            return QRect(sectionViewportPosition(section), top, sectionSize(section), line)
                .adjusted(cellPadding, 0, -cellPadding, 0);
        };
        for (std::size_t c = 0; c < table.columns.size(); ++c)
            painter.drawText(box(c, height() - line - 3), static_cast<int>(alignmentOf(table.columns[c])),
                             indentOf(table, c) + table.columns[c].title);
        for (std::size_t c = 0; c < table.columns.size(); c += table.groupSpan(c)) {
            const QRect group = box(c, 2) | box(c + table.groupSpan(c) - 1, 2);
            const bool spans = table.groupSpan(c) > 1;
            painter.drawText(group, (spans ? Qt::AlignHCenter : Qt::AlignRight) | Qt::AlignVCenter,
                             table.columns[c].group);
            if (spans)
                painter.fillRect(QRect(group.left() + 2, group.bottom() + 1, group.width() - 2, 1), palette().mid());
        }
    }

private:
    const TableModel& m_source;
};

} // namespace

void TableModel::setTable(report::Table table)
{
    if (table.rows.empty() || table.rows.size() != m_table.rows.size() ||
        table.columns.size() != m_table.columns.size()) {
        beginResetModel();
        m_table = std::move(table);
        endResetModel();
        return;
    }
    m_table = std::move(table);
    emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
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
    const report::Cell& cell = m_table.rows[index.row()][index.column()];
    switch (role) {
    case Qt::DisplayRole:
        return indentOf(m_table, index.column()) + cell.text;
    case Qt::ToolTipRole:
        return plainToolTip(cell.toolTip.isEmpty() && cell.text.size() > 30 ? cell.text : cell.toolTip);
    case Qt::TextAlignmentRole:
        return static_cast<int>(alignmentOf(m_table.columns[index.column()]));
    case Qt::ForegroundRole:
        return colourOf(cell.tone, charts::Theme::of(QApplication::palette()));
    case Qt::FontRole:
        return cell.tone == report::Tone::Best ? boldened({}) : QVariant();
    case Qt::DecorationRole:
        return cell.ink ? swatch(*cell.ink) : QVariant();
    default:
        return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount({}))
        return {};
    const report::Table::Column& column = m_table.columns[section];
    if (role == Qt::DisplayRole)
        return (column.group + u' ' + column.title).trimmed();
    return role == Qt::ToolTipRole ? plainToolTip(column.help) : QVariant();
}

TableView::TableView(int mostRows) : m_model(new TableModel(this)), m_mostRows(mostRows)
{
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.92);
    setFont(small);
    setHorizontalHeader(new GroupedHeader(*m_model));
    QTableView::setModel(m_model);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setMinimumSectionSize(10);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(10);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setTabKeyNavigation(false);
    setIconSize({10, 10});
    setHorizontalScrollMode(ScrollPerPixel);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Maximum);
}

void TableView::setTable(report::Table table)
{
    // Columns only ever widen while the headings stay, so that live numbers do not make them jitter.
    const auto sameHeading = [](const auto& a, const auto& b) { return a.title == b.title && a.group == b.group; };
    if (!std::ranges::equal(table.columns, this->table().columns, sameHeading) ||
        table.rows.size() != this->table().rows.size())
        m_neededWidths.assign(table.columns.size(), 0);
    const QFontMetrics bold(boldened(font()));
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const int groupShare =
            fontMetrics().horizontalAdvance(table.columns[c].group) /
            static_cast<int>(std::ranges::count(table.columns, table.columns[c].group, &report::Table::Column::group));
        int width = std::max(fontMetrics().horizontalAdvance(table.columns[c].title), groupShare);
        for (const std::vector<report::Cell>& row : table.rows) {
            const QFontMetrics metrics = row[c].tone == report::Tone::Best ? bold : fontMetrics();
            width = std::max(width, metrics.horizontalAdvance(row[c].text) + (row[c].ink ? 17 : 0));
        }
        m_neededWidths[c] =
            std::max(m_neededWidths[c], width + 2 * cellPadding + fontMetrics().horizontalAdvance(indentOf(table, c)));
    }
    m_model->setTable(std::move(table));
    fitColumns();
    updateGeometries();
    updateGeometry();
}

void TableView::fitColumns()
{
    std::vector<int> widths = m_neededWidths;
    int spare = viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0);
    // Long text gives way before the table has to scroll.
    for (std::size_t c = widths.size(); c-- > 0 && spare < 0;) {
        const int given = table().columns[c].isText ? std::clamp(widths[c] - 130, 0, -spare) : 0;
        widths[c] -= given;
        spare += given;
    }
    for (std::size_t c = 0; c < widths.size(); ++c) {
        const int share = std::max(spare, 0) / static_cast<int>(widths.size() - c);
        setColumnWidth(static_cast<int>(c), widths[c] + share);
        spare -= share;
    }
}

QSize TableView::sizeHint() const
{
    const int rows = std::min(m_model->rowCount({}), m_mostRows);
    const bool scrolls = isVisible() && horizontalHeader()->length() > width();
    return {400, horizontalHeader()->sizeHint().height() + rows * verticalHeader()->defaultSectionSize() +
                     2 * frameWidth() + (scrolls ? horizontalScrollBar()->sizeHint().height() : 0)};
}

void TableView::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    fitColumns();
    updateGeometry();
}

void TableView::keyPressEvent(QKeyEvent* event)
{
    if (!event->matches(QKeySequence::Copy)) {
        QTableView::keyPressEvent(event);
        return;
    }
    QModelIndexList cells = selectedIndexes();
    std::sort(cells.begin(), cells.end());
    QString text;
    for (qsizetype i = 0; i < cells.size(); ++i) {
        const bool endsRow = i + 1 == cells.size() || cells[i + 1].row() != cells[i].row();
        text += qs(io::defused(cells[i].data().toString().simplified().toStdString())) + (endsRow ? u'\n' : u'\t');
    }
    QApplication::clipboard()->setText(text);
}

QIcon swatch(charts::Ink ink)
{
    QPixmap pixmap(24, 24);
    pixmap.fill(charts::Theme::of(QApplication::palette()).colour(ink));
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

} // namespace pb::ui
