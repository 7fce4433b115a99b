#pragma once

#include "ui/report/report.h"

#include <QAbstractTableModel>

namespace pb::ui {

[[nodiscard]] bool looksAlike(const report::Cell& a, const report::Cell& b);
/// The same headings, and as many rows.
[[nodiscard]] bool haveSameShape(const report::Table& a, const report::Table& b);

/// A report's Table for item views.
class TableModel : public QAbstractTableModel {
public:
    /// Text goes by the alphabet and numbers by their cells' values. Cells without one come last either way.
    struct Order {
        std::size_t column = 0;
        bool descending = false;

        bool operator==(const Order&) const = default;
    };

    /// Rows are known by the ink of their first cell.
    struct Marks {
        std::optional<charts::Ink> pointedAt;
        std::optional<charts::Ink> alone;

        bool operator==(const Marks&) const = default;
    };

    using QAbstractTableModel::QAbstractTableModel;

    /// A table of the same shape only changes the data, so that selection and scrolling stay.
    void setTable(report::Table table);
    /// With its rows in the order shown.
    [[nodiscard]] const report::Table& table() const { return m_table; }
    [[nodiscard]] std::optional<charts::Ink> inkOf(int row) const { return m_table.rows[row].front().ink; }

    /// Without one, the rows are as they were given.
    void setOrder(std::optional<Order> order);
    [[nodiscard]] std::optional<Order> order() const { return m_order; }
    /// While they are held, new numbers for the same rows do not move them.
    void holdRows(bool held);
    void setMarks(const Marks& marks);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void takeRows();
    void sortRows();
    void announceData();
    void announceChangesFrom(const report::Table& before);

    report::Table m_given;
    report::Table m_table;
    std::vector<std::size_t> m_rows; ///< for each row shown, its position in m_given
    std::optional<Order> m_order;
    Marks m_marks;
    bool m_held = false;
};

} // namespace pb::ui
