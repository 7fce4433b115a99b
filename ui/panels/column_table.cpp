#include "ui/panels/column_table.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"

#include <QHeaderView>

namespace pb::ui {
namespace {

/// Each has a widget, and thousands of those take seconds to make.
constexpr int mostColumns = 600;
constexpr int widestColumn = 260;

} // namespace

ColumnTable::ColumnTable()
{
    described(this, "preview", tx("First rows"));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setWordWrap(false);
    verticalHeader()->hide();
    setFixedHeight(10 * fontMetrics().height() + 24);
    horizontalHeader()->setTextElideMode(Qt::ElideMiddle);
}

void ColumnTable::showPreview(const io::TablePreview& preview)
{
    const io::TablePreview before = std::exchange(m_preview, preview);
    if (before.content != preview.content || before.headings != preview.headings || before.rows != preview.rows)
        rebuild();
    for (int c = 0; c < columnCount(); ++c) {
        selectData(dynamic_cast<QComboBox&>(*cellWidget(0, c)), static_cast<int>(preview.roles[c]));
        for (int r = 1; r < rowCount(); ++r)
            item(r, c)->setFlags(preview.roles[c] == io::Role::Unused ? Qt::NoItemFlags : Qt::ItemIsEnabled);
    }
}

void ColumnTable::rebuild()
{
    clear();
    setColumnCount(std::min(static_cast<int>(m_preview.headings.size()), mostColumns));
    setRowCount(1 + static_cast<int>(m_preview.rows.size()));
    for (int c = 0; c < columnCount(); ++c) {
        const QString heading =
            QString::number(c + 1) + (m_preview.headings[c].empty() ? "" : ": " + qs(m_preview.headings[c]));
        setHorizontalHeaderItem(c, new QTableWidgetItem(heading));
        horizontalHeaderItem(c)->setToolTip(plainToolTip(heading));
        auto* box = described(new QComboBox, "column" + QString::number(c + 1), heading);
        for (const io::Role role : m_preview.content == io::Content::Samples ? io::waveformRoles() : io::phasorRoles())
            box->addItem(translated(nameOf(role).label), static_cast<int>(role));
        box->setMaxVisibleItems(box->count());
        connect(box, &QComboBox::activated, this,
                [this, box, c] { choose(c, static_cast<io::Role>(box->currentData().toInt())); });
        setCellWidget(0, c, box);
        for (int r = 1; r < rowCount(); ++r)
            setItem(r, c, new QTableWidgetItem(qs(m_preview.rows[r - 1][c])));
        resizeColumnToContents(c);
        setColumnWidth(
            c, std::clamp(columnWidth(c), box->sizeHint().width(), std::max(widestColumn, box->sizeHint().width())));
    }
    for (int r = 0; r < rowCount(); ++r)
        setRowHeight(r, fontMetrics().height() + (r == 0 ? 12 : 5));
}

void ColumnTable::choose(std::size_t column, io::Role role)
{
    std::vector<io::Role>& roles = m_preview.roles;
    if (role == io::Role::Time)
        std::ranges::replace(roles, io::Role::Time,
                             m_preview.content == io::Content::Samples ? io::Role::Samples : io::Role::Unused);
    roles[column] = role;
    io::GivenRoles given;
    for (std::size_t i = 0; i < roles.size(); ++i) {
        if (roles[i] != m_preview.rolesUnasked[i])
            given[i] = roles[i];
    }
    emit rolesChosen(given);
}

} // namespace pb::ui
