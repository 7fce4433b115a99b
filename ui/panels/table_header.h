#pragma once

#include "ui/panels/table_model.h"

#include <QHeaderView>

namespace pb::ui {

inline constexpr int cellPadding = 4;

[[nodiscard]] Qt::Alignment alignmentOf(const report::Table::Column& column);
/// Keeps text that is set to the left clear of the numbers before it.
[[nodiscard]] QString indentOf(const report::Table& table, std::size_t column);

/// The columns' titles under the groups that they share, with an arrow at the one that the rows are sorted by.
class TableHeader final : public QHeaderView {
public:
    explicit TableHeader(const TableModel& source);

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QRect lineOf(std::size_t column, int top) const;
    void paintTitle(QPainter& painter, std::size_t column) const;

    const TableModel& m_source;
};

} // namespace pb::ui
