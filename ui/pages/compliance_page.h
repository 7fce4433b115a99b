#pragma once

#include "core/analyses/compliance/compliance.h"
#include "ui/pages/page.h"

class QCheckBox;
class QPushButton;

namespace pb::ui {

class ChartGrid;
class Note;
class NumberBox;
class Segments;
class TableView;

/// The standard's whole test plan on the ticked estimators: a matrix of verdicts, and the story behind each cell.
class CompliancePage : public Page {
    Q_OBJECT

public:
    explicit CompliancePage(Session& session);

    [[nodiscard]] ReportMaker reportMaker() const override;

signals:
    /// The session's scenario is now a worst case, which comes at this time.
    void worstCaseChosen(double timeS);

private:
    [[nodiscard]] QLayout* makeControls();
    /// Throws InputError.
    [[nodiscard]] analyses::ComplianceSettings settings() const;
    void dropStaleRun();
    void refresh() override;
    void run();
    void showProblem(const Message& problem) override;
    void showResult(analyses::Compliance result);
    void showCell();
    void sendWorstCase();
    [[nodiscard]] std::pair<std::size_t, standards::Test> selectedCell() const;

    Segments* m_nominal;
    Segments* m_phases;
    NumberBox* m_sampleRate;
    QCheckBox* m_noisy;
    NumberBox* m_snr;
    TableView* m_matrix;
    Note* m_note;
    Note* m_cellTitle;
    QPushButton* m_send;
    ChartGrid* m_charts;
    TableView* m_checks;

    std::optional<analyses::ComplianceSettings> m_lastRun;
    std::shared_ptr<const analyses::Compliance> m_result;
    std::vector<int> m_colours;
};

} // namespace pb::ui
