#pragma once

#include "ui/report/report.h"

#include <QAbstractTableModel>
#include <QTableView>

namespace pb::ui {

/// A report's Table for item views.
class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// A table of the same shape only changes the data, so that selection and scrolling stay.
    void setTable(report::Table table);
    [[nodiscard]] const report::Table& table() const { return m_table; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    report::Table m_table;
};

/// Shows a Table under grouped headings, as tall as its rows up to a limit. Ctrl+C copies the selection.
class TableView : public QTableView {
public:
    explicit TableView(int mostRows);

    void setTable(report::Table table);
    [[nodiscard]] const report::Table& table() const { return m_model->table(); }

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {200, std::min(sizeHint().height(), 80)}; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void fitColumns();

    TableModel* m_model;
    int m_mostRows;
    std::vector<int> m_neededWidths;
};

/// A small square of a series' colour.
[[nodiscard]] QIcon swatch(charts::Ink ink);

} // namespace pb::ui
