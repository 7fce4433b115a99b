#pragma once

#include "core/analyses/compliance/worst_case.h"
#include "ui/pages/page.h"

class QPushButton;

namespace pb::ui {

class ChartGrid;
class ComplianceControls;
class Note;
class TableView;

/// The standard's test plan on the ticked estimators, or on a device: a matrix of verdicts, and the story behind each
/// cell.
class CompliancePage : public Page {
    Q_OBJECT

public:
    explicit CompliancePage(Session& session);

    [[nodiscard]] ReportMaker reportMaker() const override;

signals:
    /// The session's scenario is now a worst case, which comes at `timeS` of the span that was judged, unless it is no
    /// one moment.
    void worstCaseChosen(double timeS, pb::engine::TimeSpan judged, bool isMoment);

private:
    using Request = std::variant<analyses::ComplianceSettings, analyses::DeviceRequest>;

    /// A cell that the user chose. Its estimator goes by its colour, which outlasts changes to the list.
    struct Choice {
        int colour = 0;
        standards::Test test = standards::Test::FrequencyRange;
    };

    [[nodiscard]] const analyses::ComplianceChoices& choices() const;
    [[nodiscard]] Request request() const;
    /// A palette position for each verdict of the run.
    [[nodiscard]] std::vector<int> colours() const;
    void dropStaleRun();
    void refresh() override;
    void run();
    void runAgain();
    void keepAsBaseline();
    void showProblem(const Message& problem) override;
    void showResult();
    void showNotes();
    void showDeviceNotes();
    void selectCell();
    void showCell();
    void showCheck();
    void sendWorstCase();
    [[nodiscard]] analyses::MatrixCell selectedCell() const;
    [[nodiscard]] std::optional<analyses::WorstCase> selectedCase() const;

    ComplianceControls* m_controls;
    TableView* m_matrix;
    Note* m_deviceNote;
    Note* m_warnings;
    Note* m_note;
    Note* m_baselineNote;
    Note* m_cellTitle;
    QPushButton* m_send;
    ChartGrid* m_charts;
    TableView* m_checks;

    std::optional<Request> m_lastRun;
    std::shared_ptr<const analyses::Compliance> m_run;    ///< as it came
    std::shared_ptr<const analyses::Compliance> m_result; ///< that, held against `m_baseline`
    std::optional<analyses::Baseline> m_baseline;
    std::vector<int> m_colours;
    std::optional<Choice> m_choice;
    bool m_isFilling = false; ///< a table's current cell is then moved by the page, not by the user
};

} // namespace pb::ui
