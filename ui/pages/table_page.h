#pragma once

#include "ui/pages/page.h"

namespace pb::ui {

class Note;
class TableView;

/// The page of an analysis that has none of its own: a control for each choice that is saved, and its result's table.
class TablePage : public Page {
public:
    /// `analysis` must outlive it.
    TablePage(Session& session, const analyses::Analysis& analysis);

    [[nodiscard]] ReportMaker reportMaker() const override { return jobs().busy() ? ReportMaker() : m_reportMaker; }

private:
    void refresh() override;
    void showProblem(const Message& problem) override;

    const analyses::Analysis& m_analysis;
    Note* m_note;
    TableView* m_table;
    ReportMaker m_reportMaker;
};

} // namespace pb::ui
