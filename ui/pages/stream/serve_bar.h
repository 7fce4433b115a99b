#pragma once

#include "ui/panels/setting_controls.h"

#include <QFrame>

class QCheckBox;
class QComboBox;

namespace pb::ui {

class Note;

/// The switch of the virtual PMU, with its choices and a line on how it stands.
class ServeBar : public QFrame {
public:
    explicit ServeBar(Session& session);

    void followSession();

private:
    void showStatus();

    Session& m_session;
    SettingControls m_controls{m_session};
    QCheckBox* m_switch;
    QComboBox* m_estimator;
    QList<QWidget*> m_ofAddress;
    Note* m_note;
};

} // namespace pb::ui
