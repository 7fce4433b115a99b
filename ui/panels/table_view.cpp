#include "ui/panels/table_view.h"

#include "core/io/text/csv_writer.h"
#include "ui/charts/format.h"
#include "ui/panels/table_cells.h"
#include "ui/panels/table_export.h"
#include "ui/panels/table_header.h"
#include "ui/report/glossary.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>
#include <QScrollBar>
#include <QWhatsThis>

#include <numeric>

namespace pb::ui {
namespace {

QFont boldened(QFont font)
{
    font.setBold(true);
    return font;
}

} // namespace

TableView::TableView(int mostRows) : m_model(new TableModel(this)), m_mostRows(mostRows)
{
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.92);
    setFont(small);
    setHorizontalHeader(new TableHeader(*m_model));
    QTableView::setModel(m_model);
    setItemDelegate(new TableCells(this));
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

    setContextMenuPolicy(Qt::ActionsContextMenu);
    addCommand("copy", tx("&Copy"), {}, [this](const QModelIndex&) { copySelection(); });
    addCommand("explain", tx("&Explain this column"), {Qt::SHIFT | Qt::Key_F1},
               [this](const QModelIndex& cell) { explain(cell.column()); });
    addTableExports(*this, [this] { return table(); });
    m_onHeading = [this](int column) { explain(column); };
    horizontalHeader()->viewport()->setCursor(Qt::PointingHandCursor);
    horizontalHeader()->viewport()->installEventFilter(this);
}

void TableView::addCommand(const QString& name, const QString& text, const QList<QKeySequence>& keys,
                           const std::function<void(const QModelIndex&)>& work)
{
    QAction* action = addAction(text, this, [this, work] {
        if (currentIndex().isValid())
            work(currentIndex());
    });
    action->setObjectName(name);
    action->setShortcuts(keys);
    action->setShortcutContext(Qt::WidgetShortcut);
}

// Qt's own clickable headings would select their column, which changes what a page shows.
bool TableView::eventFilter(QObject* watched, QEvent* event)
{
    if (watched != horizontalHeader()->viewport() ||
        (event->type() != QEvent::MouseButtonRelease && event->type() != QEvent::ContextMenu))
        return QTableView::eventFilter(watched, event);
    if (const auto* menu = dynamic_cast<QContextMenuEvent*>(event)) {
        explain(horizontalHeader()->logicalIndexAt(menu->pos()));
    } else if (const auto& click = dynamic_cast<QMouseEvent&>(*event); click.button() == Qt::LeftButton) {
        if (const int column = horizontalHeader()->logicalIndexAt(click.pos()); column >= 0)
            m_onHeading(column);
    }
    return true;
}

void TableView::explain(int column)
{
    if (column < 0)
        return;
    const QString heading = m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
    const QString help = report::explain(table().columns[column]);
    const QPoint below(columnViewportPosition(column) + columnWidth(column) / 2, 0);
    if (!help.isEmpty())
        QWhatsThis::showText(viewport()->mapToGlobal(below), plainToolTip(heading + u'\n' + help));
}

void TableView::setTable(report::Table table)
{
    const bool keepsShape = haveSameShape(table, this->table());
    const report::Table before = keepsShape ? this->table() : report::Table();
    // Columns only ever widen while the headings stay, so that live numbers do not make them jitter. A new shape may
    // resize the view, and so fit its columns, before the model's call returns.
    if (!keepsShape)
        m_neededWidths.assign(table.columns.size(), 0);
    m_model->setTable(std::move(table));

    std::vector<int> widths = m_neededWidths;
    for (std::size_t c = 0; c < widths.size(); ++c)
        widths[c] = std::max(widths[c], widthNeeded(c, before));
    if (std::exchange(m_neededWidths, widths) == widths && keepsShape)
        return;
    fitColumns();
    updateGeometries();
    updateGeometry();
}

int TableView::widthNeeded(std::size_t column, const report::Table& measured) const
{
    const report::Table& shown = table();
    const report::Table::Column& heading = shown.columns[column];
    const QFontMetrics plain = fontMetrics();
    int width = 0;
    if (measured.columns.empty()) {
        const auto sharers = std::ranges::count(shown.columns, heading.group, &report::Table::Column::group);
        width = std::max(plain.horizontalAdvance(heading.title),
                         plain.horizontalAdvance(heading.group) / static_cast<int>(sharers));
    }
    for (std::size_t r = 0; r < shown.rows.size(); ++r) {
        const report::Cell& cell = shown.rows[r][column];
        if (r < measured.rows.size() && looksAlike(cell, measured.rows[r][column]))
            continue;
        const QFontMetrics metrics = cell.tone == report::Tone::Best ? QFontMetrics(boldened(font())) : plain;
        width = std::max(width, metrics.horizontalAdvance(cell.text) + (cell.ink ? 17 : 0));
    }
    return width + 2 * cellPadding + plain.horizontalAdvance(indentOf(shown, column));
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
    if (event->matches(QKeySequence::Copy))
        copySelection();
    else
        QTableView::keyPressEvent(event);
}

void TableView::copySelection() const
{
    QModelIndexList cells = selectedIndexes();
    std::sort(cells.begin(), cells.end());
    QString text;
    for (qsizetype i = 0; i < cells.size(); ++i) {
        const bool endsRow = i + 1 == cells.size() || cells[i + 1].row() != cells[i].row();
        text += qs(io::defused(cells[i].data().toString().simplified().toStdString())) + (endsRow ? u'\n' : u'\t');
    }
    QApplication::clipboard()->setText(text);
}

} // namespace pb::ui
