#pragma once

#include "core/project/project.h"

#include <QWidget>

class QAction;
class QLineEdit;
class QMenu;
class QToolButton;

namespace pb::ui {

class EstimatorForm;
class EstimatorList;
class Note;
class Session;

/// The list of estimators with its search, and the settings of the selected one.
class EstimatorPanel : public QWidget {
public:
    /// `fromFiles` go at the end of the menu that adds an estimator.
    EstimatorPanel(Session& session, const QList<QAction*>& fromFiles);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QLayout* makeHeader(const QList<QAction*>& fromFiles);
    [[nodiscard]] QLayout* makeCaption();
    void fillAddMenu(QMenu& menu);
    /// Null if none is selected.
    [[nodiscard]] const estimators::Spec* selected() const;
    void append(const estimators::Spec& spec);
    void setParameter(const estimators::Method& method, const std::string& key, const std::string& value);
    void search();
    void follow();
    void selectNear(int row);
    /// Makes the row of m_entry the current one, or else the first that there is.
    void restoreSelection();
    void showSelected();

    Session& m_session;
    QLineEdit* m_search;
    EstimatorList* m_list;
    Note* m_caption;
    EstimatorForm* m_form = nullptr;
    QToolButton* m_duplicate;
    QToolButton* m_remove;
    QToolButton* m_colour;
    std::size_t m_entry = 0; ///< the estimator that was selected last
    int m_row = 0;           ///< and where it was in the list
    std::vector<project::EstimatorEntry> m_entries;
};

} // namespace pb::ui
