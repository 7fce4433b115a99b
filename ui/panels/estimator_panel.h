#pragma once

#include "core/estimators/method.h"

#include <QWidget>

class QAction;
class QFormLayout;
class QListView;
class QToolButton;

namespace pb::ui {

class Note;
class Session;

/// The list of estimators, which is also the legend, and the settings of the selected one.
class EstimatorPanel : public QWidget {
public:
    /// `fromFiles` go at the end of the menu that adds an estimator.
    EstimatorPanel(Session& session, const QList<QAction*>& fromFiles);

private:
    [[nodiscard]] QLayout* makeHeader(const QList<QAction*>& fromFiles);
    /// Null if none is selected.
    [[nodiscard]] const estimators::Spec* selected() const;
    void select(int row);
    void buildForm(const estimators::Method& method);
    void setParameter(const std::string& key, const std::string& value);
    void refresh();

    Session& m_session;
    QListView* m_list;
    Note* m_name;
    QWidget* m_formBox;
    QFormLayout* m_form;
    QToolButton* m_duplicate;
    QToolButton* m_remove;
    std::optional<estimators::Spec> m_shown; ///< keeps alive the method that the form was built for
    std::vector<QWidget*> m_editors;
    int m_row = 0;
    std::size_t m_count = 0;
};

} // namespace pb::ui
