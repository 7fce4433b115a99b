#pragma once

#include "ui/panels/setting_controls.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QPushButton;

namespace pb::ui {

class DeviceControls;
class NumberBox;
class Segments;

/// The rows above the Compliance page: what is judged, how the tests are run, and what their report is held against and
/// says.
class ComplianceControls : public QWidget {
    Q_OBJECT

public:
    ComplianceControls(Session& session, SettingControls& controls);

    /// Shows the session's choices.
    void follow();
    void setHasResult(bool hasResult);

signals:
    void runAsked();
    void keepAsked();

private:
    void fillSimulation(SettingControls& controls);
    [[nodiscard]] QLayout* makeRunRow();
    [[nodiscard]] QLayout* makeReportRow();
    void edit(const std::function<void(analyses::ComplianceChoices&)>& change, const QString& gesture = {});
    void followTests(const QStringList& chosen);
    void askToLoadBaseline();

    Session& m_session;
    Segments* m_subject;
    Segments* m_nominal;
    Segments* m_phases;
    NumberBox* m_sampleRate;
    NumberBox* m_snr;
    QWidget* m_simulation; ///< the controls that a device has no use for
    QPushButton* m_writePlan;
    QComboBox* m_tests;
    DeviceControls* m_device;
    QPushButton* m_keep;
    QPushButton* m_forget;
    std::vector<std::pair<QString analyses::ComplianceChoices::*, QLineEdit*>> m_credits;
};

} // namespace pb::ui
