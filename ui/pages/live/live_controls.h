#pragma once

#include "ui/charts/x_link.h"
#include "ui/panels/setting_controls.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace pb::ui {

class Note;

/// The row above the Live page's charts.
class LiveControls : public QWidget {
public:
    LiveControls(Session& session, charts::XLink& link);

    /// Fit and cursors.
    [[nodiscard]] QList<QAction*> viewActions() const { return {m_fit, m_cursors}; }
    [[nodiscard]] QAction* fitAction() const { return m_fit; }

    /// Offers what suits the session's source and estimators.
    void follow();
    /// The cursors' times take the place of `text` while there are any.
    void showPosition(const QString& text);

private:
    void makeActions();
    void makeBoxes();
    void connectBoxes();
    void listReferences();

    Session& m_session;
    charts::XLink& m_link;
    QComboBox* m_span = nullptr;
    QComboBox* m_speed = nullptr;
    QComboBox* m_tpeWindow = nullptr;
    QComboBox* m_reference = nullptr;
    QCheckBox* m_logarithmic = nullptr;
    QAction* m_fit = nullptr;
    QAction* m_cursors = nullptr;
    SettingControls m_controls;
    QWidget* m_threshold = nullptr;
    Note* m_position;
};

} // namespace pb::ui
