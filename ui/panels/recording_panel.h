#pragma once

#include <QWidget>

class QAbstractButton;
class QComboBox;
class QPushButton;

namespace pb::project {
struct RecordingChoice;
}

namespace pb::ui {

class Note;
class Session;

/// The open recording or file of phasors: what it is, its channels, and how it is read.
class RecordingPanel : public QWidget {
public:
    /// The actions become the buttons of the panel while nothing is open.
    RecordingPanel(Session& session, const QList<QAction*>& waysToOpen, QAction* loadDevice, QAction* reread);

private:
    [[nodiscard]] QLayout* makeOptions();
    [[nodiscard]] QLayout* makeDeviceRow(QAction* loadDevice);
    void editChoice(const std::function<void(project::RecordingChoice&)>& change);
    void showDetails();
    void refresh();

    Session& m_session;
    QWidget* m_empty;
    QWidget* m_open;
    QWidget* m_deviceRow;
    Note* m_name;
    Note* m_summary;
    QPushButton* m_details;
    QComboBox* m_nominal;
    QComboBox* m_side;
    QComboBox* m_encoding;
    QAbstractButton* m_removeDevice = nullptr;
    QAbstractButton* m_playsScenario = nullptr;
};

} // namespace pb::ui
