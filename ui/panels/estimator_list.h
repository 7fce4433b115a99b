#pragma once

#include "ui/panels/estimator_list_model.h"

#include <QListView>

namespace pb::ui {

/// The list of estimators, which is also the legend. A row's swatch recolours it, its eye shows it alone, and a double
/// click renames it. Only the wheel, the scroll bar and the keyboard scroll it; a click never does.
class EstimatorList : public QListView {
public:
    explicit EstimatorList(Session& session);

    [[nodiscard]] EstimatorListModel& rows() const { return *m_rows; }
    /// Null if there is none.
    [[nodiscard]] const EstimatorListModel::Row* currentRow() const;
    /// Each works on the current row, and is enabled while that allows it.
    [[nodiscard]] QAction* renameAction() const { return m_rename; }
    [[nodiscard]] QAction* recolourAction() const { return m_recolour; }

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    class Delegate;

    /// The action of the swatch or the eye at that place, or null.
    [[nodiscard]] QAction* actionAt(QPoint position) const;
    QAction* addCommand(const QString& name, const QString& text, const QList<QKeySequence>& keys,
                        void (EstimatorList::*work)());
    void enableActions();
    void rename();
    void recolour();
    void toggleAlone();

    Session& m_session;
    EstimatorListModel* m_rows;
    Delegate* m_delegate;
    QAction* m_alone;
    QAction* m_rename;
    QAction* m_recolour;
};

} // namespace pb::ui
