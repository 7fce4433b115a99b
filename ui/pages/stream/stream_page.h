#pragma once

#include "ui/pages/page.h"

class QBoxLayout;
class QComboBox;
class QPushButton;

namespace pb::ui {

class ChartGrid;
class Note;
class ServeBar;
class TableView;

/// A device's live stream, and the switch of the virtual PMU. It shows the session's connection, and holds none itself.
class StreamPage : public Page {
public:
    explicit StreamPage(Session& session);

    [[nodiscard]] ReportMaker reportMaker() const override;

private:
    [[nodiscard]] QBoxLayout* makeConnectionRow();
    [[nodiscard]] QBoxLayout* makeStatusRow();

    void toggleConnection();
    void toggleRecording();
    void openRecording();

    void refresh() override;
    void showProblem(const Message& problem) override;
    void showStream();
    void showControls();
    void showPhasors();

    QList<QWidget*> m_ofAddress;
    QPushButton* m_connect;
    QPushButton* m_record;
    QPushButton* m_open;
    QComboBox* m_phasor;
    QStringList m_phasorLabels;
    Note* m_state;
    Note* m_recorded;
    ChartGrid* m_charts;
    TableView* m_counts;
    TableView* m_pmus;
    Note* m_warnings;
    ServeBar* m_serve;
};

} // namespace pb::ui
