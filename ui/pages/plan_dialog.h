#pragma once

#include "ui/panels/setting_controls.h"

#include <QDialog>

class QPushButton;

namespace pb::ui {

class Note;
class NumberBox;

/// Asks how the standard's tests are to be played, says what that comes to, and writes them. The plan that it has
/// written is the project's.
class PlanDialog : public QDialog {
public:
    PlanDialog(Session& session, QWidget* parent);

    /// While it writes, that is what is cancelled.
    void reject() override;

private:
    void follow();
    void askWhereToWrite();
    void write(const QString& folder);
    void showProgress();

    Session& m_session;
    SettingControls m_controls{m_session};
    NumberBox* m_sampleRate;
    QWidget* m_form;
    Note* m_title;
    Note* m_summary;
    Note* m_cautions;
    QPushButton* m_write;
    JobRunner m_jobs{this};
};

} // namespace pb::ui
