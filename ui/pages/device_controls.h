#pragma once

#include "ui/panels/setting_controls.h"

#include <QWidget>

class QLineEdit;
class QPushButton;

namespace pb::ui {

/// The Compliance page's rows for a device: the plan that was played, the phasors that came back, and how far the test
/// set can be trusted.
class DeviceControls : public QWidget {
public:
    DeviceControls(Session& session, SettingControls& controls);

    /// Shows the session's choices.
    void follow();

private:
    [[nodiscard]] QLayout* makeFileRow();
    [[nodiscard]] QLineEdit* makeMappingLine(io::PhasorMapping::Key key, const QString& name,
                                             const QString& placeholder, const QString& help);
    [[nodiscard]] const analyses::ComplianceChoices& choices() const;
    void edit(const std::function<void(analyses::ComplianceChoices&)>& change);
    void askForPlan();
    void askForPhasors();
    void askHowToRead();

    Session& m_session;
    QPushButton* m_plan;
    QPushButton* m_phasors;
    QPushButton* m_columns;
    QLineEdit* m_phasor;
    QLineEdit* m_start;
};

} // namespace pb::ui
