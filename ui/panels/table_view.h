#pragma once

#include "ui/panels/swatch.h"
#include "ui/panels/table_model.h"

#include <QTableView>

namespace pb::ui {

/// Shows a Table under grouped headings, as tall as its rows up to a limit. Ctrl+C copies the selection, and
/// Shift+F1 or a click on a heading explains its column. Its actions are its context menu.
class TableView : public QTableView {
public:
    explicit TableView(int mostRows);

    void setTable(report::Table table);
    [[nodiscard]] const report::Table& table() const { return m_model->table(); }
    [[nodiscard]] TableModel& tableModel() { return *m_model; }

    /// An action for the current cell, whose keys work while the table has the focus.
    void addCommand(const QString& name, const QString& text, const QList<QKeySequence>& keys,
                    const std::function<void(const QModelIndex&)>& work);
    /// In the place of explaining the column.
    void onHeadingClicked(std::function<void(int column)> work) { m_onHeading = std::move(work); }

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {200, std::min(sizeHint().height(), 80)}; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// For what differs in that column from `measured`, which has the same shape or is empty.
    [[nodiscard]] int widthNeeded(std::size_t column, const report::Table& measured) const;
    void fitColumns();
    void explain(int column);
    void copySelection() const;

    TableModel* m_model;
    int m_mostRows;
    std::vector<int> m_neededWidths;
    std::function<void(int column)> m_onHeading;
};

} // namespace pb::ui
