#pragma once

#include "core/analyses/field/field.h"
#include "ui/pages/page.h"

namespace pb::ui {

class ChartGrid;
class Note;
class NumberBox;
class TableView;

/// The ticked estimators on the field presets and on random draws, with their accuracy against latency and cost.
class FieldPage : public Page {
    Q_OBJECT

public:
    explicit FieldPage(Session& session);

    [[nodiscard]] ReportMaker reportMaker() const override;

signals:
    /// The session's scenario is now a worst case, which comes at this time.
    void worstCaseChosen(double timeS);

private:
    [[nodiscard]] QLayout* makeControls();
    void refresh() override;
    void showProblem(const Message& problem) override;
    void showScores();
    void sendWorstDraw(const QModelIndex& cell);

    NumberBox* m_sampleRate;
    Note* m_answer;
    TableView* m_matrix;
    ChartGrid* m_charts;
    Note* m_key;
    Note* m_warnings;

    analyses::FieldResult m_result; ///< without scores while there are none
    std::vector<int> m_colours;
};

} // namespace pb::ui
